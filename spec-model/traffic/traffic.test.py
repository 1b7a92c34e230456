"""A second implementation of TRAFFIC-5 and TRAFFIC-6, for traffic.test.ts to compare against.

Reads a JSON list of cases on standard input, and prints the answer to each.
"""

import json
import sys
from itertools import islice
from typing import Iterator

WORD = 2**32


def rotated(word: int, bits: int) -> int:
    high, low = divmod(word % WORD * 2**bits, WORD)
    return low + high


def first_state(seed: int) -> list[int]:
    state = []
    for index in (1, 2, 3, 4):
        z = (seed + index * 0x9E3779B9) % WORD
        z = (z ^ z >> 16) * 0x85EBCA6B % WORD
        z = (z ^ z >> 13) * 0xC2B2AE35 % WORD
        state.append(z ^ z >> 16)
    return state


def words(state: list[int]) -> Iterator[int]:
    a, b, c, d = state
    while True:
        yield rotated(b * 5, 7) * 9 % WORD
        a, b, c, d = a ^ b ^ d, a ^ b ^ c, a ^ c ^ (b * 512 % WORD), rotated(b ^ d, 11)


def uniform(seed: int, nodes: int, rate: float, cycles: int) -> Iterator[list[int]]:
    """Cycle, source and destination of each one-flit packet; no node sends to itself."""
    stream = words(first_state(seed))
    for cycle in range(cycles):
        for src in range(nodes):
            if next(stream) / WORD < rate:
                drawn = (word * nodes // WORD for word in stream)
                yield [cycle, src, next(dst for dst in drawn if dst != src)]


def main() -> None:
    answers: list[object] = []
    for case in json.load(sys.stdin):
        if "words" in case:
            state = case["state"] if "state" in case else first_state(case["seed"])
            answers.append(list(islice(words(state), case["words"])))
        else:
            answers.append(list(uniform(**case)))
    json.dump(answers, sys.stdout)


if __name__ == "__main__":
    main()
