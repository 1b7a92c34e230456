"""The sources and sinks of either mesh (END-1, END-2)."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable

from noc.log import Log
from noc.packet import Flit


class Source:
    def __init__(self) -> None:
        self.queue: deque[Flit] = deque()
        self.last_injection = -1

    def on_offer(self, cycle: int) -> Flit | None:
        """END-2."""
        if self.queue and cycle > self.last_injection + self.queue[0].pause:
            return self.queue[0]
        return None

    def take(self, cycle: int) -> Flit:
        self.last_injection = cycle
        return self.queue.popleft()


class Sinks:
    """They outlive a network, since their stalls run on through a reset."""

    def __init__(self, log: Log, stalls: Iterable[tuple[int, ...]] = ()):
        """A stall is its node, its first cycle and its length. They come in order of cycle."""
        self.log = log
        self.stalls = deque(stalls)
        self.ready_from: dict[int, int] = {}

    def offer(self, node: int, flit: Flit, cycle: int) -> bool:
        """Whether the sink takes the flit (END-1)."""
        while self.stalls and self.stalls[0][1] <= cycle:
            stalled, first, cycles = self.stalls.popleft()
            self.ready_from[stalled] = max(first + cycles, self.ready_from.get(stalled, 0))
        if cycle < self.ready_from.get(node, 0):
            self.log.offer(node, flit)
            return False
        self.log.deliver(node, flit)
        return True
