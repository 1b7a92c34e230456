"""One flexible-buffer router, with its source (FLEX-2 to FLEX-6, FLEX-9, FLEX-11)."""

from __future__ import annotations

from collections import deque

from noc.allocator import Bids, earliest_of_flow
from noc.endpoints import Source
from noc.log import Log
from noc.mesh import L, PORTS
from noc.packet import Flit
from noc.parameters import Parameters
from noc.round_robin import RoundRobin
from noc.selector import Selector


class FlexibleRouter:
    def __init__(self, node: int, parameters: Parameters, log: Log):
        self.node = node
        self.parameters = parameters
        self.log = log
        self.selector = Selector(parameters)
        # Each buffer's flits, with their next hops. The selector counts its slots.
        self.queues: list[deque[tuple[Flit, int]]] = [deque() for _ in PORTS]
        # For each input port, the buffer and the next hop of its last head.
        self.last_head: dict[int, tuple[int, int]] = {}
        # For each output, the buffer whose packet it stays with.
        self.holders: dict[int, int] = {}
        self.pointers = [RoundRobin() for _ in PORTS]
        # The transfers under way, oldest first: the cycle of its end, its buffer, its output.
        self.transfers: deque[tuple[int, int, int]] = deque()
        self.leaving: set[int] = set()
        self.busy_links: set[int] = set()
        self.source = Source()
        self.source_free_at = 0
        # The flit that the local output has taken, until the sink has it.
        self.ejected: Flit | None = None

    def is_idle(self) -> bool:
        return not (self.source.queue or self.ejected or self.transfers or any(self.queues))

    def end_transfers(self, cycle: int) -> None:
        """FLEX-2."""
        while self.transfers and self.transfers[0][0] == cycle:
            _, buffer, output = self.transfers.popleft()
            self.leaving.remove(buffer)
            self.busy_links.remove(output)
            self.selector.slots[buffer].occupancy -= 1
            self.log.free(self.node, buffer, buffer)

    def arbitrate(self) -> dict[int, Flit]:
        """The flit for which each output asks (FLEX-3)."""
        busy = self.busy_links | {L} if self.ejected else self.busy_links  # END-1
        ready = {
            buffer: queue[0]
            for buffer, queue in enumerate(self.queues)
            if queue and buffer not in self.leaving and queue[0][1] not in busy
        }
        bids: Bids = {}
        for buffer, (flit, output) in ready.items():
            if output not in self.holders:
                bids.setdefault(output, {})[buffer] = flit.packet
        for output, bidders in bids.items():
            winner = pick = self.pointers[output].pick(bidders)
            self.pointers[output].move_past(pick)
            if self.parameters.order_aware_allocator:  # FLEX-9
                winner = earliest_of_flow(bidders, pick)
            self.holders[output] = winner
            for buffer in bidders:
                self.log.bid(self.node, ready[buffer][0], buffer, output, buffer == winner)
        return {
            output: ready[buffer][0] for output, buffer in self.holders.items() if buffer in ready
        }

    def depart(self, output: int, cycle: int) -> None:
        """The flit for which `output` asked leaves its queue, and begins a transfer (FLEX-2)."""
        buffer = self.holders[output]
        flit, _ = self.queues[buffer].popleft()
        self.transfers.append((cycle + self.parameters.transfer_cycles, buffer, output))
        self.leaving.add(buffer)
        self.busy_links.add(output)
        if flit.is_tail:
            del self.holders[output]
        self.log.depart(self.node, flit, output)

    def admit(self, port: int, flit: Flit) -> bool:
        """Takes a slot for a flit that asks at `port`, if there is one for it (FLEX-4)."""
        if flit.is_head:
            next_hop = self._next_hop(flit)
            buffer = self.selector.select(port, next_hop, flit.packet.flits)
            if buffer is None:
                self.log.block(self.node, flit, port)  # FLEX-5
                return False
            self.last_head[port] = buffer, next_hop
            return True
        buffer, _ = self.last_head[port]
        if not self.selector.has_room(buffer):
            return False
        self.selector.slots[buffer].take(flit.is_tail)
        return True

    def store(self, port: int, flit: Flit) -> None:
        """Puts a flit in the slot that was just taken for it."""
        buffer, next_hop = self.last_head[port]
        self.queues[buffer].append((flit, next_hop))
        self.log.store(self.node, flit, port, buffer)

    def inject(self, cycle: int) -> None:
        """FLEX-11."""
        if not self.source.on_offer(cycle):
            return
        if cycle < self.source_free_at or not self.selector.has_room(L):
            return
        flit = self.source.take(cycle)
        self.source_free_at = cycle + self.parameters.transfer_cycles
        self.log.inject(self.node, flit)
        if flit.is_head:
            self.last_head[L] = L, self._next_hop(flit)  # FLEX-6
        self.selector.slots[L].take(flit.is_tail)
        self.store(L, flit)

    def _next_hop(self, flit: Flit) -> int:
        return self.parameters.mesh.dimension_order_port(self.node, flit.packet.dst)
