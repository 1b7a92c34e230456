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
        classes: int = 1,
    ):
        self.router = router
        self.mesh = mesh
        self.depth = depth
        self.vcs = vcs
        self.routing = routing
        self.transfer_cycles = transfer_cycles
        self.order_aware_buffer = order_aware_buffer
        self.order_aware_allocator = order_aware_allocator
        self.classes = classes

    def vcs_of(self, vc_class: int) -> range:
        """The VCs that a packet of this class may take (END-5)."""
        stride = min(self.classes, self.vcs) if self.routing == "xy" else 1
        return range(vc_class % stride, self.vcs, stride)
