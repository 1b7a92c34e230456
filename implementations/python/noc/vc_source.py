"""The source of a virtual-channel router (VC-3)."""

from __future__ import annotations

from noc.endpoints import Source
from noc.packet import Flit
from noc.parameters import Parameters
from noc.round_robin import RoundRobin
from noc.routing import OutputVc


class VcSource(Source):
    def __init__(self, parameters: Parameters):
        super().__init__()
        self.parameters = parameters
        self.outputs = [OutputVc(parameters.depth) for _ in range(parameters.vcs)]
        self.pointer = RoundRobin()
        self.vc = 0

    def inject(self, cycle: int) -> Flit | None:
        """The flit sent in this cycle, if any. It is bound for the local input VC `self.vc`."""
        flit = self.on_offer(cycle)
        if not flit:
            return None
        own = self.parameters.vcs_of(flit.packet.vc_class)
        with_credit = [vc for vc in own if self.outputs[vc].credits]
        if flit.is_head and with_credit:
            self.vc = self.pointer.pick(with_credit)
            self.pointer.move_past(self.vc)
        if self.vc not in with_credit:
            return None
        self.outputs[self.vc].credits -= 1
        return self.take(cycle)
