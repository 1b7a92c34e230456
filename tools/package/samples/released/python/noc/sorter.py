"""The sorter of minimum-first, as the odd-even network (SORT-1 to SORT-7)."""

from collections.abc import Sequence

from noc.mesh import D, E, N, S, U, W

Z_FIRST = (U, D, N, S, E, W)

# The compare-and-swap elements of SORT-3, as pairs of wires.
ODD_EVEN = (
    (0, 1), (2, 3), (4, 5), (2, 4), (3, 5), (3, 4), (0, 4), (1, 5), (0, 2), (1, 3), (1, 2), (3, 4),
)


def sort_buffers(occupancies: Sequence[int]) -> list[int]:
    """The six buffers, least occupied first. `occupancies` is in port order."""
    # A sorting network is not stable (SORT-8), so the rank is part of the key (SORT-7).
    wires = [(occupancies[buffer], rank) for rank, buffer in enumerate(Z_FIRST)]
    for a, b in ODD_EVEN:
        if wires[a] > wires[b]:
            wires[a], wires[b] = wires[b], wires[a]
    return [Z_FIRST[rank] for _, rank in wires]
