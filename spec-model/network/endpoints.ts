import type { Conditions, FullPacket } from "./conditions.js";
import type { OfferEvent } from "./events.js";
import { FlitQueues } from "./flit-queues.js";
import type { Flits } from "./flits.js";
import { IndexSet } from "./index-set.js";
import type { StallSchedule } from "./stalls.js";

/** What lasts through a whole run under protocol 2, resets included. */
export interface Surroundings {
  readonly conditions: Conditions;
  readonly stalls: StallSchedule;
  readonly onOffer?: (offer: OfferEvent) => void;
}

/** Sinks that stall and sources that pause. A network has these under protocol 2 only. */
export class Endpoints {
  /** For each node: the flits that have left the local output and that its sink has yet to take. */
  private readonly waiting: FlitQueues;
  private readonly offering: IndexSet;
  /** For each node: the first cycle in which its source offers its next flit. */
  private readonly resumes: Float64Array;
  /** The latest cycle in which a sink refused a flit or a source kept one back. */
  private heldUp = -Infinity;

  constructor(
    nodes: number,
    private readonly flits: Flits,
    readonly surroundings: Surroundings,
  ) {
    this.waiting = new FlitQueues(nodes, flits);
    this.offering = new IndexSet(nodes);
    this.resumes = new Float64Array(nodes);
  }

  /** A flit comes out of a local output. */
  eject(node: number, flit: number): void {
    this.waiting.push(node, flit);
    this.offering.add(node);
  }

  hasFlitFor(node: number): boolean {
    return !this.waiting.isEmpty(node);
  }

  /** END-1: each sink is offered its oldest flit, and takes it unless it is stalled. */
  serveSinks(cycle: number, take: (node: number, flit: number) => void): void {
    const { waiting, offering, flits } = this;
    const { stalls, onOffer } = this.surroundings;
    for (const node of offering.items.subarray(0, offering.list())) {
      const flit = waiting.front[node];
      if (stalls.isStalled(node, cycle)) {
        const { packet } = flits.packetOf(flit);
        onOffer?.({ kind: "offer", cycle, node, packet, flit: flits.index[flit] });
        this.heldUp = cycle;
      } else {
        take(node, waiting.pop(node));
        if (waiting.isEmpty(node)) offering.delete(node);
      }
    }
  }

  /** END-2: the pause before the next flit runs from the cycle after this one's injection. */
  noteInjection(node: number, flit: number, cycle: number): void {
    const { pauses }: FullPacket = this.flits.packetOf(flit);
    this.resumes[node] = cycle + 1 + (pauses?.[this.flits.index[flit] + 1] ?? 0);
  }

  isPaused(node: number, cycle: number): boolean {
    if (cycle >= this.resumes[node]) return false;
    this.heldUp = cycle;
    return true;
  }

  /** Whether a stall or a pause held anything up in that cycle. */
  heldUpIn(cycle: number): boolean {
    return this.heldUp === cycle;
  }
}
