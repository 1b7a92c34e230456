import { doubled } from "./flits.js";

/** Integers that come out, in order, a fixed number of cycles after they go in. */
export class DelayLine {
  private items: Int32Array;
  /** Counts of items ever put and taken, which may wrap. */
  private put = 0;
  private taken = 0;
  /** The value of `put` as each of the last `delay` cycles ended. */
  private readonly marks: Int32Array;
  private turn = 0;

  /** @param room Items to make room for at first. */
  constructor(
    readonly delay: number,
    room: number = 256,
  ) {
    this.items = new Int32Array(2 ** Math.ceil(Math.log2(room)));
    this.marks = new Int32Array(delay);
  }

  get isEmpty(): boolean {
    return this.put === this.taken;
  }

  send(item: number): void {
    if (((this.put - this.taken) | 0) === this.items.length) this.grow();
    this.items[this.put & (this.items.length - 1)] = item;
    this.put = (this.put + 1) | 0;
  }

  /** Call once as each cycle starts. Returns how many items are due; `take` each of them. */
  advance(): number {
    this.marks[this.turn] = this.put;
    if (++this.turn === this.delay) this.turn = 0;
    return (this.marks[this.turn] - this.taken) | 0;
  }

  take(): number {
    const item = this.items[this.taken & (this.items.length - 1)];
    this.taken = (this.taken + 1) | 0;
    return item;
  }

  /** With the ring in both halves, every item is where the wider mask looks for it. */
  private grow(): void {
    const ring = this.items;
    this.items = doubled(ring);
    this.items.set(ring, ring.length);
  }
}
