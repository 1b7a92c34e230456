/** What a watch log has said of one packet. BookSim2 numbers flits through the whole run. */
export class WatchedPacket {
  first = Infinity;
  last = -Infinity;
  /** Its flits that were watched as they were made. */
  watched = 0;
  dst: number | undefined;
  /** The farthest router that its head is known to reach. */
  reached: number;
  isRetired = false;
  private lacksHead = false;
  private retired: { flit: number; cycle: number } | undefined;

  /** @param isWatchedWhole False if its flits were watched one by one, and so perhaps not all. */
  constructor(
    readonly id: number,
    readonly cycle: number,
    readonly src: number,
    readonly isWatchedWhole: boolean,
  ) {
    this.reached = src;
  }

  enqueue(flit: number): void {
    this.first = Math.min(this.first, flit);
    this.last = Math.max(this.last, flit);
    this.watched++;
  }

  /** Only a head has a destination, so a first flit without one shows that the head is missing. */
  retireFlit(flit: number, dst: number, cycle: number): void {
    if (dst >= 0) this.dst = dst;
    else if (flit === this.first) this.lacksHead = true;
    this.retired = { flit, cycle };
  }

  /** A packet retires with its tail, so if its last flit went earlier, the tail is missing. */
  retire(dst: number, cycle: number): void {
    if (this.retired?.flit === this.last && this.retired.cycle < cycle) this.last++;
    this.dst = dst;
    this.isRetired = true;
  }

  /** The id of its head, and its length. @param after The id that follows the packet before it. */
  span(after: number): { head: number; flits: number } {
    if (this.first > this.last) return { head: after, flits: 1 };
    const head = this.first - Number(this.lacksHead);
    return { head, flits: this.last - head + 1 };
  }

  get canBeJudged(): boolean {
    return this.isWatchedWhole || (this.isRetired && this.span(0).flits === this.watched);
  }
}

/** Finds a flit's packet, from two numbers a packet. */
export class FlitIds {
  /** The id that follows the last packet's. */
  end = 0;
  private readonly heads: number[] = [];
  private readonly packets: (number | undefined)[] = [];

  /** @param packet Undefined for one that is passed over. */
  add(head: number, flits: number, packet: number | undefined): void {
    this.heads.push(head);
    this.packets.push(packet);
    this.end = head + flits;
  }

  find(id: number): { packet: number; flit: number } | undefined {
    let [low, high] = [0, this.heads.length];
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.heads[middle] <= id) low = middle;
      else high = middle;
    }
    const packet = this.packets[low];
    return packet === undefined || id < this.heads[low]
      ? undefined
      : { packet, flit: id - this.heads[low] };
  }
}
