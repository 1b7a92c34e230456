"""One iteration of iSLIP, for output VCs (VC-5) and for the switch (ALLOC-1 to ALLOC-10)."""

from __future__ import annotations

from collections import defaultdict

from noc.packet import Packet
from noc.round_robin import RoundRobin

Bids = dict[int, dict[int, Packet]]
"""For each output that is wanted, the packet with which each input bids for it."""


def earliest_of_flow(bidders: dict[int, Packet], pick: int) -> int:
    """The bidder with the earliest packet of the pick's flow (ALLOC-7, FLEX-9)."""
    earliest = pick
    for each in sorted(bidders):
        if bidders[each].precedes(bidders[earliest]):
            earliest = each
    return earliest


class Allocator:
    def __init__(self, order_aware: bool = False):
        self.order_aware = order_aware
        self.input_pointers: dict[int, RoundRobin] = defaultdict(RoundRobin)
        self.output_pointers: dict[int, RoundRobin] = defaultdict(RoundRobin)

    def allocate(self, bids: Bids) -> dict[int, int]:
        """The output granted to each input that gets one (ALLOC-5)."""
        picks: dict[int, int] = {}
        offers: dict[int, list[int]] = {}
        for output, bidders in bids.items():
            pick = picks[output] = self.output_pointers[output].pick(bidders)
            chosen = earliest_of_flow(bidders, pick) if self.order_aware else pick
            offers.setdefault(chosen, []).append(output)

        grants = {}
        for chosen, outputs in offers.items():
            output = grants[chosen] = self.input_pointers[chosen].pick(outputs)
            self.input_pointers[chosen].move_past(output)  # ALLOC-6
            self.output_pointers[output].move_past(picks[output])  # ALLOC-8
        return grants
