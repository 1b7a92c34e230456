import type { LogRecord } from "../../spec-model/conformance/records.js";
import { hasOrderAwareBuffer, isFlexible } from "../../spec-model/network/config.js";
import type { DepartEvent, StoreEvent } from "../../spec-model/network/events.js";
import { LIMITS } from "../../spec-model/limits.js";
import { portIndex } from "../../spec-model/rules/ports.js";
import { insertInOrder } from "../../spec-model/rules/reorder.js";
import type { TraceIndex } from "./trace-index.js";

/** A network after some cycle's events. The values are never changed, so a copy can be shallow. */
export interface NetworkState {
  /** By `queueKey`: the stores of the flits in a buffer, front first. */
  readonly queues: Map<number, readonly StoreEvent[]>;
  /** By `queueKey`: slots whose flits have left, and that are not free yet. */
  readonly leaving: Map<number, number>;
  /** By flit: the buffer that it was last stored in, until it leaves. */
  readonly places: Map<number, number>;
  /** By flit: a departure that has not reached the next buffer or the sink. */
  readonly onLinks: Map<number, DepartEvent>;
  /** By node: packets created and not yet injected. */
  readonly waiting: Map<number, number>;
  /** By packet, from its injection (its creation, if none is logged) to its tail's delivery. */
  readonly underWay: Map<number, true>;
}

export function queueKey(node: number, port: number, vc: number): number {
  return portIndex(node, port) * LIMITS.vcs + vc;
}

export function nodeOfQueue(key: number): number {
  return Math.floor(key / LIMITS.vcs) >> 3;
}

/** Records between two kept states, at least: it bounds the work of a jump. */
const SNAPSHOT_GAP = 4000;

/** Works out the state after any cycle. A log that breaks the rules is shown as it is. */
export class Replay {
  /** The most flits that one buffer ever holds. */
  peakOccupancy = 0;
  private readonly snapshots: { applied: number; state: NetworkState }[] = [];
  private state: NetworkState = copyOf();
  private applied = 0;

  constructor(private readonly index: TraceIndex) {
    do {
      const { places, underWay } = this.state;
      this.snapshots.push({ applied: this.applied, state: copyOf(this.state) });
      // A gap that grows with the state keeps all the snapshots no larger than the trace.
      const gap = Math.max(SNAPSHOT_GAP, 4 * (places.size + underWay.size));
      this.advance(Math.min(index.records.length, this.applied + gap));
    } while (this.applied < index.records.length);
  }

  /** The result holds until the next call. */
  after(cycle: number): NetworkState {
    const wanted = this.index.countBefore(cycle + 1);
    const nearest = this.snapshots.findLast(({ applied }) => applied <= wanted);
    if (nearest && (wanted < this.applied || nearest.applied > this.applied)) {
      this.state = copyOf(nearest.state);
      this.applied = nearest.applied;
    }
    this.advance(wanted);
    return this.isResetBefore(cycle) ? copyOf() : this.state;
  }

  private advance(to: number): void {
    for (; this.applied < to; this.applied++) {
      const record = this.index.records[this.applied];
      if (this.isResetBefore(record.cycle)) this.state = copyOf();
      this.apply(record);
    }
  }

  /** END-3: whether a reset has begun by `cycle`, since the last record that was applied. */
  private isResetBefore(cycle: number): boolean {
    const { hindrances, records } = this.index;
    const last = this.applied > 0 ? records[this.applied - 1].cycle : cycle;
    return last < cycle && hindrances.resetsBy(last) < hindrances.resetsBy(cycle);
  }

  private apply(record: LogRecord): void {
    const { index, state } = this;
    switch (record.kind) {
      case "packet":
        if (index.logs("inject")) count(state.waiting, record.src, 1);
        else state.underWay.set(record.packet, true);
        return;
      case "inject":
        if (record.flit !== 0) return;
        count(state.waiting, record.node, -1);
        state.underWay.set(record.packet, true);
        return;
      case "store":
        return this.store(record);
      case "depart":
        return this.depart(record);
      case "free":
        return count(state.leaving, this.keyOf(record), -1);
      case "deliver":
        this.takeOut(flitKey(record));
        state.onLinks.delete(flitKey(record));
        if (this.isTail(record)) state.underWay.delete(record.packet);
    }
  }

  private store(event: StoreEvent): void {
    const { queues, places, onLinks, leaving } = this.state;
    const key = this.keyOf(event);
    // Routers log in any order within a cycle, so the departure upstream may be yet to come.
    const left = this.takeOut(flitKey(event));
    if (left !== undefined) this.holdSlot(left, event.cycle);
    onLinks.delete(flitKey(event));
    places.set(flitKey(event), key);
    const queue = [...(queues.get(key) ?? []), event];
    const sorts = hasOrderAwareBuffer(this.index.trace.parameters) && this.isTail(event);
    queues.set(key, sorts && queue.length > 2 ? this.inOrder(queue) : queue);
    this.peakOccupancy = Math.max(this.peakOccupancy, queue.length + (leaving.get(key) ?? 0));
  }

  private depart(event: DepartEvent): void {
    const { places, onLinks } = this.state;
    const place = places.get(flitKey(event));
    if (place !== undefined && nodeOfQueue(place) !== event.node) return;
    this.takeOut(flitKey(event));
    if (place !== undefined) this.holdSlot(place, event.cycle);
    onLinks.set(flitKey(event), event);
  }

  /** Before its first cycle a trace has no frees, so no slot could be given back. */
  private holdSlot(key: number, cycle: number): void {
    const { index, state } = this;
    if (!index.logs("free") || !index.logs("depart") || cycle < index.firstCycle) return;
    count(state.leaving, key, 1);
  }

  /** Takes a flit from its buffer, if it is in one, and returns that buffer. */
  private takeOut(flit: number): number | undefined {
    const { queues, places } = this.state;
    const key = places.get(flit);
    if (key === undefined) return undefined;
    places.delete(flit);
    const rest = (queues.get(key) ?? []).filter((stored) => flitKey(stored) !== flit);
    if (rest.length > 0) queues.set(key, rest);
    else queues.delete(key);
    return key;
  }

  /** A log does not say where an insertion put its packet, so this applies REORDER-2. */
  private inOrder(queue: readonly StoreEvent[]): StoreEvent[] {
    const ids = [...new Set(queue.map(({ packet }) => packet))];
    const packets = ids.map((id) => this.index.packets.get(id));
    const order = Int32Array.from(ids.keys());
    insertInOrder(order, ids.length, {
      flow: Int32Array.from(packets, (packet) => packet?.flow ?? -1),
      seq: Int32Array.from(packets, (packet) => packet?.seq ?? 0),
    });
    return [...order].flatMap((place) => queue.filter(({ packet }) => packet === ids[place]));
  }

  private keyOf({ node, port, buffer }: { node: number; port: number; buffer: number }): number {
    const flexible = isFlexible(this.index.trace.parameters);
    return flexible ? queueKey(node, buffer, 0) : queueKey(node, port, buffer);
  }

  private isTail({ packet, flit }: { packet: number; flit: number }): boolean {
    return flit >= (this.index.packets.get(packet)?.flits ?? 1) - 1;
  }
}

function flitKey({ packet, flit }: { packet: number; flit: number }): number {
  return packet * LIMITS.packetFlits + flit;
}

function count(counts: Map<number, number>, key: number, change: number): void {
  const total = (counts.get(key) ?? 0) + change;
  if (total > 0) counts.set(key, total);
  else counts.delete(key);
}

function copyOf(state?: NetworkState): NetworkState {
  return {
    queues: new Map(state?.queues),
    leaving: new Map(state?.leaving),
    places: new Map(state?.places),
    onLinks: new Map(state?.onLinks),
    waiting: new Map(state?.waiting),
    underWay: new Map(state?.underWay),
  };
}
