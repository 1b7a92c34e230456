"""Runs a model of a mesh on one nocspec vector: adapter.py <stimulus> <response>

Both files are JSON Lines of protocol 2.
"""

import json
import sys
from collections import deque

from endpoints import Endpoints, Record

# YOUR MODEL (1 of 3): import it.
from example_network import ExampleNetwork

# YOUR MODEL (2 of 3): the kinds of event that it logs; any others are dropped. "deliver" is enough
# to start with, and each further kind lets more rules be checked.
EVENTS = ["inject", "deliver", "offer", "store", "depart", "free", "bid", "block"]


def new_network(parameters: Record, endpoints: Endpoints) -> ExampleNetwork:
    """YOUR MODEL (3 of 3): build it as it is after a reset. It needs `step` and `is_empty`.

    `parameters` has router, mesh (such as "4x4"), routing, depth, orderAware, and either vcs or
    transferCycles. In each step the model takes flits from `endpoints`, and gives them back.
    """
    sides = [int(side) for side in parameters["mesh"].split("x")]
    return ExampleNetwork(sides, parameters["depth"], endpoints)


def run(header: Record, packets: deque[Record], endpoints: Endpoints) -> str:
    """Returns the status with which the run ended."""
    resets = deque(header["conditions"]["resets"])
    linger = header["conditions"]["linger"]
    network = new_network(header["parameters"], endpoints)
    cycle = 0
    while True:
        if resets and resets[0]["cycle"] == cycle:
            cycle += resets.popleft()["cycles"]
            endpoints.forget()
            network = new_network(header["parameters"], endpoints)
        endpoints.begin_cycle(cycle)
        while packets and packets[0]["cycle"] <= cycle:
            endpoints.create(packets.popleft())
        if packets or endpoints.owed > 0:
            if cycle >= header["budget"]:
                return "budget"
        elif not resets:
            linger -= 1
            if linger < 0 and (network.is_empty() or cycle >= header["budget"]):
                return "done"
        network.step()
        cycle += 1


def main(stimulus: str, response: str) -> None:
    with open(stimulus) as file:
        header, *packets, _end = map(json.loads, file)
    if header["version"] != 2:
        sys.exit('this adapter needs "protocol": 2 in nocspec.json')
    start = {
        "format": "nocspec-response",
        "version": 2,
        "subject": header["subject"],
        "count": header["count"],
        "events": EVENTS,
    }
    with open(response, "w") as file:
        print(json.dumps(start), file=file)
        endpoints = Endpoints(header["conditions"]["stalls"], EVENTS, file)
        status = run(header, deque(packets), endpoints)
        print(json.dumps({"kind": "end", "count": endpoints.logged, "status": status}), file=file)


if __name__ == "__main__":
    main(*sys.argv[1:])
