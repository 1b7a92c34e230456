import { vcsOfClass } from "../rules/classes.js";
import { IntList } from "../rules/int-list.js";
import { OutputVcs } from "../rules/output-vcs.js";
import { L, opposite, portIndex } from "../rules/ports.js";
import { roundRobin } from "../rules/round-robin.js";
import { requestedPort, requestedVcs, type VcRequest } from "../rules/routing.js";
import type { SwitchAllocator } from "../rules/switch-allocator.js";
import { VcAllocator } from "../rules/vc-allocator.js";
import type { FullPacket } from "./conditions.js";
import type { VcConfig } from "./config.js";
import { DelayLine } from "./delay-line.js";
import { FlitQueues } from "./flit-queues.js";
import { IndexSet } from "./index-set.js";
import { Network, type Observer, type Phase, type Wait } from "./network.js";
import { vcRulesFor, type VcRules } from "./vc-rules.js";
import { vcWaits } from "./vc-waits.js";

/** The node's own end of the local link: as an output it is the source, as an input the sink. */
export const NODE = 7;

/** In `outputOf`: the input VC holds no output VC. */
const UNALLOCATED = -1;

/** Past this many VCs with a flit the state no longer fits a cache, and is best walked in order. */
const MANY = 4096;

/**
 * A mesh of virtual-channel routers: `baseline` and `dancerfly`. An `input` or an `output` is a
 * `vcIndex`. Each phase runs over just the VCs that have work, in all routers at once.
 */
export class VcNetwork extends Network<VcConfig> {
  readonly outputs: OutputVcs;
  readonly buffers: FlitQueues;
  /** For each input VC: the output VC that it holds. */
  readonly outputOf: Int32Array;
  protected readonly occupancy: Uint16Array;
  /** Input VCs with a flit: those that hold no output VC, those just granted one, and the rest. */
  protected readonly waiting: IntList;
  protected readonly matched: IntList;
  protected readonly active: IntList;
  /** For each input port: its VC pointer. At NODE: one past the VC that the source used last. */
  protected readonly vcPointer: Uint8Array;
  /** An input port's bids of this cycle, by number: its latest, and for each the one before. */
  private readonly latestBid: Int32Array;
  private readonly earlierBid: Int32Array;
  /** For each port of a router: from the index of a VC to that at the other end of its link. */
  private readonly linkSpan: Int32Array;
  private readonly sorter: IndexSet;
  protected readonly vcBits: number;
  protected readonly vcMask: number;
  protected readonly vcAllocator: VcAllocator;
  protected readonly switchAllocator: SwitchAllocator;
  /** These two carry a flit, then the input VC that it is bound for. */
  protected readonly injections: DelayLine;
  protected readonly links: DelayLine;
  /** These two carry an output VC. */
  protected readonly credits: DelayLine;
  protected readonly sinkCredits: DelayLine;
  /** For each flit that waits for its sink: the output VC whose credit it has. */
  private readonly ejectedBy: number[] = [];
  private grantedVc = false;

  constructor(
    config: VcConfig,
    observer: Observer = {},
    readonly rules: VcRules = vcRulesFor(config),
  ) {
    super(config, observer);
    const { mesh } = this;
    const ports = portIndex(mesh.nodes, 0);
    this.outputs = new OutputVcs(mesh.nodes, config.vcs, config.depth);
    this.vcBits = this.outputs.vcBits;
    this.vcMask = (1 << this.vcBits) - 1;
    const vcs = ports << this.vcBits;
    this.buffers = new FlitQueues(vcs, this.flits);
    this.outputOf = new Int32Array(vcs).fill(UNALLOCATED);
    this.occupancy = new Uint16Array(vcs);
    this.waiting = new IntList(vcs);
    this.matched = new IntList(vcs);
    this.active = new IntList(vcs);
    this.vcPointer = new Uint8Array(ports);
    this.latestBid = new Int32Array(ports);
    this.earlierBid = new Int32Array(vcs);
    this.linkSpan = new Int32Array(8).map((_, port) => {
      const farEnd = portIndex(port < L ? mesh.neighbour(0, port) : 0, opposite(port));
      return (farEnd - port) << this.vcBits;
    });
    this.sorter = new IndexSet(vcs);
    this.vcAllocator = new VcAllocator(this.outputs);
    this.switchAllocator = rules.switchAllocator(mesh.nodes);
    this.injections = new DelayLine(rules.timing.injection, ports);
    this.links = new DelayLine(rules.timing.traversal, 4 * ports);
    this.credits = new DelayLine(rules.timing.credit, 2 * ports);
    this.sinkCredits = new DelayLine(rules.timing.sinkCredit, ports);
  }

  /** VC-1: every request and bid is made before any grant, so all see the start of the cycle. */
  protected phases(): Phase[] {
    return [
      this.receiveCredits,
      this.receiveFlits,
      this.injectFlits,
      this.sortWork,
      this.requestVcs,
      this.bidForSwitch,
      this.grantVcs,
      this.grantSwitch,
    ];
  }

  /** VC-2. */
  protected readonly receiveCredits = (): void => {
    const { credits, sinkCredits, outputs } = this;
    for (let due = credits.advance(); due > 0; due--) outputs.credits[credits.take()]++;
    for (let due = sinkCredits.advance(); due > 0; due--) outputs.credits[sinkCredits.take()]++;
  };

  protected readonly receiveFlits = (): void => {
    const { injections, links } = this;
    for (let due = injections.advance(); due > 0; due -= 2) {
      this.store(injections.take(), injections.take());
    }
    for (let due = links.advance(); due > 0; due -= 2) {
      const flit = links.take();
      const input = links.take();
      if (this.portOf(input) === NODE) this.sink(flit, input);
      else this.store(flit, input);
    }
    this.endpoints?.serveSinks(this.cycle, this.takeEjected);
  };

  protected readonly store = (flit: number, input: number): void => {
    const { flits, buffers } = this;
    const ahead = this.occupancy[input]++;
    if (flits.isHead(flit)) this.counters.countEntry(this.portOf(input), ahead);
    buffers.push(input, flit);
    if (ahead === 0) {
      if (this.outputOf[input] === UNALLOCATED) this.waiting.add(input);
      else this.active.add(input);
    } else if (this.rules.insertion !== undefined && flits.isTail(flit)) {
      buffers.reorder(input, this.rules.insertion);
    }
    this.tracer?.store(this.nodeOf(input), flit, this.portOf(input), input & this.vcMask);
  };

  protected readonly sink = (flit: number, input: number): void => {
    if (this.endpoints === undefined) {
      this.deliver(this.nodeOf(input), flit);
      this.sinkCredits.send(this.across(input));
    } else {
      this.endpoints.eject(this.nodeOf(input), flit);
      this.ejectedBy[flit] = this.across(input);
    }
  };

  /** END-1: a flit's credit starts back only when the sink takes it. */
  private readonly takeEjected = (node: number, flit: number): void => {
    this.deliver(node, flit);
    this.sinkCredits.send(this.ejectedBy[flit]);
  };

  /** END-5: those of a set of VCs that a flit's class may take. */
  protected ofItsClass(flit: number, vcs: number): number {
    if (this.endpoints === undefined || this.config.routing !== "xy") return vcs;
    const packet: FullPacket = this.flits.packetOf(flit);
    const { classes } = this.endpoints.surroundings.conditions;
    return vcs & vcsOfClass(packet.class ?? 0, classes, this.config.vcs);
  }

  /** VC-3: a head takes the next local VC with a credit; the other flits follow it. */
  protected readonly injectFlits = (): void => {
    const { outputs, vcPointer, sending } = this;
    const count = sending.list();
    for (let turn = 0; turn < count; turn++) {
      const node = sending.items[turn];
      if (this.endpoints?.isPaused(node, this.cycle)) continue;
      const source = portIndex(node, NODE);
      const flit = this.sources.front[node];
      const open = this.flits.isHead(flit)
        ? this.ofItsClass(flit, outputs.unowned(source))
        : 1 << (vcPointer[source] - 1);
      const usable = outputs.withCredits(source, 1) & open;
      if (usable === 0) continue;
      const vc = roundRobin(usable, vcPointer[source]);
      vcPointer[source] = vc + 1;
      outputs.credits[outputs.vcIndex(source, vc)]--;
      this.injections.send(this.takeFromSource(node));
      this.injections.send(outputs.vcIndex(portIndex(node, L), vc));
    }
  };

  /** The order of work changes no result. In router order a trace reads well, and caches hit. */
  protected readonly sortWork = (): void => {
    const isLarge = this.waiting.count + this.active.count > MANY;
    if (isLarge) this.sorter.sort(this.waiting);
    if (isLarge || this.tracer) this.sorter.sort(this.active);
  };

  protected readonly requestVcs = (): void => {
    const { outputs, waiting } = this;
    const count = waiting.drain();
    for (let turn = 0; turn < count; turn++) {
      const input = waiting.items[turn];
      const node = this.nodeOf(input);
      const head = this.buffers.front[input];
      const request = this.route(head, node);
      const first = outputs.vcIndex(portIndex(node, requestedPort(request)), 0);
      this.vcAllocator.request(input, first, this.ofItsClass(head, requestedVcs(request)));
    }
  };

  /** ROUTE-12: each waiting head is routed afresh. */
  protected route(head: number, node: number): VcRequest {
    const { mesh, outputs, flits } = this;
    return this.rules.routing(mesh, outputs, node, flits.dst[head], flits.following[head] + 1);
  }

  /** VC-4, VC-5. VC-10: a head that is left waiting counts one blocking. */
  protected readonly grantVcs = (): void => {
    const { outputs, matched } = this;
    this.vcAllocator.allocate(this.outputOf, matched, this.waiting);
    this.counters.blockings += this.waiting.count;
    const count = matched.drain();
    for (let turn = 0; turn < count; turn++) {
      const input = matched.items[turn];
      const output = this.outputOf[input];
      outputs.owned[output >> this.vcBits] |= 1 << (output & this.vcMask);
      outputs.lastDst[output] = this.flits.dst[this.buffers.front[input]];
      this.active.add(input);
    }
    this.grantedVc = count > 0;
  };

  /** VC-6: an input port bids once for each output that a VC with a credit wants. */
  protected readonly bidForSwitch = (): void => {
    const { active, switchAllocator, vcBits } = this;
    const count = active.drain();
    for (let turn = 0; turn < count; turn++) {
      const input = active.items[turn];
      const output = this.outputOf[input];
      const port = input >> vcBits;
      if (this.outputs.credits[output] <= 0) {
        active.add(input);
      } else if (switchAllocator.hasBid(port, output >> vcBits)) {
        active.add(this.contest(this.bidOf(port, output >> vcBits), input));
      } else {
        const bid = switchAllocator.bid(port, output >> vcBits, input);
        this.earlierBid[bid] = this.latestBid[port];
        this.latestBid[port] = bid;
      }
    }
  };

  /** The number of a bid that one port has made for another in this cycle. */
  private bidOf(input: number, output: number): number {
    let bid = this.latestBid[input];
    while (this.switchAllocator.output[bid] !== output) bid = this.earlierBid[bid];
    return bid;
  }

  /** VC-6, ALLOC-9: the VC pointer alone gives a bid to one of two VCs. Returns the other. */
  protected contest(bid: number, input: number): number {
    const bidders = this.switchAllocator.bidders.items;
    const rival = bidders[bid];
    const both = (1 << (input & this.vcMask)) | (1 << (rival & this.vcMask));
    bidders[bid] = (input & ~this.vcMask) | roundRobin(both, this.vcPointer[input >> this.vcBits]);
    return input + rival - bidders[bid];
  }

  protected readonly grantSwitch = (): void => {
    const { winners, losers, bidders } = this.switchAllocator;
    const bids = this.switchAllocator.allocate(this.buffers);
    this.tracer?.bids(this.switchAllocator, bids, this.buffers);
    for (let turn = 0; turn < losers.count; turn++) this.active.add(losers.items[turn]);
    for (let turn = 0; turn < winners.count; turn++)
      this.forward(bidders.items[winners.items[turn]]);
  };

  /** A winner leaves its buffer, spends a credit and returns one. VC-4: a tail frees the output VC. */
  protected readonly forward = (input: number): void => {
    const { outputs, flits, vcBits, vcMask } = this;
    const output = this.outputOf[input];
    const flit = this.buffers.pop(input);
    const more = +(--this.occupancy[input] > 0);
    this.vcPointer[input >> vcBits] = (input & vcMask) + 1;
    outputs.credits[output]--;
    if (flits.isTail(flit)) {
      this.outputOf[input] = UNALLOCATED;
      outputs.owned[output >> vcBits] &= ~(1 << (output & vcMask));
      this.waiting.addIf(more, input);
    } else {
      this.active.addIf(more, input);
    }
    this.counters.linkFlits[output >> vcBits]++;
    flits.hops[flit] += +(this.portOf(output) !== L);
    this.transmit(flit, input, output);
    this.tracer?.depart(this.nodeOf(input), flit, this.portOf(output), output & vcMask);
    this.tracer?.free(this.nodeOf(input), this.portOf(input), input & vcMask);
  };

  protected transmit(flit: number, input: number, output: number): void {
    this.links.send(flit);
    this.links.send(this.across(output));
    this.credits.send(this.across(input));
  }

  protected nodeOf(vc: number): number {
    return vc >> (this.vcBits + 3);
  }

  protected portOf(vc: number): number {
    return (vc >> this.vcBits) & 7;
  }

  /** The same VC at the other end of its link. */
  protected across(vc: number): number {
    return vc + this.linkSpan[this.portOf(vc)];
  }

  get isStill(): boolean {
    const { links, injections, credits, sinkCredits, grantedVc } = this;
    const isQuiet = links.isEmpty && injections.isEmpty && credits.isEmpty && sinkCredits.isEmpty;
    return isQuiet && !grantedVc && !this.isHeldUp;
  }

  waits(): Wait[] {
    return vcWaits(this);
  }
}
