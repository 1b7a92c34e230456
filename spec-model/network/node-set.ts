/** A set of nodes that is quick to walk when it is sparse, so that idle routers cost nothing. */
export class NodeSet {
  /** After `list`: the members, in rising order. */
  readonly nodes: Int32Array;
  /** A word's first node is its top bit. */
  private readonly words: Int32Array;

  constructor(size: number) {
    this.nodes = new Int32Array(size);
    this.words = new Int32Array((size + 31) >> 5);
  }

  add(node: number): void {
    this.words[node >> 5] |= 1 << ~node;
  }

  delete(node: number): void {
    this.words[node >> 5] &= ~(1 << ~node);
  }

  /** Copies the members to `nodes` and returns their number. The set may then change. */
  list(): number {
    let count = 0;
    for (let word = 0; word < this.words.length; word++) {
      for (let rest = this.words[word]; rest !== 0; rest ^= 1 << ~Math.clz32(rest)) {
        this.nodes[count++] = (word << 5) + Math.clz32(rest);
      }
    }
    return count;
  }
}
