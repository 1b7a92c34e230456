"""The round-robin pointer (MESH-3)."""

from collections.abc import Collection


class RoundRobin:
    def __init__(self) -> None:
        self.pointer = 0

    def pick(self, requesters: Collection[int]) -> int:
        return min([each for each in requesters if each >= self.pointer] or requesters)

    def move_past(self, candidate: int) -> None:
        # No need to wrap: past the last candidate, `pick` starts again from the first.
        self.pointer = candidate + 1
