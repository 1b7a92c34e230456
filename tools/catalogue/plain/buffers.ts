import { L } from "../../../spec-model/rules/ports.js";
import type { Build, Fabric, Flit, Lane, Queue } from "./parts.js";

/** The half of a plain router that holds flits: its queues, and its counts of the slots beyond. */
export class Buffers {
  /** By port, then by VC. */
  readonly queues: Queue[][];
  readonly lanes: Lane[][];
  /** The queues that hold a flit. */
  protected occupied: Queue[] = [];
  /** Flits that came in this cycle to an empty queue, and may yet bypass it. */
  protected readonly passing = new Map<Queue, Flit>();

  constructor(
    readonly node: number,
    protected readonly fabric: Fabric,
    protected readonly build: Build,
  ) {
    const everyVc = <Item>(make: (port: number, vc: number) => Item): Item[][] =>
      Array.from({ length: L + 1 }, (_, port) =>
        Array.from({ length: fabric.vcs }, (_, vc) => make(port, vc)),
      );
    this.queues = everyVc((port, vc) => ({ port, vc, flits: [], lane: undefined, since: 0 }));
    this.lanes = everyVc((port, vc) => ({ port, vc, isOwned: false, used: 0 }));
  }

  protected get cycle(): number {
    return this.fabric.cycle;
  }

  reset(): void {
    for (const queue of this.queues.flat()) Object.assign(queue, { flits: [], lane: undefined });
    for (const lane of this.lanes.flat()) Object.assign(lane, { isOwned: false, used: 0 });
    this.occupied = [];
    this.passing.clear();
  }

  receive(queue: Queue, flit: Flit): void {
    const isFirst = queue.flits.push(flit) === 1;
    if (isFirst) {
      queue.since = this.cycle;
      this.occupied.push(queue);
    }
    if (isFirst && this.build.bypass) this.passing.set(queue, flit);
    else this.logStore(queue, flit);
  }

  /** Call as a cycle ends. */
  storeThoseLeft(): void {
    if (this.passing.size === 0) return;
    for (const [queue, flit] of this.passing) this.logStore(queue, flit);
    this.passing.clear();
  }

  /** Takes the front flit out of a queue, and gives its slot back. */
  protected remove(queue: Queue): void {
    const { flit } = queue.flits.shift() as Flit;
    queue.since = this.cycle;
    if (queue.flits.length === 0) this.occupied.splice(this.occupied.indexOf(queue), 1);
    if (queue.port !== L) this.fabric.sendCredit(this.node, queue);
    if (this.passing.delete(queue) || flit < 0) return;
    const { cycle, node } = this;
    this.fabric.log({ kind: "free", cycle, node, port: queue.port, buffer: this.bufferOf(queue) });
  }

  takeCredit(lane: Lane): void {
    lane.used--;
  }

  /** The flits that may still be sent to the next router on a lane. */
  protected roomBeyond(lane: Lane): number {
    const { depth } = this.fabric;
    if (!this.build.sharedBuffers) return depth - lane.used;
    // Each VC keeps one slot for itself, or the others could shut it out for ever.
    const spare = this.lanes[lane.port].reduce((sum, { used }) => sum + depth - (used || 1), 0);
    return spare + Number(lane.used === 0);
  }

  protected roomAtSource(queue: Queue): number {
    return (this.build.localDepth ?? this.fabric.depth) - queue.flits.length;
  }

  /** Of a port's VCs that a head may take, the one with the most room, if any has room. */
  protected roomiest<Vc extends Lane | Queue>(
    vcs: readonly Vc[],
    head: Flit,
    roomOf: (vc: Vc) => number,
  ): Vc | undefined {
    let best: Vc | undefined;
    let most = 0;
    for (const each of vcs) {
      const room = this.mayTake(head, each) ? roomOf(each) : 0;
      if (room > most) [best, most] = [each, room];
    }
    return best;
  }

  /** Each class has a block of neighbouring VCs. */
  protected mayTake(head: Flit, { vc }: Lane | Queue): boolean {
    const { classes, vcs } = this.fabric;
    if (vcs < classes) return vc === head.class % vcs;
    return Math.floor((vc * classes) / vcs) === head.class;
  }

  private logStore(queue: Queue, { packet, flit }: Flit): void {
    if (flit < 0) return;
    const [{ cycle, node }, buffer] = [this, this.bufferOf(queue)];
    this.fabric.log({ kind: "store", cycle, node, packet, flit, port: queue.port, buffer });
  }

  private bufferOf({ port, vc }: Queue): number {
    return this.fabric.namesBuffersByPort ? port : vc;
  }
}
