"""Packets and their flits."""

from __future__ import annotations


class Packet:
    """A block looks at only a few of the fields, so each has a default."""

    def __init__(
        self,
        id: int = 0,
        cycle: int = 0,
        src: int = 0,
        dst: int = 0,
        flits: int = 1,
        flow: int = 0,
        seq: int = 0,
    ):
        self.id = id
        self.cycle = cycle
        self.src = src
        self.dst = dst
        self.flits = flits
        self.flow = flow
        self.seq = seq

    def cut(self) -> list[Flit]:
        return [Flit(self, index) for index in range(self.flits)]


class Flit:
    def __init__(self, packet: Packet, index: int):
        self.packet = packet
        self.index = index
        self.is_head = index == 0
        self.is_tail = index == packet.flits - 1
        self.data = (packet.id * 1024 + index + 1) * 0x9E3779B1 % 2**32  # NET-3
