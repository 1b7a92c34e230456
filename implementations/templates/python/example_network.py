"""A stand-in for your model: a wormhole mesh with one buffer a port and dimension-order routing.

Its timing is not the reference model's, which the level `rules` allows. It keeps the four promises
that nocspec.json makes for it.
"""

import math
from collections import deque

from endpoints import Endpoints, Flit

PORTS = range(7)
E, W, N, S, U, D, L = PORTS
OPPOSITE = {E: W, W: E, N: S, S: N, U: D, D: U}


class ExampleNetwork:
    def __init__(self, sides: list[int], depth: int, endpoints: Endpoints):
        self.sides = sides
        self.nodes = range(math.prod(sides))
        x, y = sides[:2]
        self.strides = {E: 1, W: -1, N: x, S: -x, U: x * y, D: -x * y}
        self.depth = depth
        self.endpoints = endpoints
        self.buffers: list[list[deque[Flit]]] = [[deque() for _ in PORTS] for _ in self.nodes]
        # For each node and output: the input whose packet has it, and the one that had it last.
        self.holders: dict[tuple[int, int], int] = {}
        self.served: dict[tuple[int, int], int] = {}

    def is_empty(self) -> bool:
        return not any(map(any, self.buffers))

    def step(self) -> None:
        for node in self.nodes:
            if any(self.buffers[node]):
                self.arbitrate(node)
        # Listed before any moves, so that no flit crosses two links in a cycle.
        moves = [
            (node, port, output)
            for (node, output), port in self.holders.items()
            if self.buffers[node][port]
        ]
        for move in moves:
            self.forward(*move)
        for node in self.nodes:
            if self.endpoints.on_offer(node) and len(self.buffers[node][L]) < self.depth:
                self.store(node, L, self.endpoints.inject(node))

    def route(self, node: int, dst: int) -> int:
        for side, up, down in zip(self.sides, (E, N, U), (W, S, D)):
            (node, here), (dst, there) = divmod(node, side), divmod(dst, side)
            if here != there:
                return up if here < there else down
        return L

    def arbitrate(self, node: int) -> None:
        """Each output that is free goes to the first input that wants it, after the last served."""
        bids: dict[int, list[int]] = {}
        for port, buffer in enumerate(self.buffers[node]):
            if buffer and (node, output := self.route(node, buffer[0].dst)) not in self.holders:
                bids.setdefault(output, []).append(port)
        for output, rivals in bids.items():
            last = self.served.get((node, output), L)
            winner = next((port for port in rivals if port > last), rivals[0])
            self.holders[node, output] = self.served[node, output] = winner
            for port in rivals:
                flit, won = self.buffers[node][port][0], int(port == winner)
                self.endpoints.log_flit("bid", node, flit, port=port, output=output, won=won)

    def forward(self, node: int, port: int, output: int) -> None:
        flit = self.buffers[node][port][0]
        if output == L:
            if self.endpoints.is_ready(node):
                self.depart(node, port, output)
            self.endpoints.eject(node, flit)
            return
        neighbour, facing = node + self.strides[output], OPPOSITE[output]
        if len(self.buffers[neighbour][facing]) < self.depth:
            self.depart(node, port, output)
            self.store(neighbour, facing, flit)
        elif flit.number == 0:
            self.endpoints.log("block", neighbour, packet=flit.packet, port=facing)

    def depart(self, node: int, port: int, output: int) -> None:
        flit = self.buffers[node][port].popleft()
        if flit.is_tail:
            del self.holders[node, output]
        self.endpoints.log_flit("depart", node, flit, port=output, vc=0)
        self.endpoints.log("free", node, port=port, buffer=port)

    def store(self, node: int, port: int, flit: Flit) -> None:
        self.buffers[node][port].append(flit)
        self.endpoints.log_flit("store", node, flit, port=port, buffer=port)
