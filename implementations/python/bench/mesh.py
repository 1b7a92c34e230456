"""The bench for a mesh: it offers the packets, and runs until they are through or time is up."""

from __future__ import annotations

from collections import deque

from bench.protocol import EVENTS, Response, Stimulus
from noc.endpoints import Sinks
from noc.flexible_network import FlexibleNetwork
from noc.log import Log
from noc.packet import Flit, Packet
from noc.vc_network import VcNetwork


def packets_in(stimulus: Stimulus) -> list[list[Flit]]:
    """Each packet's flits."""
    if stimulus.version == 1:
        return [Packet(*fields).cut() for fields in stimulus.all("packet")]
    packets: list[list[Flit]] = []
    for kind, fields in stimulus.records:
        if kind == "packet":
            packet = Packet(*fields)
            packet.seq_bits = stimulus.seq_bits
            packets.append([])
        elif kind == "flit":
            index, packet.vc_class, pause, payload = fields
            packets[-1].append(Flit(packet, index, payload, pause))
    return packets


class MeshBench:
    def __init__(self, stimulus: Stimulus):
        self.stimulus = stimulus
        self.packets = deque(packets_in(stimulus))
        self.log = Log()
        self.sinks = Sinks(self.log, stimulus.all("stall"))
        self._start_anew(0)

    def run(self) -> str:
        """The status of the run."""
        for first, cycles in self.stimulus.all("reset"):
            while self.log.cycle < first:
                self._step()
            self._start_anew(first + cycles)
        while self.packets or self.log.delivered < self.created:
            if self.log.cycle >= self.stimulus.budget:
                return "budget"
            self._step()
        end = self.log.cycle + self.stimulus.linger
        while self.log.cycle < end or self.log.slots_taken:
            self._step()
        return "done"

    def _start_anew(self, cycle: int) -> None:
        """A reset leaves nothing of the old network, or of its sources (END-3, END-4)."""
        parameters = self.stimulus.parameters
        self.network: VcNetwork | FlexibleNetwork
        if parameters.router in ("baseline", "dancerfly"):
            self.network = VcNetwork(parameters, self.sinks, self.log)
        else:
            self.network = FlexibleNetwork(parameters, self.sinks, self.log)
        self.log.cycle = cycle
        self.created = self.log.delivered = self.log.slots_taken = 0

    def _step(self) -> None:
        while self.packets and self.packets[0][0].packet.cycle <= self.log.cycle:
            flits = self.packets.popleft()
            self.network.sources[flits[0].packet.src].queue.extend(flits)
            self.created += len(flits)
        self.network.step(self.log.cycle)
        self.log.cycle += 1


def run_mesh(stimulus: Stimulus) -> Response:
    bench = MeshBench(stimulus)
    status = bench.run()
    events = tuple(kind for kind in EVENTS if kind != "offer" or stimulus.version == 2)
    return Response(bench.log.events, events, status)
