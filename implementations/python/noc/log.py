"""The events of a run, each as its kind and its fields in the protocol's order."""

from noc.packet import Flit


class Log:
    def __init__(self) -> None:
        self.cycle = 0
        self.events: list[tuple[str, tuple[int, ...]]] = []
        self.delivered = 0
        self.slots_taken = 0

    def inject(self, node: int, flit: Flit) -> None:
        self.events.append(("inject", (self.cycle, node, flit.packet.id, flit.index)))

    def deliver(self, node: int, flit: Flit) -> None:
        self.delivered += 1
        fields = (self.cycle, node, flit.packet.id, flit.index, flit.payload)
        self.events.append(("deliver", fields))

    def offer(self, node: int, flit: Flit) -> None:
        self.events.append(("offer", (self.cycle, node, flit.packet.id, flit.index)))

    def store(self, node: int, flit: Flit, port: int, buffer: int) -> None:
        self.slots_taken += 1
        self.events.append(("store", (self.cycle, node, flit.packet.id, flit.index, port, buffer)))

    def depart(self, node: int, flit: Flit, output: int, vc: int = 0) -> None:
        self.events.append(("depart", (self.cycle, node, flit.packet.id, flit.index, output, vc)))

    def free(self, node: int, port: int, buffer: int) -> None:
        self.slots_taken -= 1
        self.events.append(("free", (self.cycle, node, port, buffer)))

    def bid(self, node: int, flit: Flit, port: int, output: int, won: bool) -> None:
        fields = (self.cycle, node, flit.packet.id, flit.index, port, output, won)
        self.events.append(("bid", fields))

    def block(self, node: int, head: Flit, port: int) -> None:
        self.events.append(("block", (self.cycle, node, head.packet.id, port)))
