import type { TraceEvent } from "../../spec-model/network/events.js";
import { FlexibleNetwork } from "../../spec-model/network/flexible-network.js";
import { VcNetwork } from "../../spec-model/network/vc-network.js";
import { L, NONE, portIndex } from "../../spec-model/rules/ports.js";
import { escapeRequest, requestedPort, requestedVcs } from "../../spec-model/rules/routing.js";
import { faultsOf, withVcRules, type Fault } from "./entry.js";

type Forward = (input: number) => void;

class LeaksCredits extends VcNetwork {
  protected override readonly forward: Forward = ((forward: Forward) => (input: number) => {
    const flit = this.buffers.front[input];
    const endsLongPacket = this.flits.isTail(flit) && !this.flits.isHead(flit);
    if (endsLongPacket) this.outputs.credits[this.outputOf[input]]--;
    forward(input);
  })(this.forward);
}

class OneCreditTooMany extends VcNetwork {
  constructor(...args: ConstructorParameters<typeof VcNetwork>) {
    super(...args);
    this.outputs.credits.fill(this.config.depth + 1);
  }
}

class ReleasesVcAfterHead extends VcNetwork {
  override step(): void {
    super.step();
    this.outputs.owned.fill(0);
  }
}

class AlwaysVcZero extends VcNetwork {
  protected override takeFromSource(node: number): number {
    const flit = super.takeFromSource(node);
    if (this.flits.isTail(flit)) this.vcPointer[portIndex(node, NONE)] = 0;
    return flit;
  }
}

class OrdersItsVcs extends VcNetwork {
  protected override contest(bid: number, input: number): number {
    const { buffers } = this;
    const bidders = this.switchAllocator.bidders.items;
    const rival = bidders[bid];
    if (buffers.flowOf(input) !== buffers.flowOf(rival)) return super.contest(bid, input);
    if (buffers.seqOf(input) < buffers.seqOf(rival)) bidders[bid] = input;
    return input + rival - bidders[bid];
  }
}

/** A head that has asked at a port asks at no other, unless it is for the escape VC. */
class RoutesOnce extends VcNetwork {
  private readonly firstPort = new Map<string, number>();

  protected override readonly requestVcs = (): void => {
    const { flits, outputs, mesh } = this;
    for (const input of this.waiting.items.slice(0, this.waiting.drain())) {
      const { packet, dst, flits: length } = flits.packetOf(this.buffers.front[input]);
      const node = this.nodeOf(input);
      let request = this.rules.routing(mesh, outputs, node, dst, length);
      const first = this.firstPort.get(`${packet} ${node}`) ?? requestedPort(request);
      this.firstPort.set(`${packet} ${node}`, first);
      if (first !== requestedPort(request)) request = escapeRequest(mesh, outputs, node, dst);
      const port = portIndex(node, requestedPort(request));
      this.vcAllocator.request(input, outputs.vcIndex(port, 0), requestedVcs(request));
    }
  };
}

class LosesPacketBehindTail extends FlexibleNetwork {
  private readonly tailAt = new Map<number, number>();

  protected override deliver(node: number, flit: number): void {
    const [head, tail] = [this.flits.isHead(flit), this.flits.isTail(flit)];
    if (tail && !head) this.tailAt.set(node, this.cycle);
    if (head && tail && this.tailAt.get(node) === this.cycle - 1) this.flits.release(flit);
    else super.deliver(node, flit);
  }
}

class NarrowDestination extends FlexibleNetwork {
  protected override takeFromSource(node: number): number {
    const flit = super.takeFromSource(node);
    this.flits.dst[flit] &= 15;
    return flit;
  }
}

class StacksPackets extends FlexibleNetwork {
  protected override store(
    node: number,
    flit: number,
    port: number,
    buffer: number,
    hop: number,
  ): void {
    super.store(node, flit, port, buffer, hop);
    const queue = this.buffers.list(portIndex(node, buffer));
    if (queue.length < 3 || queue.some((one) => this.flits.packetOf(one).flits > 1)) return;
    this.buffers.reorder(portIndex(node, buffer), (all, count) => all.subarray(1, count).reverse());
  }
}

class SharesLocalBuffer extends FlexibleNetwork {
  protected override store(
    node: number,
    flit: number,
    port: number,
    buffer: number,
    hop: number,
  ): void {
    const fits =
      this.flits.packetOf(flit).flits === 1 && this.selector.occupancy[portIndex(node, L)] === 0;
    const open = ((this.selector.closed[node] >> L) & 1) === 0;
    super.store(node, flit, port, hop === L && fits && open ? L : buffer, hop);
  }
}

class NoBuffersAtEdges extends FlexibleNetwork {
  protected override serve(node: number, port: number): void {
    for (let buffer = 0; buffer < L; buffer++) {
      if (!this.mesh.hasLink(node, buffer)) this.selector.closed[node] |= 1 << buffer;
    }
    super.serve(node, port);
  }
}

class SlotFreeAtOnce extends FlexibleNetwork {
  protected override depart(node: number, output: number): number {
    const buffer = this.holder[portIndex(node, output)];
    const flit = super.depart(node, output);
    super.freeSlot(node, buffer);
    return flit;
  }

  protected override freeSlot(): void {
    // `depart` has done it.
  }
}

const [vc, vcExact] = [faultsOf("baseline", "rules"), faultsOf("baseline", "exact")];
const cbr = faultsOf("cbr", "rules");

function logFault(id: string, rule: string, mistake: string, log: Fault["log"]): Fault {
  return { ...cbr(id, rule, mistake, {}), log };
}

function isDelivery(event: TraceEvent): event is TraceEvent & { kind: "deliver" } {
  return event.kind === "deliver";
}

export const NETWORK_FAULTS: readonly Fault[] = [
  vc("leaked-credit", "NET-10", "the tail of a long packet spends two credits", {
    VcNetwork: LeaksCredits,
  }),
  vc("credit-too-many", "NET-9", "credit counters start one above the depth", {
    VcNetwork: OneCreditTooMany,
  }),
  vc("vc-released-early", "NET-7", "an output VC is not held until the tail", {
    VcNetwork: ReleasesVcAfterHead,
  }),
  vcExact("source-keeps-to-vc-0", "VC-3", "a source always searches from VC 0", {
    VcNetwork: AlwaysVcZero,
  }),
  vcExact("routes-once", "ROUTE-12", "a waiting head keeps its first choice", {
    VcNetwork: RoutesOnce,
  }),
  faultsOf("dancerfly", "exact")(
    "vcs-put-in-order",
    "ALLOC-9",
    "an input bids with its earliest VC",
    {
      VcNetwork: OrdersItsVcs,
    },
  ),
  vcExact(
    "credit-a-cycle-early",
    "VC-2",
    "a credit skips its link's register",
    withVcRules(({ timing }) => ({ timing: { ...timing, credit: timing.credit - 1 } })),
  ),
  vcExact(
    "four-stage-pipeline",
    "VC-1",
    "the router has the four stages of §4.2, not the three of §5.1",
    withVcRules(({ timing }) => ({ timing: { ...timing, traversal: timing.traversal + 1 } })),
  ),
  cbr(
    "lost-behind-tail",
    "NET-1",
    "a one-flit packet right behind a tail is dropped at the output",
    {
      FlexibleNetwork: LosesPacketBehindTail,
    },
  ),
  cbr("destination-too-narrow", "ROUTE-1", "a head has four bits for its destination", {
    FlexibleNetwork: NarrowDestination,
  }),
  cbr("queue-is-a-stack", "REORDER-1", "a buffer's write pointer runs backwards behind the head", {
    FlexibleNetwork: StacksPackets,
  }),
  faultsOf("ipfbr", "rules")(
    "local-buffer-shared",
    "FLEX-6",
    "an arriving packet may use the local buffer",
    {
      FlexibleNetwork: SharesLocalBuffer,
    },
  ),
  faultsOf("ipfbr", "rules")(
    "no-buffers-at-edges",
    "SELECT-7",
    "a port with no link has no buffer",
    {
      FlexibleNetwork: NoBuffersAtEdges,
    },
  ),
  faultsOf("cbr", "exact")("slot-free-at-once", "FLEX-2", "a slot is free as its transfer starts", {
    FlexibleNetwork: SlotFreeAtOnce,
  }),
  logFault(
    "tail-delivered-twice",
    "NET-2",
    "the sink's valid stays high after a long packet",
    (events) =>
      events.flatMap((event) => (isDelivery(event) && event.flit === 2 ? [event, event] : [event])),
  ),
  logFault("stuck-data-bit", "NET-3", "the top bit of the data path is not connected", (events) =>
    events.map((event) => (isDelivery(event) ? { ...event, data: event.data % 2 ** 31 } : event)),
  ),
  logFault("sinks-swapped", "NET-4", "the sinks of nodes 1 and 2 are wired crosswise", (events) =>
    events.map((event) =>
      isDelivery(event) && [1, 2].includes(event.node) ? { ...event, node: 3 - event.node } : event,
    ),
  ),
  logFault(
    "source-ignores-cycle",
    "NET-5",
    "the sources start before their first packet is due",
    (events) => events.map((event) => ({ ...event, cycle: event.cycle - events[0].cycle })),
  ),
];
