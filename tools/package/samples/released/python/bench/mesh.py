"""The bench for a mesh: it offers the packets, and runs until they are through or time is up."""

from __future__ import annotations

from collections import deque

from bench.protocol import EVENTS, Response, Stimulus
from noc.flexible_network import FlexibleNetwork
from noc.log import Log
from noc.packet import Packet
from noc.vc_network import VcNetwork


def run_mesh(stimulus: Stimulus) -> Response:
    parameters, log = stimulus.parameters, Log()
    network: VcNetwork | FlexibleNetwork
    if parameters.router in ("baseline", "dancerfly"):
        network = VcNetwork(parameters, log)
    else:
        network = FlexibleNetwork(parameters, log)
    packets = deque(Packet(*fields) for _, fields in stimulus.records)
    flits = sum(packet.flits for packet in packets)
    for cycle in range(stimulus.budget):
        while packets and packets[0].cycle <= cycle:
            network.offer(packets.popleft())
        log.cycle = cycle
        network.step(cycle)
        if log.delivered >= flits and log.slots_taken == 0:
            break
    return Response(log.events, EVENTS, "done" if log.delivered >= flits else "budget")
