"""The source of a virtual-channel router (VC-3)."""

from __future__ import annotations

from collections import deque

from noc.packet import Flit
from noc.parameters import Parameters
from noc.round_robin import RoundRobin
from noc.routing import OutputVc


class VcSource:
    def __init__(self, parameters: Parameters):
        self.queue: deque[Flit] = deque()
        self.outputs = [OutputVc(parameters.depth) for _ in range(parameters.vcs)]
        self.pointer = RoundRobin()
        self.vc = 0

    def inject(self) -> Flit | None:
        """The flit sent in this cycle, if any. It is bound for the local input VC `self.vc`."""
        if not self.queue:
            return None
        with_credit = [vc for vc, output in enumerate(self.outputs) if output.credits]
        if self.queue[0].is_head and with_credit:
            self.vc = self.pointer.pick(with_credit)
            self.pointer.move_past(self.vc)
        if self.vc not in with_credit:
            return None
        self.outputs[self.vc].credits -= 1
        return self.queue.popleft()
