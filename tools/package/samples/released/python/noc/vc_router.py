"""One baseline or DancerFly router (VC-4 to VC-6, VC-9)."""

from __future__ import annotations

from noc.allocator import Allocator, Bids
from noc.log import Log
from noc.mesh import PORTS
from noc.packet import Flit
from noc.parameters import Parameters
from noc.reorder import ReorderBuffer
from noc.round_robin import RoundRobin
from noc.routing import Routing

Departure = tuple[Flit, tuple[int, int], tuple[int, int]]
"""A flit that won the switch, the input port and VC that it left, and its output port and VC."""


class VcRouter:
    def __init__(self, node: int, parameters: Parameters, log: Log):
        self.node = node
        self.vcs = parameters.vcs
        self.log = log
        order_aware = parameters.order_aware_buffer
        self.inputs = [[ReorderBuffer(order_aware) for _ in range(self.vcs)] for _ in PORTS]
        self.routing = Routing(parameters)
        self.outputs = self.routing.outputs
        # A VC is named by its port and its number there.
        self.occupied: set[tuple[int, int]] = set()
        self.held: dict[tuple[int, int], tuple[int, int]] = {}
        self.vc_pointers = [RoundRobin() for _ in PORTS]
        self.vc_allocator = Allocator()
        self.switch_allocator = Allocator(parameters.order_aware_allocator)

    def store(self, port: int, vc: int, flit: Flit) -> None:
        self.inputs[port][vc].push(flit)
        self.occupied.add((port, vc))
        self.log.store(self.node, flit, port, vc)

    def step(self) -> list[Departure]:
        # Both are gathered first: neither may see what the allocators change in this cycle.
        requests = self._requests()
        bidding = self._bidding_vcs()
        self._allocate_vcs(requests)
        return [self._depart(port, vc) for port, vc in self._allocate_switch(bidding)]

    def _requests(self) -> Bids:
        """What the waiting heads ask for, with each VC as its number in the router (VC-5)."""
        requests: Bids = {}
        for port, vc in self.occupied.difference(self.held):
            packet = self.inputs[port][vc].front().packet
            output, output_vcs = self.routing.request(self.node, packet)  # ROUTE-12
            for output_vc in output_vcs:
                heads = requests.setdefault(output * self.vcs + output_vc, {})
                heads[port * self.vcs + vc] = packet
        return requests

    def _bidding_vcs(self) -> dict[tuple[int, int], int]:
        """For each input port and output, the one ready VC that bids (VC-6)."""
        ready: dict[tuple[int, int], list[int]] = {}
        for (port, vc), (output, output_vc) in self.held.items():
            if (port, vc) in self.occupied and self.outputs[output][output_vc].credits:
                ready.setdefault((port, output), []).append(vc)
        return {
            (port, output): self.vc_pointers[port].pick(vcs)
            for (port, output), vcs in ready.items()
        }

    def _allocate_vcs(self, requests: Bids) -> None:
        for head, granted in self.vc_allocator.allocate(requests).items():
            output, output_vc = self.held[divmod(head, self.vcs)] = divmod(granted, self.vcs)
            self.outputs[output][output_vc].owned = True
            self.outputs[output][output_vc].last_dst = requests[granted][head].dst

    def _allocate_switch(self, bidding: dict[tuple[int, int], int]) -> list[tuple[int, int]]:
        """The input VCs that win."""
        bids: Bids = {}
        for (port, output), vc in bidding.items():
            bids.setdefault(output, {})[port] = self.inputs[port][vc].front().packet
        grants = self.switch_allocator.allocate(bids)
        for (port, output), vc in bidding.items():
            won = grants.get(port) == output
            self.log.bid(self.node, self.inputs[port][vc].front(), port, output, won)
        return [(port, bidding[port, output]) for port, output in grants.items()]

    def _depart(self, port: int, vc: int) -> Departure:
        flit = self.inputs[port][vc].pop()
        if not self.inputs[port][vc].places:
            self.occupied.remove((port, vc))
        self.vc_pointers[port].move_past(vc)  # VC-6
        output, output_vc = self.held[port, vc]
        self.outputs[output][output_vc].credits -= 1  # VC-2
        if flit.is_tail:  # VC-4
            self.outputs[output][output_vc].owned = False
            del self.held[port, vc]
        self.log.depart(self.node, flit, output, output_vc)
        self.log.free(self.node, port, vc)
        return flit, (port, vc), (output, output_vc)
