"""The choice of a buffer in a flexible router, under its six policies (SELECT-1 to SELECT-13)."""

from __future__ import annotations

from noc.mesh import E, PORTS, W
from noc.parameters import Parameters
from noc.restrictions import TABLE_2D, TABLE_3D
from noc.round_robin import RoundRobin
from noc.sorter import Z_FIRST


class Slots:
    """What the selector sees of one buffer."""

    def __init__(self, occupancy: int = 0, closed: bool = False):
        self.occupancy = occupancy
        self.closed = closed

    def take(self, is_tail: bool) -> None:
        self.occupancy += 1
        self.closed = not is_tail  # SELECT-12


class Selector:
    def __init__(self, parameters: Parameters):
        self.policy = parameters.router
        self.depth = parameters.depth
        self.table = TABLE_3D if parameters.mesh.is_3d else TABLE_2D
        self.slots = [Slots() for _ in PORTS]
        self.pointers = [RoundRobin() for _ in PORTS]

    def select(self, port: int, next_hop: int, flits: int) -> int | None:
        """Gives a head a slot and returns the buffer, or refuses it and changes nothing."""
        eligible = [each for each in self.table if self._is_eligible(each, port, next_hop, flits)]
        buffer = self._pick(port, eligible) if eligible else None
        if buffer is not None:
            self.slots[buffer].take(is_tail=flits == 1)
        return buffer

    def has_room(self, buffer: int, flits: int = 1) -> bool:
        return self.slots[buffer].occupancy + flits <= self.depth

    def _is_eligible(self, buffer: int, port: int, next_hop: int, flits: int) -> bool:
        return (
            next_hop in self.table[buffer]
            and not self.slots[buffer].closed
            and self.has_room(buffer, 1 if buffer == port else flits)  # SELECT-10, SELECT-13
        )

    def _pick(self, port: int, eligible: list[int]) -> int | None:
        policy = self.policy
        if policy == "cbr" or (policy == "mffbr-yz" and port in (E, W)):  # SELECT-1, SELECT-6
            return port if port in eligible else None
        if policy == "rrfbr":  # SELECT-2
            return port if port in eligible else self._next_in_turn(port, eligible)
        if policy in ("mffbr", "mffbr-yz"):  # SELECT-3 to SELECT-5
            return min(eligible, key=lambda each: (self.slots[each].occupancy, Z_FIRST.index(each)))
        if policy == "ipfbr":  # SELECT-7
            return min(eligible, key=Z_FIRST.index)
        if policy == "fpfbr":  # SELECT-8
            return min(eligible)
        raise ValueError(f"{policy} is not a flexible-buffer router")

    def _next_in_turn(self, port: int, eligible: list[int]) -> int:
        """SELECT-9."""
        buffer = self.pointers[port].pick(eligible)
        self.pointers[port].move_past(buffer)
        return buffer
