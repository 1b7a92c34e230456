import { lowest } from "../rules/bits.js";
import { OutputVcs } from "../rules/output-vcs.js";
import { L, opposite, portIndex } from "../rules/ports.js";
import { roundRobin } from "../rules/round-robin.js";
import { requestedPort, requestedVcs } from "../rules/routing.js";
import type { SwitchAllocator } from "../rules/switch-allocator.js";
import { VcAllocator } from "../rules/vc-allocator.js";
import type { VcConfig } from "./config.js";
import { DelayLine } from "./delay-line.js";
import { FlitQueues } from "./flit-queues.js";
import { Network, type Observer, type Wait } from "./network.js";
import { vcRulesFor, type VcRules } from "./vc-rules.js";
import { vcWaits } from "./vc-waits.js";

/** A source keeps its credits as an eighth output port would. */
const SOURCE = 7;

/**
 * A mesh of virtual-channel routers: `baseline` and `dancerfly`. Throughout, `port` and `vc` are
 * numbers within a router and a port, `input` and `output` are a `vcIndex` within the mesh.
 */
export class VcNetwork extends Network<VcConfig> {
  readonly outputs: OutputVcs;
  readonly buffers: FlitQueues;
  /** For each input port: the set of its VCs that own an output VC. */
  readonly allocated: Uint16Array;
  /** For each such input VC: the output VC. */
  readonly outputOf: Int32Array;
  protected readonly vcBits: number;
  protected readonly occupancy: Uint16Array;
  /** For each router: the set of its ports that hold a flit. For each port: the set of VCs. */
  protected readonly occupiedPorts: Uint8Array;
  protected readonly occupiedVcs: Uint16Array;
  /** For each input port: its round-robin VC pointer. At SOURCE: one past the VC last used. */
  protected readonly vcPointer: Uint8Array;
  protected readonly vcAllocator: VcAllocator;
  protected readonly switchAllocator: SwitchAllocator;
  /** This router's bids: the outputs of each input port, and the VC behind each bid. */
  protected readonly bidOutputs = new Uint8Array(8);
  protected readonly bidVc = new Uint8Array(64);
  /** These three carry a flit, then the VC that it is bound for. */
  protected readonly injections: DelayLine;
  protected readonly links: DelayLine;
  protected readonly ejections: DelayLine;
  protected readonly credits: DelayLine;
  protected readonly sinkCredits: DelayLine;
  private lastVcGrant = -1;

  constructor(
    config: VcConfig,
    observer: Observer = {},
    readonly rules: VcRules = vcRulesFor(config),
  ) {
    super(config, observer);
    const { nodes } = this.mesh;
    const ports = portIndex(nodes, 0);
    this.outputs = new OutputVcs(nodes, config.vcs, config.depth);
    this.vcBits = this.outputs.vcBits;
    this.buffers = new FlitQueues(ports << this.vcBits, this.flits);
    this.allocated = new Uint16Array(ports);
    this.outputOf = new Int32Array(ports << this.vcBits);
    this.occupancy = new Uint16Array(ports << this.vcBits);
    this.occupiedPorts = new Uint8Array(nodes);
    this.occupiedVcs = new Uint16Array(ports);
    this.vcPointer = new Uint8Array(ports);
    this.vcAllocator = new VcAllocator(nodes, this.vcBits);
    this.switchAllocator = rules.switchAllocator(nodes);
    this.injections = new DelayLine(rules.timing.injection);
    this.links = new DelayLine(rules.timing.traversal);
    this.ejections = new DelayLine(rules.timing.traversal);
    this.credits = new DelayLine(rules.timing.credit);
    this.sinkCredits = new DelayLine(rules.timing.sinkCredit);
  }

  protected runPhases(): void {
    this.receiveCredits(this.credits);
    this.receiveCredits(this.sinkCredits);
    this.receiveFlits(this.injections);
    this.receiveFlits(this.links);
    this.deliverFlits();
    this.injectFlits();
    const count = this.busy.list();
    for (let turn = 0; turn < count; turn++) this.stepRouter(this.busy.nodes[turn]);
  }

  /** VC-1: every request and bid is made before any grant, so all see the start of the cycle. */
  protected stepRouter(node: number): void {
    let bidding = 0;
    for (let rest = this.occupiedPorts[node]; rest !== 0; rest &= rest - 1) {
      const port = lowest(rest);
      const occupied = this.occupiedVcs[portIndex(node, port)];
      const allocated = this.allocated[portIndex(node, port)];
      if (occupied & ~allocated) this.requestVcs(node, port, occupied & ~allocated);
      if (occupied & allocated) bidding |= this.bidForSwitch(node, port, occupied & allocated);
    }
    if (this.vcAllocator.requests !== 0) this.grantVcs(node);
    if (bidding !== 0) this.grantSwitch(node, bidding);
  }

  protected receiveCredits(line: DelayLine): void {
    for (let due = line.advance(); due > 0; due--) this.outputs.credits[line.take()]++;
  }

  protected receiveFlits(line: DelayLine): void {
    for (let due = line.advance(); due > 0; due -= 2) this.store(line.take(), line.take());
  }

  protected store(flit: number, input: number): void {
    const index = input >> this.vcBits;
    const node = index >> 3;
    const port = index & 7;
    const vc = input - (index << this.vcBits);
    const ahead = this.occupancy[input]++;
    if (this.flits.isHead(flit)) this.counters.countEntry(port, ahead);
    this.buffers.push(input, flit);
    if (this.rules.insertion !== undefined && ahead > 0 && this.flits.isTail(flit)) {
      this.buffers.reorder(input, this.rules.insertion);
    }
    this.occupiedVcs[index] |= 1 << vc;
    this.occupiedPorts[node] |= 1 << port;
    this.busy.add(node);
    this.tracer?.store(node, flit, port, vc);
  }

  protected deliverFlits(): void {
    for (let due = this.ejections.advance(); due > 0; due -= 2) {
      const flit = this.ejections.take();
      const output = this.ejections.take();
      this.deliver(output >> (3 + this.vcBits), flit);
      this.sinkCredits.send(output);
    }
  }

  /** VC-3: a head takes the next local VC with a credit; the other flits follow it. */
  protected injectFlits(): void {
    const { outputs, vcPointer } = this;
    const count = this.sending.list();
    for (let turn = 0; turn < count; turn++) {
      const node = this.sending.nodes[turn];
      const source = portIndex(node, SOURCE);
      const head = this.flits.isHead(this.sources.front[node]);
      const usable = outputs.withCredits(source, 1) & (head ? -1 : 1 << (vcPointer[source] - 1));
      if (usable === 0) continue;
      const vc = roundRobin(usable, vcPointer[source]);
      vcPointer[source] = vc + 1;
      outputs.credits[outputs.vcIndex(source, vc)]--;
      this.injections.send(this.takeFromSource(node));
      this.injections.send(outputs.vcIndex(portIndex(node, L), vc));
    }
  }

  /** ROUTE-12: each waiting head is routed afresh. It counts as blocked unless it is granted. */
  protected requestVcs(node: number, port: number, waiting: number): void {
    const { flits, outputs } = this;
    for (let rest = waiting; rest !== 0; rest &= rest - 1) {
      const head = this.buffers.front[outputs.vcIndex(portIndex(node, port), lowest(rest))];
      const length = flits.following[head] + 1;
      const request = this.rules.routing(this.mesh, outputs, node, flits.dst[head], length);
      this.counters.blockings++;
      if (requestedVcs(request) === 0) continue;
      const requester = outputs.vcIndex(port, lowest(rest));
      this.vcAllocator.request(node, requester, requestedPort(request), requestedVcs(request));
    }
  }

  /** VC-4, VC-5. */
  protected grantVcs(node: number): void {
    const { outputs, vcAllocator, vcBits } = this;
    const first = outputs.vcIndex(portIndex(node, 0), 0);
    const vcMask = (1 << vcBits) - 1;
    const pairs = vcAllocator.allocate(node);
    for (let pair = 0; pair < pairs; pair++) {
      const input = first + vcAllocator.inputs[pair];
      const output = first + vcAllocator.outputs[pair];
      this.allocated[input >> vcBits] |= 1 << (input & vcMask);
      this.outputOf[input] = output;
      outputs.owned[output >> vcBits] |= 1 << (output & vcMask);
      outputs.lastDst[output] = this.flits.dst[this.buffers.front[input]];
    }
    this.counters.blockings -= pairs;
    this.lastVcGrant = this.cycle;
  }

  /** VC-6: for each output, the first VC from the pointer that has a credit. Gives the port's bit. */
  protected bidForSwitch(node: number, port: number, ready: number): number {
    const index = portIndex(node, port);
    let wanted = 0;
    for (let rest = ready; rest !== 0;) {
      const vc = roundRobin(rest, this.vcPointer[index]);
      rest ^= 1 << vc;
      const input = this.outputs.vcIndex(index, vc);
      const output = this.outputOf[input];
      const outputPort = (output >> this.vcBits) & 7;
      if (this.outputs.credits[output] <= 0 || (wanted >> outputPort) & 1) continue;
      wanted |= 1 << outputPort;
      this.bidVc[portIndex(port, outputPort)] = vc;
      this.switchAllocator.bid(port, outputPort, this.buffers.front[input]);
    }
    this.bidOutputs[port] = wanted;
    return wanted === 0 ? 0 : 1 << port;
  }

  protected grantSwitch(node: number, bidding: number): void {
    const winners = this.switchAllocator.allocate(node, this.flits);
    if (this.tracer) this.traceBids(node, bidding, winners);
    for (let rest = winners; rest !== 0; rest &= rest - 1) {
      const port = lowest(rest);
      this.forward(node, port, this.bidVc[portIndex(port, this.switchAllocator.outputOf[port])]);
    }
  }

  /** A winner leaves its buffer and spends a credit. VC-4: a tail gives up the output VC. */
  protected forward(node: number, port: number, vc: number): void {
    const { outputs } = this;
    const index = portIndex(node, port);
    const input = outputs.vcIndex(index, vc);
    const output = this.outputOf[input];
    const outputIndex = output >> this.vcBits;
    const outputVc = output - (outputIndex << this.vcBits);
    const flit = this.buffers.pop(input);
    this.vcPointer[index] = vc + 1;
    outputs.credits[output]--;
    if (this.flits.isTail(flit)) {
      this.allocated[index] &= ~(1 << vc);
      outputs.owned[outputIndex] &= ~(1 << outputVc);
    }
    this.counters.linkFlits[outputIndex]++;
    this.tracer?.depart(node, flit, outputIndex & 7, outputVc);
    this.traverse(node, flit, outputIndex & 7, outputVc);
    this.freeSlot(node, port, vc);
  }

  protected traverse(node: number, flit: number, port: number, vc: number): void {
    const line = port === L ? this.ejections : this.links;
    if (port !== L) this.flits.hops[flit]++;
    line.send(flit);
    line.send(this.outputs.vcIndex(port === L ? portIndex(node, L) : this.farEnd(node, port), vc));
  }

  /** VC-2. */
  protected freeSlot(node: number, port: number, vc: number): void {
    const index = portIndex(node, port);
    if (--this.occupancy[this.outputs.vcIndex(index, vc)] === 0) {
      this.occupiedVcs[index] &= ~(1 << vc);
      if (this.occupiedVcs[index] === 0) this.occupiedPorts[node] &= ~(1 << port);
      if (this.occupiedPorts[node] === 0) this.busy.delete(node);
    }
    const upstream = port === L ? portIndex(node, SOURCE) : this.farEnd(node, port);
    this.credits.send(this.outputs.vcIndex(upstream, vc));
    this.tracer?.free(node, port, vc);
  }

  private farEnd(node: number, port: number): number {
    return portIndex(this.mesh.neighbour(node, port), opposite(port));
  }

  private traceBids(node: number, bidding: number, winners: number): void {
    for (let ports = bidding; ports !== 0; ports &= ports - 1) {
      const port = lowest(ports);
      for (let rest = this.bidOutputs[port]; rest !== 0; rest &= rest - 1) {
        const output = lowest(rest);
        const vc = this.bidVc[portIndex(port, output)];
        const flit = this.buffers.front[this.outputs.vcIndex(portIndex(node, port), vc)];
        const wins = (winners >> port) & 1 && this.switchAllocator.outputOf[port] === output;
        this.tracer?.bid(node, flit, port, output, Boolean(wins));
      }
    }
  }

  get isStill(): boolean {
    return (
      this.links.isEmpty &&
      this.injections.isEmpty &&
      this.ejections.isEmpty &&
      this.credits.isEmpty &&
      this.sinkCredits.isEmpty &&
      this.lastVcGrant < this.cycle - 1
    );
  }

  waits(): Wait[] {
    return vcWaits(this);
  }
}
