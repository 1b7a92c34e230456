"""The queue of one VC, first-in first-out or order-aware (REORDER-1 to REORDER-6)."""

from noc.packet import Flit


class ReorderBuffer:
    def __init__(self, order_aware: bool):
        self.order_aware = order_aware
        # A place holds the flits of one packet, and is never empty. The head packet is first.
        self.places: list[list[Flit]] = []

    def front(self) -> Flit:
        return self.places[0][0]

    def push(self, flit: Flit) -> None:
        if flit.is_head or not self.places:
            self.places.append([])
        self.places[-1].append(flit)
        if flit.is_tail and self.order_aware:  # REORDER-6
            self._sort_newcomer()

    def pop(self) -> Flit:
        flit = self.places[0].pop(0)
        if not self.places[0]:
            del self.places[0]
        return flit

    def _sort_newcomer(self) -> None:
        """REORDER-2. It starts at the second place, as the head packet never moves (REORDER-4)."""
        places = self.places
        for place in range(1, len(places) - 1):
            if places[-1][0].packet.precedes(places[place][0].packet):
                places[place], places[-1] = places[-1], places[place]
