"""The out-of-order meter (OOD-1 to OOD-8)."""


class OodMeter:
    """The reorder buffer that one flow, numbered from 0, would need at its sink."""

    def __init__(self) -> None:
        self.expected = 0
        self.buffered: set[int] = set()
        self.peak = 0

    @property
    def occupancy(self) -> int:
        return len(self.buffered)

    def has_seen(self, seq: int) -> bool:
        return seq < self.expected or seq in self.buffered

    def arrive(self, seq: int) -> None:
        if self.has_seen(seq):  # OOD-8
            return
        self.buffered.add(seq)
        while self.expected in self.buffered:  # OOD-1, OOD-2
            self.buffered.remove(self.expected)
            self.expected += 1
        self.peak = max(self.peak, self.occupancy)  # OOD-3


def ranks(numbers: list[int]) -> list[int]:
    """For each number, how many different ones are below it (OOD-6)."""
    rank = {number: below for below, number in enumerate(sorted(set(numbers)))}
    return [rank[number] for number in numbers]
