"""What a head asks for under xy, dyxy and footprint (ROUTE-1 to ROUTE-13)."""

from __future__ import annotations

from noc.mesh import L, PORTS
from noc.packet import Packet
from noc.parameters import Parameters

ESCAPE_VC = 0


class OutputVc:
    """What a router knows of one VC at the far end of a link."""

    def __init__(self, credits: int, owned: bool = False, last_dst: int | None = None):
        self.credits = credits
        self.owned = owned
        self.last_dst = last_dst


class Routing:
    def __init__(self, parameters: Parameters):
        self.name = parameters.routing
        self.mesh = parameters.mesh
        self.depth = parameters.depth
        self.vcs_of = parameters.vcs_of
        self.adaptive_vcs = list(range(1, parameters.vcs))
        self.outputs = [[OutputVc(self.depth) for _ in range(parameters.vcs)] for _ in PORTS]

    def request(self, node: int, packet: Packet) -> tuple[int, list[int]]:
        """A port and the VCs asked for there. With no VC, the head waits."""
        ordered = self.mesh.dimension_order_port(node, packet.dst)
        if self.name == "xy" or ordered == L:  # ROUTE-10, ROUTE-13
            outputs = self.outputs[ordered]
            return ordered, [vc for vc in self.vcs_of(packet.vc_class) if not outputs[vc].owned]

        # Of equal ports `max` takes the first, which is of the earliest dimension (ROUTE-9).
        productive = self.mesh.productive_ports(node, packet.dst)
        if self.name == "dyxy":
            port = max(productive, key=self._credits)  # ROUTE-3
            candidates = self.adaptive_vcs
        else:
            port = max(productive, key=lambda each: self._footprint_rating(each, packet.dst))
            candidates = self._footprint_candidates(port, packet.dst)

        room = min(packet.flits, self.depth)  # ROUTE-7
        usable = [vc for vc in candidates if self._is_usable(port, vc, room)]
        if usable:
            return port, usable
        return ordered, [ESCAPE_VC] if self._is_usable(ordered, ESCAPE_VC, 1) else []  # ROUTE-8

    def _is_usable(self, port: int, vc: int, room: int) -> bool:
        output = self.outputs[port][vc]
        return not output.owned and output.credits >= room

    def _credits(self, port: int) -> int:
        return sum(output.credits for output in self.outputs[port])

    def _idle_and_footprints(self, port: int, dst: int) -> tuple[list[int], list[int]]:
        idle = [vc for vc in self.adaptive_vcs if self._is_usable(port, vc, self.depth)]
        busy = [vc for vc in self.adaptive_vcs if vc not in idle]
        return idle, [vc for vc in busy if self.outputs[port][vc].last_dst == dst]

    def _footprint_rating(self, port: int, dst: int) -> tuple[int, int]:
        """ROUTE-4."""
        idle, footprints = self._idle_and_footprints(port, dst)
        return len(idle), len(footprints)

    def _footprint_candidates(self, port: int, dst: int) -> list[int]:
        """ROUTE-5."""
        idle, footprints = self._idle_and_footprints(port, dst)
        if 2 * len(idle) >= len(self.adaptive_vcs):
            return self.adaptive_vcs
        return idle or footprints or self.adaptive_vcs
