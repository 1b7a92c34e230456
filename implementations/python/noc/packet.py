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
        vc_class: int = 0,
        seq_bits: int | None = None,
    ):
        self.id = id
        self.cycle = cycle
        self.src = src
        self.dst = dst
        self.flits = flits
        self.flow = flow
        self.seq = seq
        self.vc_class = vc_class
        # None if sequence numbers do not wrap.
        self.seq_bits = seq_bits

    def precedes(self, other: Packet) -> bool:
        """Whether it is an earlier packet of the same flow (END-7)."""
        if self.flow != other.flow:
            return False
        if self.seq_bits is None:
            return self.seq < other.seq
        numbers = 1 << self.seq_bits
        return 0 < 2 * ((other.seq - self.seq) % numbers) < numbers

    def cut(self) -> list[Flit]:
        """Its flits, with no pauses and the payloads of NET-3."""
        return [
            Flit(self, index, (self.id * 1024 + index + 1) * 0x9E3779B1 % 2**32)
            for index in range(self.flits)
        ]


class Flit:
    def __init__(self, packet: Packet, index: int, payload: int = 0, pause: int = 0):
        self.packet = packet
        self.index = index
        self.is_head = index == 0
        self.is_tail = index == packet.flits - 1
        self.payload = payload
        self.pause = pause
