import { Mesh } from "../rules/mesh.js";
import type { NetworkConfig } from "./config.js";
import { Counters } from "./counters.js";
import { Endpoints, type Surroundings } from "./endpoints.js";
import type { TraceEvent } from "./events.js";
import { FlitQueues } from "./flit-queues.js";
import { Flits } from "./flits.js";
import { IndexSet } from "./index-set.js";
import type { Packet } from "./packet.js";
import { Tracer } from "./tracer.js";

export interface Observer {
  readonly onEvent?: (event: TraceEvent) => void;
  /** A packet's tail has arrived. `injected` is the cycle in which its head left the source. */
  readonly onDelivery?: (packet: Packet, arrival: number, injected: number, hops: number) => void;
}

/** One buffer of one router. Only a VC router's has a `vc`. */
export interface BufferName {
  readonly node: number;
  readonly port: number;
  readonly vc?: number;
}

/** The packet at the front of a buffer cannot move until one of `waitsFor` does. */
export interface Wait {
  readonly buffer: BufferName;
  readonly packet: number;
  readonly waitsFor: readonly BufferName[];
}

export type Phase = () => void;

/** What both router families share: the mesh, its sources and its sinks. */
export abstract class Network<Config extends NetworkConfig = NetworkConfig> {
  /** The cycle that the next `step` runs. */
  cycle = 0;
  /** Packets whose tails are still at their sources. */
  backlog = 0;
  readonly mesh: Mesh;
  readonly counters: Counters;
  readonly flits: Flits;
  protected readonly tracer: Tracer | undefined;
  /** For each node: the next flit to inject, then the head of each later packet. */
  protected readonly sources: FlitQueues;
  protected readonly sending: IndexSet;
  /** Only under protocol 2. */
  protected endpoints: Endpoints | undefined;
  private cyclePhases: Phase[] | undefined;
  private readonly onDelivery: Observer["onDelivery"];

  constructor(
    readonly config: Config,
    observer: Observer,
  ) {
    this.mesh = Mesh.parse(config.mesh);
    this.flits = new Flits(256 + 32 * this.mesh.nodes);
    this.counters = new Counters(this.mesh.nodes, config.depth);
    this.tracer = observer.onEvent && new Tracer(this.flits, observer.onEvent);
    this.onDelivery = observer.onDelivery;
    this.sources = new FlitQueues(this.mesh.nodes, this.flits);
    this.sending = new IndexSet(this.mesh.nodes);
  }

  /** Puts the network under protocol 2. Call it before the first step. */
  surround(surroundings: Surroundings): void {
    this.endpoints = new Endpoints(this.mesh.nodes, this.flits, surroundings);
    this.flits.seqBits = surroundings.conditions.seqBits;
    if (this.tracer) this.tracer.widths = surroundings.conditions;
  }

  /** Creates a packet in the cycle about to run. */
  offer(packet: Packet): void {
    this.sources.push(packet.src, this.flits.make(packet, 0));
    this.sending.add(packet.src);
    this.backlog++;
  }

  /** Runs one cycle. */
  step(): void {
    if (this.tracer) this.tracer.cycle = this.cycle;
    for (const phase of (this.cyclePhases ??= this.phases())) phase();
    this.cycle++;
  }

  /** Every packet offered has been delivered. */
  get isEmpty(): boolean {
    return this.flits.live === 0;
  }

  /** After a step: nothing more will change unless a packet is offered. If not empty, a deadlock. */
  abstract get isStill(): boolean;

  /** After a step: a stall or a pause held something up, and will end by itself. */
  protected get isHeldUp(): boolean {
    return this.endpoints?.heldUpIn(this.cycle - 1) ?? false;
  }

  /** What the front packet of each occupied buffer needs. */
  abstract waits(): Wait[];

  /** The phases of a cycle, in order. */
  protected abstract phases(): Phase[];

  /** Takes the next flit from a source: one packet after another, each in flit order. */
  protected takeFromSource(node: number): number {
    const { flits, sources } = this;
    const flit = sources.pop(node);
    if (flits.isHead(flit)) flits.injected[flit] = this.cycle;
    if (flits.isTail(flit)) {
      this.backlog--;
      if (sources.isEmpty(node)) this.sending.delete(node);
    } else {
      const following = flits.make(flits.packetOf(flit), flits.index[flit] + 1);
      flits.injected[following] = flits.injected[flit];
      sources.pushFront(node, following);
    }
    this.endpoints?.noteInjection(node, flit, this.cycle);
    this.tracer?.inject(node, flit);
    return flit;
  }

  protected deliver(node: number, flit: number): void {
    const { flits } = this;
    this.counters.flitsDelivered++;
    this.tracer?.deliver(node, flit);
    if (flits.isTail(flit)) {
      this.onDelivery?.(flits.packetOf(flit), this.cycle, flits.injected[flit], flits.hops[flit]);
    }
    flits.release(flit);
  }
}
