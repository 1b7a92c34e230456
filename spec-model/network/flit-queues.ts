import { LIMITS } from "../limits.js";
import type { Insertion } from "../rules/reorder.js";
import type { BidOrder } from "../rules/switch-allocator.js";
import { NO_FLIT, type Flits } from "./flits.js";

/** Numbered queues of flits, as linked lists, so that an empty buffer costs no memory. */
export class FlitQueues implements BidOrder {
  readonly front: Int32Array;
  private readonly back: Int32Array;
  private readonly firstFlits = new Int32Array(LIMITS.depth + 1);

  constructor(
    queues: number,
    private readonly flits: Flits,
  ) {
    this.front = new Int32Array(queues);
    this.back = new Int32Array(queues);
  }

  isEmpty(queue: number): boolean {
    return this.front[queue] === NO_FLIT;
  }

  /** A queue bids for its front flit. */
  flowOf(queue: number): number {
    return this.flits.flow[this.front[queue]];
  }

  seqOf(queue: number): number {
    return this.flits.seq[this.front[queue]];
  }

  get seqBits(): number {
    return this.flits.seqBits;
  }

  /** REORDER-1. */
  push(queue: number, flit: number): void {
    this.flits.next[flit] = NO_FLIT;
    if (this.isEmpty(queue)) this.front[queue] = flit;
    else this.flits.next[this.back[queue]] = flit;
    this.back[queue] = flit;
  }

  pushFront(queue: number, flit: number): void {
    if (this.isEmpty(queue)) this.back[queue] = flit;
    this.flits.next[flit] = this.front[queue];
    this.front[queue] = flit;
  }

  pop(queue: number): number {
    const flit = this.front[queue];
    this.front[queue] = this.flits.next[flit];
    return flit;
  }

  /** REORDER-6: call when a tail has been pushed. Packets move whole, in one queue (REORDER-7). */
  reorder(queue: number, insert: Insertion): void {
    const { next } = this.flits;
    const packets = this.firstFlits;
    let count = 0;
    for (let flit = this.front[queue]; flit !== NO_FLIT; flit = next[this.tailOf(flit)]) {
      packets[count++] = flit;
    }
    insert(packets, count, this.flits);
    packets[count] = NO_FLIT;
    this.front[queue] = packets[0];
    for (let place = 0; place < count; place++) {
      this.back[queue] = this.tailOf(packets[place]);
      next[this.back[queue]] = packets[place + 1];
    }
  }

  private tailOf(first: number): number {
    let flit = first;
    while (!this.flits.isTail(flit)) flit = this.flits.next[flit];
    return flit;
  }

  /** The flits of a queue, front first. */
  list(queue: number): number[] {
    const list = [];
    for (let flit = this.front[queue]; flit !== NO_FLIT; flit = this.flits.next[flit]) {
      list.push(flit);
    }
    return list;
  }
}
