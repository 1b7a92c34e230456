import { L } from "../../../spec-model/rules/ports.js";
import { Buffers } from "./buffers.js";
import type { Flit, Lane, Queue } from "./parts.js";

const [WON, DISCARDED] = [1, 2];

/** An input's bid for an output. */
export interface Bid {
  readonly queue: Queue;
  readonly output: number;
}

/** A router of one stage, which serves the longest wait first. Override a method to alter it. */
export class Router extends Buffers {
  /** The register from which the sink is offered its flit. */
  protected ejected: Flit | undefined;
  /** The queue that the source's packet is going into, and its header flits still to be made. */
  protected filling: Queue | undefined;
  private headersDue = 0;
  /** For each output, and last for the source: the cycle from which its link is free. */
  protected readonly freeFrom: number[] = Array<number>(L + 2).fill(0);
  private readonly routed = new Map<Queue, { head: Flit; ports: readonly number[] }>();

  override reset(): void {
    super.reset();
    this.ejected = this.filling = undefined;
    this.freeFrom.fill(0);
  }

  /** The flit on offer to the sink in this cycle. */
  offer(): Flit | undefined {
    return this.ejected;
  }

  /** The sink's answer to an offer. */
  answer(isTaken: boolean): void {
    if (isTaken) this.ejected = undefined;
  }

  /** The source offers a flit. Returns whether it is taken. */
  inject(flit: Flit): boolean {
    if (!this.filling) {
      this.filling = this.roomiest(this.queues[L], flit, (queue) => this.roomAtSource(queue));
      this.headersDue = this.build.headerFlits;
    }
    const { filling, cycle, node } = this;
    if (!filling || this.roomAtSource(filling) <= 0 || this.freeFrom[L + 1] > cycle) return false;
    this.freeFrom[L + 1] = cycle + this.build.cyclesPerFlit;
    if (this.headersDue > 0) {
      this.receive(filling, { ...flit, flit: -this.headersDue--, isTail: false });
      return false;
    }
    if (flit.isTail) this.filling = undefined;
    this.fabric.log({ kind: "inject", cycle, node, packet: flit.packet, flit: flit.flit });
    this.receive(filling, this.pack(flit));
    return true;
  }

  /** A flit as the router's own format holds it. */
  protected pack(flit: Flit): Flit {
    return flit;
  }

  step(): void {
    if (this.occupied.length === 0) return;
    const bids: Bid[] = [];
    for (const queue of this.inTurn([...this.occupied])) {
      if (!queue.lane) this.allocate(queue);
      const output = this.outputOf(queue);
      if (output === undefined || this.freeFrom[output] > this.cycle) continue;
      if (bids.some((bid) => bid.queue.port === queue.port && bid.output === output)) continue;
      bids.push({ queue, output });
    }
    const grants = this.grant(bids);
    for (const bid of bids) this.logBid(bid, grants.includes(bid));
    for (const { queue } of grants) if (queue.lane) this.forward(queue, queue.lane);
  }

  protected inTurn(queues: Queue[]): Queue[] {
    return queues.sort((a, b) => a.since - b.since);
  }

  protected route(head: Flit, from: number): readonly number[] {
    return this.build.routes(this.fabric.mesh, this.node, from, head);
  }

  /** A head takes the unowned VC with the most room, at any of the outputs that it may use. */
  protected allocate(queue: Queue): void {
    const [head] = queue.flits;
    let routed = this.routed.get(queue);
    if (routed?.head !== head) {
      this.routed.set(queue, (routed = { head, ports: this.route(head, queue.port) }));
    }
    const { ports } = routed;
    const lanes = ports.length === 1 ? this.lanes[ports[0]] : ports.flatMap((to) => this.lanes[to]);
    queue.lane = this.roomiest(lanes, head, (lane) => (lane.isOwned ? 0 : this.room(lane)));
    if (queue.lane) queue.lane.isOwned = true;
  }

  protected room(lane: Lane): number {
    return lane.port === L ? Number(!this.ejected) : this.roomBeyond(lane);
  }

  /** The output that a queue bids for. A speculative head bids only now and then, to starve none. */
  private outputOf(queue: Queue): number | undefined {
    if (queue.lane) return this.room(queue.lane) > 0 ? queue.lane.port : undefined;
    const speculates = this.build.speculative && (this.cycle - queue.since) % 16 === 0;
    return speculates ? this.routed.get(queue)?.ports[0] : undefined;
  }

  /** Each bid in turn is granted, if its output is free and its input has a way out left. */
  protected grant(bids: readonly Bid[]): Bid[] {
    const grants: Bid[] = [];
    for (const bid of bids) {
      const fromInput = grants.filter(({ queue }) => queue.port === bid.queue.port).length;
      const isTaken = grants.some(({ output }) => output === bid.output);
      if (!isTaken && fromInput < this.build.speedup) grants.push(bid);
    }
    return grants;
  }

  protected forward(queue: Queue, lane: Lane): void {
    const [{ cycle, node }, [front], { port, vc }] = [this, queue.flits, lane];
    const { packet, flit } = front;
    if (flit >= 0) this.fabric.log({ kind: "depart", cycle, node, packet, flit, port, vc });
    this.remove(queue);
    if (front.isTail) this.release(queue);
    this.freeFrom[port] = cycle + this.build.cyclesPerFlit;
    this.send(lane, front);
  }

  protected release(queue: Queue): void {
    if (queue.lane) queue.lane.isOwned = false;
    queue.lane = undefined;
  }

  protected send(lane: Lane, flit: Flit): void {
    if (lane.port !== L) {
      lane.used++;
      this.fabric.sendFlit(this.node, lane, flit);
    } else if (flit.flit >= 0) {
      this.ejected = flit;
    }
  }

  private logBid({ queue, output }: Bid, isGranted: boolean): void {
    const [{ cycle, node }, { port }, [{ packet, flit }]] = [this, queue, queue.flits];
    const won = isGranted ? (queue.lane ? WON : DISCARDED) : 0;
    if (flit >= 0) this.fabric.log({ kind: "bid", cycle, node, packet, flit, port, output, won });
  }
}
