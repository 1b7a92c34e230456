"""A mesh of flexible-buffer routers, and the five phases of its cycle (FLEX-1)."""

from __future__ import annotations

from noc.endpoints import Sinks
from noc.flexible_router import FlexibleRouter
from noc.log import Log
from noc.mesh import L, OPPOSITE
from noc.packet import Flit
from noc.parameters import Parameters

Asks = dict[tuple[int, int], Flit]
"""The flit that asks to come in, for each node and input port at which one does."""


class FlexibleNetwork:
    def __init__(self, parameters: Parameters, sinks: Sinks, log: Log):
        self.mesh = parameters.mesh
        self.sinks = sinks
        self.routers = [FlexibleRouter(node, parameters, log) for node in self.mesh.nodes]
        self.sources = [router.source for router in self.routers]

    def step(self, cycle: int) -> None:
        active = [router for router in self.routers if not router.is_idle()]
        for router in active:
            router.end_transfers(cycle)
        self._deliver(active, cycle)
        asks = self._arbitrate(active, cycle)
        self._serve(asks, cycle)
        for router in active:
            router.inject(cycle)

    def _deliver(self, routers: list[FlexibleRouter], cycle: int) -> None:
        for router in routers:
            if router.ejected and self.sinks.offer(router.node, router.ejected, cycle):
                router.ejected = None

    def _arbitrate(self, routers: list[FlexibleRouter], cycle: int) -> Asks:
        asks: Asks = {}
        for router in routers:
            for output, flit in router.arbitrate().items():
                if output == L:
                    router.depart(L, cycle)
                    router.ejected = flit
                else:
                    asks[self.mesh.neighbour(router.node, output), OPPOSITE[output]] = flit
        return asks

    def _serve(self, asks: Asks, cycle: int) -> None:
        for node, port in sorted(asks):  # FLEX-4: each router's ports in port order
            flit = asks[node, port]
            if self.routers[node].admit(port, flit):
                self.routers[self.mesh.neighbour(node, port)].depart(OPPOSITE[port], cycle)
                self.routers[node].store(port, flit)
