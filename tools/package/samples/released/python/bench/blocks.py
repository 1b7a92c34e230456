"""A bench for each block: it feeds the block a stimulus's records and yields the answers."""

from __future__ import annotations

from collections.abc import Iterator

from bench.protocol import Record, Stimulus
from noc.allocator import Allocator, Bids
from noc.mesh import PORTS
from noc.ood import OodMeter, ranks
from noc.packet import Flit, Packet
from noc.reorder import ReorderBuffer
from noc.routing import OutputVc, Routing
from noc.selector import Selector, Slots
from noc.sorter import sort_buffers

NO_BUFFER = 7


def ood(stimulus: Stimulus) -> Iterator[Record]:
    flows: list[tuple[bool, list[int]]] = [(False, [])]
    for kind, (value,) in stimulus.records:
        if kind == "flow":
            flows.append((bool(value), []))
        else:
            flows[-1][1].append(value)
    for ranked, arrivals in flows:
        meter = OodMeter()
        for seq in ranks(arrivals) if ranked else arrivals:
            expected, duplicate = meter.expected, meter.has_seen(seq)
            meter.arrive(seq)
            yield "meter", (expected, meter.occupancy, meter.peak, duplicate)


def reorder(stimulus: Stimulus) -> Iterator[Record]:
    buffer = ReorderBuffer(stimulus.parameters.order_aware_buffer)
    for kind, fields in stimulus.records:
        if kind == "push":
            packet, index, flits, flow, seq = fields
            buffer.push(Flit(Packet(packet, flits=flits, flow=flow, seq=seq), index))
        else:
            flit = buffer.pop()
            yield "popped", (flit.packet.id, flit.index)


def allocator(stimulus: Stimulus) -> Iterator[Record]:
    block = Allocator(stimulus.parameters.order_aware_allocator)
    bids: Bids = {}
    for kind, fields in stimulus.records:
        if kind == "want":
            port, output, flow, seq = fields
            bids.setdefault(output, {})[port] = Packet(flow=flow, seq=seq)
        else:
            grants = block.allocate(bids)
            bids = {}
            yield "grants", tuple(1 << grants[port] if port in grants else 0 for port in PORTS)


def routing(stimulus: Stimulus) -> Iterator[Record]:
    block = Routing(stimulus.parameters)
    for kind, fields in stimulus.records:
        if kind == "vc":
            port, vc, owned, credits, granted, last_dst = fields
            block.outputs[port][vc] = OutputVc(credits, bool(owned), last_dst if granted else None)
        else:
            node, dst, flits = fields
            port, vcs = block.request(node, Packet(dst=dst, flits=flits))
            yield "request", (port, sum(1 << vc for vc in vcs))


def selector(stimulus: Stimulus) -> Iterator[Record]:
    block = Selector(stimulus.parameters)
    for kind, fields in stimulus.records:
        if kind == "buffer":
            buffer, occupancy, closed = fields
            block.slots[buffer] = Slots(occupancy, bool(closed))
        else:
            choice = block.select(*fields)
            yield "choice", (NO_BUFFER if choice is None else choice,)


def sorter(stimulus: Stimulus) -> Iterator[Record]:
    for _, occupancies in stimulus.records:
        for buffer in sort_buffers(occupancies):
            yield "sorted", (buffer, occupancies[buffer])


BENCHES = {
    "ood": ood,
    "reorder": reorder,
    "allocator": allocator,
    "routing": routing,
    "selector": selector,
    "sorter": sorter,
}
