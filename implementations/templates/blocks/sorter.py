"""Runs a sorter on one nocspec vector: adapter.py <stimulus> <response>

Any other block is run in the same way, with its own records from the manual's "The protocol".
"""

import json
import sys

E, W, N, S, U, D = range(6)


def sort_buffers(occupancies: list[int]) -> list[int]:
    """YOUR BLOCK: the buffers E, W, N, S, U and D, the least occupied first."""
    return sorted([U, D, N, S, E, W], key=lambda buffer: occupancies[buffer])


def main(stimulus: str, response: str) -> None:
    with open(stimulus) as file:
        header, *sorts, _end = map(json.loads, file)
    answers = [
        {"kind": "sorted", "buffer": buffer, "occupancy": occupancies[buffer]}
        for occupancies in ([sort[name] for name in "EWNSUD"] for sort in sorts)
        for buffer in sort_buffers(occupancies)
    ]
    start = {key: header[key] for key in ("version", "subject", "count")}
    end = {"kind": "end", "count": len(answers), "status": "done"}
    lines = [{"format": "nocspec-response", **start, "events": []}, *answers, end]
    with open(response, "w") as file:
        file.writelines(json.dumps(line) + "\n" for line in lines)


if __name__ == "__main__":
    main(*sys.argv[1:])
