/** A list of integers with a fixed capacity, for work that is refilled in every cycle. */
export class IntList {
  count = 0;
  readonly items: Int32Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity + 1);
  }

  add(item: number): void {
    this.items[this.count++] = item;
  }

  /** Adds the item if `yes` is 1, and not if it is 0. It has no branch to mispredict. */
  addIf(yes: number, item: number): void {
    this.items[this.count] = item;
    this.count += yes;
  }

  /** Empties the list and returns how many items it had. They can be read while it is refilled. */
  drain(): number {
    const { count } = this;
    this.count = 0;
    return count;
  }
}
