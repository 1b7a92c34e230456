import { lowest } from "../rules/bits.js";
import type { BufferSelector } from "../rules/buffer-selector.js";
import { L, NONE, opposite, portIndex } from "../rules/ports.js";
import type { SwitchAllocator } from "../rules/switch-allocator.js";
import type { FlexibleConfig } from "./config.js";
import { DelayLine } from "./delay-line.js";
import { flexibleRulesFor, type FlexibleRules } from "./flexible-rules.js";
import { flexibleWaits } from "./flexible-waits.js";
import { FlitQueues } from "./flit-queues.js";
import { Network, type Observer, type Phase, type Wait } from "./network.js";
import { IndexSet } from "./index-set.js";

/** The link from the source counts as an eighth output. */
const SOURCE = 7;

/** A mesh of flexible-buffer routers, under any of the six policies. */
export class FlexibleNetwork extends Network<FlexibleConfig> {
  readonly selector: BufferSelector;
  readonly buffers: FlitQueues;
  /** For each output: the buffer whose packet it stays with, or NONE. */
  readonly holder: Uint8Array;
  /** For each input port: the buffer that the last head took, and that its other flits follow. */
  readonly filling: Uint8Array;
  protected readonly arbiter: SwitchAllocator;
  /** For each router, a set: buffers with a queued flit, buffers with one leaving, busy links. */
  protected readonly occupied: Uint8Array;
  protected readonly leaving: Uint8Array;
  protected readonly busyLinks: Uint8Array;
  /** For each router: the set of ports at which a neighbour asks in this cycle. */
  protected readonly requests: Uint8Array;
  /** Routers that hold a flit, and routers that are asked. */
  protected readonly busy: IndexSet;
  protected readonly asked: IndexSet;
  /** Carries a link's `portIndex`, then the buffer that its flit leaves. */
  protected readonly transfers: DelayLine;
  /** Carries a node, then a flit. */
  protected readonly ejections: DelayLine;

  constructor(
    config: FlexibleConfig,
    observer: Observer = {},
    readonly rules: FlexibleRules = flexibleRulesFor(config),
  ) {
    super(config, observer);
    const { nodes } = this.mesh;
    this.selector = rules.selector(nodes, config.depth, rules);
    this.buffers = new FlitQueues(portIndex(nodes, 0), this.flits);
    this.holder = new Uint8Array(portIndex(nodes, 0)).fill(NONE);
    this.filling = new Uint8Array(portIndex(nodes, 0));
    this.arbiter = rules.outputArbiter(nodes);
    this.occupied = new Uint8Array(nodes);
    this.leaving = new Uint8Array(nodes);
    this.busyLinks = new Uint8Array(nodes);
    this.requests = new Uint8Array(nodes);
    this.busy = new IndexSet(nodes);
    this.asked = new IndexSet(nodes);
    this.transfers = new DelayLine(config.transferCycles, 16 * nodes);
    this.ejections = new DelayLine(1, 2 * nodes);
  }

  /** FLEX-1: outputs choose before any flit is admitted, so a new flit bids in the next cycle. */
  protected phases(): Phase[] {
    return [
      this.endTransfers,
      this.deliverFlits,
      this.bidForOutputs,
      this.grantOutputs,
      this.serveRequests,
      this.injectFlits,
    ];
  }

  /** FLEX-2: only now is the link free, the slot free, and the flit behind it the head. */
  protected readonly endTransfers = (): void => {
    for (let due = this.transfers.advance(); due > 0; due -= 2) {
      this.endTransfer(this.transfers.take(), this.transfers.take());
    }
  };

  protected endTransfer(link: number, buffer: number): void {
    this.busyLinks[link >> 3] &= ~(1 << (link & 7));
    if (buffer !== NONE) this.freeSlot(link >> 3, buffer);
  }

  protected freeSlot(node: number, buffer: number): void {
    this.leaving[node] &= ~(1 << buffer);
    this.selector.free(node, buffer);
    this.tracer?.free(node, buffer, buffer);
  }

  protected readonly deliverFlits = (): void => {
    for (let due = this.ejections.advance(); due > 0; due -= 2) {
      if (this.endpoints) this.endpoints.eject(this.ejections.take(), this.ejections.take());
      else this.deliver(this.ejections.take(), this.ejections.take());
    }
    this.endpoints?.serveSinks(this.cycle, this.deliver.bind(this));
  };

  /** FLEX-3: heads bid for free outputs. An output that has a holder asks for its next flit. */
  protected readonly bidForOutputs = (): void => {
    const count = this.busy.list();
    for (let turn = 0; turn < count; turn++) {
      const node = this.busy.items[turn];
      for (let rest = this.occupied[node] & ~this.leaving[node]; rest !== 0; rest &= rest - 1) {
        const buffer = portIndex(node, lowest(rest));
        const output = this.flits.nextHop[this.buffers.front[buffer]];
        if ((this.busyLinks[node] >> output) & 1) continue;
        // END-1: a flit that the sink has refused keeps the local output busy.
        if (this.endpoints?.hasFlitFor(node) && output === L) continue;
        const holder = this.holder[portIndex(node, output)];
        if (holder === NONE) this.arbiter.bid(buffer, portIndex(node, output), buffer);
        else if (holder === lowest(rest)) this.ask(node, output);
      }
    }
  };

  /** FLEX-3: a winner holds its output until its tail has passed. */
  protected readonly grantOutputs = (): void => {
    const { arbiter } = this;
    const bids = arbiter.allocate(this.buffers);
    this.tracer?.bids(arbiter, bids, this.buffers);
    for (let turn = 0; turn < arbiter.winners.count; turn++) {
      const output = arbiter.output[arbiter.winners.items[turn]];
      this.holder[output] = arbiter.input[arbiter.winners.items[turn]] & 7;
      this.ask(output >> 3, output & 7);
    }
  };

  /** The local output always accepts; any other asks the next router. */
  protected ask(node: number, output: number): void {
    if (output === L) {
      this.ejections.send(node);
      this.ejections.send(this.depart(node, L));
    } else {
      const next = this.mesh.neighbour(node, output);
      this.requests[next] |= 1 << opposite(output);
      this.asked.add(next);
    }
  }

  /** FLEX-4: in port order. */
  protected readonly serveRequests = (): void => {
    const count = this.asked.list();
    for (let turn = 0; turn < count; turn++) {
      const node = this.asked.items[turn];
      for (let rest = this.requests[node]; rest !== 0; rest &= rest - 1) {
        this.serve(node, lowest(rest));
      }
      this.requests[node] = 0;
      this.asked.delete(node);
    }
  };

  protected serve(node: number, port: number): void {
    const { flits } = this;
    const sender = this.mesh.neighbour(node, port);
    const from = this.holder[portIndex(sender, opposite(port))];
    const flit = this.buffers.front[portIndex(sender, from)];
    const nextHop = this.rules.nextHop(this.mesh, node, flits.dst[flit]);
    let buffer = this.filling[portIndex(node, port)];
    if (flits.isHead(flit)) {
      buffer = this.selector.select(node, port, nextHop, flits.following[flit] + 1);
      if (buffer === NONE) return this.block(node, flit, port);
      this.filling[portIndex(node, port)] = buffer;
    } else if (this.selector.freeSlots(node, buffer) <= 0) {
      return;
    }
    this.depart(sender, opposite(port));
    flits.hops[flit]++;
    this.store(node, flit, port, buffer, nextHop);
  }

  /** FLEX-5. */
  protected block(node: number, flit: number, port: number): void {
    this.counters.blockings++;
    this.tracer?.block(node, flit, port);
  }

  /** Starts the transfer of the flit that `output` asked for, and returns that flit. */
  protected depart(node: number, output: number): number {
    const link = portIndex(node, output);
    const buffer = this.holder[link];
    const flit = this.buffers.pop(portIndex(node, buffer));
    if (this.buffers.isEmpty(portIndex(node, buffer))) this.occupied[node] &= ~(1 << buffer);
    if (this.occupied[node] === 0) this.busy.delete(node);
    if (this.flits.isTail(flit)) this.holder[link] = NONE;
    this.leaving[node] |= 1 << buffer;
    this.startTransfer(node, output, buffer);
    this.counters.linkFlits[link]++;
    this.tracer?.depart(node, flit, output, 0);
    return flit;
  }

  private startTransfer(node: number, output: number, buffer: number): void {
    this.busyLinks[node] |= 1 << output;
    this.transfers.send(portIndex(node, output));
    this.transfers.send(buffer);
  }

  protected store(node: number, flit: number, port: number, buffer: number, nextHop: number): void {
    const index = portIndex(node, buffer);
    if (this.flits.isHead(flit)) this.counters.countEntry(buffer, this.selector.occupancy[index]);
    this.selector.admit(node, buffer, this.flits.isTail(flit));
    this.flits.nextHop[flit] = nextHop;
    this.buffers.push(index, flit);
    this.occupied[node] |= 1 << buffer;
    this.busy.add(node);
    this.tracer?.store(node, flit, port, buffer);
  }

  /** FLEX-6, FLEX-11: the local buffer takes the node's own packets, and only those. */
  protected readonly injectFlits = (): void => {
    const count = this.sending.list();
    for (let turn = 0; turn < count; turn++) {
      const node = this.sending.items[turn];
      if ((this.busyLinks[node] >> SOURCE) & 1 || this.selector.freeSlots(node, L) <= 0) continue;
      if (this.endpoints?.isPaused(node, this.cycle)) continue;
      const flit = this.takeFromSource(node);
      this.startTransfer(node, SOURCE, NONE);
      this.store(node, flit, L, L, this.rules.nextHop(this.mesh, node, this.flits.dst[flit]));
    }
  };

  get isStill(): boolean {
    return this.transfers.isEmpty && this.ejections.isEmpty && !this.isHeldUp;
  }

  waits(): Wait[] {
    return flexibleWaits(this);
  }
}
