"""Runs a model of a mesh on one nocspec vector: adapter.py <stimulus> <response>

Both files are JSON Lines. The manual's page "The protocol" lists every record and its fields.
"""

import json
import sys
from collections import deque
from typing import Any

# YOUR MODEL (1 of 3): import it.
from example_network import ExampleNetwork

Record = dict[str, Any]

# YOUR MODEL (2 of 3): the kinds of event that it logs; any others are dropped. "deliver" is enough
# to start with, and each further kind lets more rules be checked.
EVENTS = ["inject", "deliver", "store", "depart", "free", "bid", "block"]


def payload(packet: int, flit: int) -> int:
    """The 32 bits that a flit must carry to its sink (NET-3)."""
    return (packet * 1024 + flit + 1) * 0x9E3779B1 % 2**32


def run(parameters: Record, packets: list[Record], budget: int) -> tuple[list[Record], str]:
    """The events of the run, and the status with which it ended.

    `parameters` has router, mesh (such as "4x4"), routing, depth, orderAware, and either vcs or
    transferCycles. Each of `packets` has packet (its id), cycle, src, dst, flits, flow and seq.
    """
    waiting = deque(packets)
    undelivered = sum(packet["flits"] for packet in packets)
    events: list[Record] = []
    cycle = 0

    def log(kind: str, **fields: int) -> None:
        """For example: log("deliver", node=3, packet=7, flit=0, data=0x1234)."""
        nonlocal undelivered
        if kind == "deliver":
            undelivered -= 1
        if kind in EVENTS:
            numbers = {name: int(value) for name, value in fields.items()}
            events.append({"kind": kind, "cycle": cycle, **numbers})

    # YOUR MODEL (3 of 3): build it, offer it each packet, step it, and ask whether it is empty.
    sides = [int(side) for side in parameters["mesh"].split("x")]
    network = ExampleNetwork(sides, parameters["depth"], log)
    while cycle < budget and (undelivered > 0 or not network.is_empty()):
        while waiting and waiting[0]["cycle"] <= cycle:
            packet = waiting.popleft()
            data = [payload(packet["packet"], flit) for flit in range(packet["flits"])]
            network.offer(packet["packet"], packet["src"], packet["dst"], data)
        network.step()
        cycle += 1

    return events, "budget" if undelivered > 0 else "done"


def main(stimulus: str, response: str) -> None:
    with open(stimulus) as file:
        header, *packets, _end = map(json.loads, file)
    events, status = run(header["parameters"], packets, header["budget"])
    start = {
        "format": "nocspec-response",
        "version": 1,
        "subject": header["subject"],
        "count": header["count"],
        "events": EVENTS,
    }
    end = {"kind": "end", "count": len(events), "status": status}
    with open(response, "w") as file:
        file.writelines(json.dumps(record) + "\n" for record in [start, *events, end])


if __name__ == "__main__":
    main(*sys.argv[1:])
