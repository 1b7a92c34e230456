/**
 * VC-18: a queue before each link, for a router that makes more in a cycle than the link carries.
 * One message leaves it in each cycle. What one step of the router adds to a queue is one message.
 */
export class LinkQueues {
  /** For each queue: the step that made its last message, and the cycle in which that leaves. */
  private readonly lastStep: Float64Array;
  private readonly lastLeaves: Float64Array;
  /** For each entry: the cycle in which it leaves, its item, and the VC that it is bound for. */
  private readonly entries: number[] = [];
  private used = 0;

  constructor(queues: number) {
    this.lastStep = new Float64Array(queues).fill(-1);
    this.lastLeaves = new Float64Array(queues).fill(-1);
  }

  get isEmpty(): boolean {
    return this.used === 0;
  }

  /** The messages in a queue during a cycle. */
  length(queue: number, cycle: number): number {
    return Math.max(0, this.lastLeaves[queue] + 1 - cycle);
  }

  add(queue: number, step: number, cycle: number, item: number, target: number): void {
    if (this.lastStep[queue] !== step) this.lastLeaves[queue] = cycle + this.length(queue, cycle);
    this.lastStep[queue] = step;
    this.keep(this.lastLeaves[queue], item, target);
  }

  /** Call as each cycle ends. */
  release(cycle: number, send: (item: number, target: number) => void): void {
    const { entries, used } = this;
    this.used = 0;
    for (let at = 0; at < used; at += 3) {
      if (entries[at] <= cycle) send(entries[at + 1], entries[at + 2]);
      else this.keep(entries[at], entries[at + 1], entries[at + 2]);
    }
  }

  private keep(leaves: number, item: number, target: number): void {
    this.entries[this.used++] = leaves;
    this.entries[this.used++] = item;
    this.entries[this.used++] = target;
  }
}
