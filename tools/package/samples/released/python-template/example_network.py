"""A stand-in for your model: a wormhole mesh with one buffer a port and dimension-order routing.

Its timing and its fixed priority are not the reference model's. The level `rules` allows that.
"""

from collections import deque
from collections.abc import Callable
from typing import NamedTuple

from mesh import L, OPPOSITE, PORTS, Mesh


class Flit(NamedTuple):
    packet: int
    number: int
    is_tail: bool
    dst: int
    data: int


class ExampleNetwork:
    def __init__(self, sides: list[int], depth: int, log: Callable[..., None]):
        self.mesh = Mesh(*sides)
        self.depth = depth
        self.log = log
        self.sources: list[deque[Flit]] = [deque() for _ in self.mesh.nodes]
        self.buffers: list[list[deque[Flit]]] = [[deque() for _ in PORTS] for _ in self.mesh.nodes]
        # For each node and output, the input whose packet has it.
        self.holders: dict[tuple[int, int], int] = {}

    def offer(self, packet: int, src: int, dst: int, data: list[int]) -> None:
        for number, word in enumerate(data):
            self.sources[src].append(Flit(packet, number, number == len(data) - 1, dst, word))

    def is_empty(self) -> bool:
        return not any(self.sources) and not any(map(any, self.buffers))

    def step(self) -> None:
        for node in self.mesh.nodes:
            self.arbitrate(node)
        # Listed before any moves, so that no flit crosses two links in a cycle.
        moves = [
            (node, port, output)
            for (node, output), port in self.holders.items()
            if self.buffers[node][port]
        ]
        for move in moves:
            self.forward(*move)
        for node in self.mesh.nodes:
            self.inject(node)

    def arbitrate(self, node: int) -> None:
        """Each output that is free goes to the first input, in port order, that wants it."""
        taken = {output for output in PORTS if (node, output) in self.holders}
        for port, buffer in enumerate(self.buffers[node]):
            if not buffer:
                continue
            flit = buffer[0]
            output = self.mesh.dimension_order_port(node, flit.dst)
            if output not in taken:
                won = self.holders.setdefault((node, output), port) == port
                self.log_flit("bid", node, flit, port=port, output=output, won=won)

    def forward(self, node: int, port: int, output: int) -> None:
        if output == L:
            flit = self.depart(node, port, output)
            self.log_flit("deliver", node, flit, data=flit.data)
            return
        neighbour, facing = self.mesh.neighbour(node, output), OPPOSITE[output]
        flit = self.buffers[node][port][0]
        if len(self.buffers[neighbour][facing]) < self.depth:
            self.store(neighbour, facing, self.depart(node, port, output))
        elif flit.number == 0:
            self.log("block", node=neighbour, packet=flit.packet, port=facing)

    def inject(self, node: int) -> None:
        if self.sources[node] and len(self.buffers[node][L]) < self.depth:
            flit = self.sources[node].popleft()
            self.log_flit("inject", node, flit)
            self.store(node, L, flit)

    def depart(self, node: int, port: int, output: int) -> Flit:
        flit = self.buffers[node][port].popleft()
        if flit.is_tail:
            del self.holders[node, output]
        self.log_flit("depart", node, flit, port=output, vc=0)
        self.log("free", node=node, port=port, buffer=port)
        return flit

    def store(self, node: int, port: int, flit: Flit) -> None:
        self.buffers[node][port].append(flit)
        self.log_flit("store", node, flit, port=port, buffer=port)

    def log_flit(self, kind: str, node: int, flit: Flit, **fields: int) -> None:
        self.log(kind, node=node, packet=flit.packet, flit=flit.number, **fields)
