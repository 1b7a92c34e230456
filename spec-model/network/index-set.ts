import type { IntList } from "../rules/int-list.js";

/** A set of nodes or VCs that is quick to walk when it is sparse, so that idle ones cost little. */
export class IndexSet {
  /** After `list`: the members, in rising order. */
  readonly items: Int32Array;
  /** A word's first index is its top bit. */
  private readonly words: Int32Array;

  constructor(size: number) {
    this.items = new Int32Array(size);
    this.words = new Int32Array((size + 31) >> 5);
  }

  add(index: number): void {
    this.words[index >> 5] |= 1 << ~index;
  }

  delete(index: number): void {
    this.words[index >> 5] &= ~(1 << ~index);
  }

  /** Copies the members to `items` and returns their number. The set may then change. */
  list(items: Int32Array = this.items): number {
    let count = 0;
    for (let word = 0; word < this.words.length; word++) {
      for (let rest = this.words[word]; rest !== 0; rest ^= 1 << ~Math.clz32(rest)) {
        items[count++] = (word << 5) + Math.clz32(rest);
      }
    }
    return count;
  }

  /** Sorts a list with no repeats in linear time, by way of this set, which must be empty. */
  sort({ items, count }: IntList): void {
    // A short list is not worth a walk over every word.
    if (count < this.words.length >> 4) return void items.subarray(0, count).sort();
    for (let turn = 0; turn < count; turn++) this.add(items[turn]);
    this.list(items);
    this.words.fill(0);
  }
}
