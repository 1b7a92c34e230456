/**
 * Blackman and Vigna's xoshiro128**, seeded through a 32-bit mix of a counter. The stream of a
 * seed is released behaviour: it must never change.
 */
export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    for (let word = 0; word < 4; word++) {
      let mixed = (seed + Math.imul(word + 1, 0x9e3779b9)) | 0;
      mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
      mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
      this.state[word] = mixed ^ (mixed >>> 16);
    }
  }

  /** 32 random bits, unsigned. */
  word(): number {
    const state = this.state;
    const second = state[1];
    const third = state[2] ^ state[0];
    const fourth = state[3] ^ second;
    state[0] ^= fourth;
    state[1] = second ^ third;
    state[2] = third ^ (second << 9);
    state[3] = rotate(fourth, 11);
    return Math.imul(rotate(Math.imul(second, 5), 7), 9) >>> 0;
  }

  /** At least 0 and less than 1. */
  fraction(): number {
    return this.word() * 2 ** -32;
  }

  /** A whole number from 0 to `bound` − 1. */
  below(bound: number): number {
    return (this.fraction() * bound) | 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const order = [...items];
    for (let last = order.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [order[last], order[other]] = [order[other], order[last]];
    }
    return order;
  }
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}
