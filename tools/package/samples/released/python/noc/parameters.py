"""The options of a network."""

from noc.mesh import Mesh


class Parameters:
    def __init__(
        self,
        *,
        router: str,
        mesh: Mesh,
        depth: int,
        vcs: int = 1,
        routing: str = "xy",
        transfer_cycles: int = 1,
        order_aware_buffer: bool = False,
        order_aware_allocator: bool = False,
    ):
        self.router = router
        self.mesh = mesh
        self.depth = depth
        self.vcs = vcs
        self.routing = routing
        self.transfer_cycles = transfer_cycles
        self.order_aware_buffer = order_aware_buffer
        self.order_aware_allocator = order_aware_allocator
