"""Nodes, ports and dimension order (MESH-1, MESH-2, ROUTE-1, ROUTE-2)."""

PORTS = range(7)
E, W, N, S, U, D, L = PORTS
OPPOSITE = {E: W, W: E, N: S, S: N, U: D, D: U}


class Mesh:
    def __init__(self, x: int, y: int, z: int = 1):
        self.is_3d = z > 1
        self.nodes = range(x * y * z)
        self.coordinates = [(node % x, node // x % y, node // (x * y)) for node in self.nodes]
        self._strides = {E: 1, W: -1, N: x, S: -x, U: x * y, D: -x * y}

    def neighbour(self, node: int, port: int) -> int:
        """The node beyond a port that has a link."""
        return node + self._strides[port]

    def productive_ports(self, node: int, dst: int) -> list[int]:
        """The ports that lead closer to `dst`: X, then Y, then Z."""
        axes = zip(self.coordinates[node], self.coordinates[dst], (E, N, U), (W, S, D))
        return [up if here < there else down for here, there, up, down in axes if here != there]

    def dimension_order_port(self, node: int, dst: int) -> int:
        return L if node == dst else self.productive_ports(node, dst)[0]
