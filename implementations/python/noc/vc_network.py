"""A mesh of virtual-channel routers: its cycle, and the delays of its links (VC-1, VC-2)."""

from __future__ import annotations

from collections import defaultdict, deque

from noc.endpoints import Sinks
from noc.log import Log
from noc.mesh import L, OPPOSITE
from noc.packet import Flit
from noc.parameters import Parameters
from noc.routing import OutputVc
from noc.vc_router import VcRouter
from noc.vc_source import VcSource

# In cycles.
INJECTION_TO_STORE = 2
SWITCH_TO_STORE = 3
FREE_TO_CREDIT = 2


class VcNetwork:
    def __init__(self, parameters: Parameters, sinks: Sinks, log: Log):
        self.mesh = parameters.mesh
        self.sinks = sinks
        self.log = log
        self.routers = [VcRouter(node, parameters, log) for node in self.mesh.nodes]
        self.sources = [VcSource(parameters) for _ in self.mesh.nodes]
        # What is on the links, by the cycle in which it is due.
        self.credits: dict[int, list[OutputVc]] = defaultdict(list)
        self.stores: dict[int, list[tuple[int, int, int, Flit]]] = defaultdict(list)
        self.ejections: dict[int, list[tuple[int, int, Flit]]] = defaultdict(list)
        # For each sink at which some wait, the flits that left the local output, with their VCs.
        self.at_sinks: dict[int, deque[tuple[int, Flit]]] = defaultdict(deque)

    def step(self, cycle: int) -> None:
        self._add_credits(cycle)
        self._land_flits(cycle)
        self._deliver(cycle)
        self._inject(cycle)
        self._switch(cycle)

    def _add_credits(self, cycle: int) -> None:
        for output_vc in self.credits.pop(cycle, ()):
            output_vc.credits += 1

    def _land_flits(self, cycle: int) -> None:
        for node, port, vc, flit in self.stores.pop(cycle, ()):
            self.routers[node].store(port, vc, flit)
        for node, vc, flit in self.ejections.pop(cycle, ()):
            self.at_sinks[node].append((vc, flit))

    def _deliver(self, cycle: int) -> None:
        """END-1."""
        for node, queue in list(self.at_sinks.items()):
            vc, flit = queue[0]
            if self.sinks.offer(node, flit, cycle):
                self.credits[cycle + FREE_TO_CREDIT].append(self.routers[node].outputs[L][vc])
                queue.popleft()
                if not queue:
                    del self.at_sinks[node]

    def _inject(self, cycle: int) -> None:
        for node, source in enumerate(self.sources):
            flit = source.inject(cycle) if source.queue else None
            if flit:
                self.log.inject(node, flit)
                self.stores[cycle + INJECTION_TO_STORE].append((node, L, source.vc, flit))

    def _switch(self, cycle: int) -> None:
        for node, router in enumerate(self.routers):
            if router.occupied:
                for flit, (port, vc), (output, output_vc) in router.step():
                    self.credits[cycle + FREE_TO_CREDIT].append(self._feeder(node, port, vc))
                    self._send(node, output, output_vc, flit, cycle + SWITCH_TO_STORE)

    def _feeder(self, node: int, port: int, vc: int) -> OutputVc:
        """The output VC that holds the credits of an input VC."""
        if port == L:
            return self.sources[node].outputs[vc]
        return self.routers[self.mesh.neighbour(node, port)].outputs[OPPOSITE[port]][vc]

    def _send(self, node: int, output: int, vc: int, flit: Flit, due: int) -> None:
        if output == L:
            self.ejections[due].append((node, vc, flit))
        else:
            self.stores[due].append((self.mesh.neighbour(node, output), OPPOSITE[output], vc, flit))
