/** A few 32-bit words for each flow seen, in one open-addressed array. */
export class FlowTable {
  /** A slot is the flow's id, whether the slot is in use, then the flow's words. */
  words: Int32Array;
  size = 0;
  /** Only there so that the optimiser keeps the reads of `prefetch`. */
  private fetched = 0;
  private bits = 8;
  private readonly width: number;

  constructor(wordsPerFlow: number) {
    this.width = wordsPerFlow + 2;
    this.words = new Int32Array(this.width << this.bits);
  }

  /** The index in `words` of the flow's first word, 0 at first. It holds until the next call. */
  find(flow: number): number {
    let slot = this.probe(flow | 0);
    if (this.words[slot + 1] === 0) {
      if (++this.size > 3 << (this.bits - 2)) {
        this.grow();
        slot = this.probe(flow | 0);
      }
      this.words[slot] = flow;
      this.words[slot + 1] = 1;
    }
    return slot + 2;
  }

  /** Reads a flow's slot into the cache. Done for many flows in a row, their misses overlap. */
  prefetch(flow: number): void {
    this.fetched |= this.words[this.home(flow)];
  }

  /** Forgets a flow that `find` has seen. The run of slots after it is entered anew. */
  delete(flow: number): void {
    const { words, width } = this;
    let slot = this.probe(flow | 0);
    words.fill(0, slot, slot + width);
    this.size--;
    while (words[(slot = (slot + width) % words.length) + 1] !== 0) {
      const moved = words.slice(slot, slot + width);
      words.fill(0, slot, slot + width);
      words.set(moved, this.probe(moved[0]));
    }
  }

  private home(key: number): number {
    return (Math.imul(key, 0x9e3779b1) >>> (32 - this.bits)) * this.width;
  }

  private probe(key: number): number {
    const { words, width } = this;
    let slot = this.home(key);
    while (words[slot + 1] !== 0 && words[slot] !== key) {
      slot += width;
      if (slot === words.length) slot = 0;
    }
    return slot;
  }

  private grow(): void {
    const { words: old, width } = this;
    this.words = new Int32Array(width * 2 ** ++this.bits);
    for (let slot = 0; slot < old.length; slot += width) {
      if (old[slot + 1] === 0) continue;
      const moved = this.probe(old[slot]);
      for (let word = 0; word < width; word++) this.words[moved + word] = old[slot + word];
    }
  }
}
