import { portIndex } from "./ports.js";
import { seqAfter } from "./serial.js";
import { SwitchAllocator, type BidOrder } from "./switch-allocator.js";

/** DancerFly's switch allocator (§4.4). It differs from iSLIP only in whom an output grants. */
export class OrderAwareAllocator extends SwitchAllocator {
  /** For each output: the bid that it grants. */
  protected readonly granted: Int32Array;

  constructor(routers: number) {
    super(routers);
    this.granted = new Int32Array(portIndex(routers, 0));
  }

  /** ALLOC-7, ALLOC-10: each output takes the lowest number among the bids of its pick's flow. */
  protected override readonly outputsGrant = (bids: number, order: BidOrder): void => {
    const { input, output, granted } = this;
    for (let bid = 0; bid < bids; bid++) {
      if (this.pickFor(bid) === (input[bid] & 7)) granted[output[bid]] = bid;
    }
    for (let bid = 0; bid < bids; bid++) {
      const best = granted[output[bid]];
      if (best !== bid && this.precedes(bid, best, order)) granted[output[bid]] = bid;
    }
    for (let bid = 0; bid < bids; bid++) {
      this.grants[input[bid]] |= +(granted[output[bid]] === bid) << (output[bid] & 7);
    }
  };

  /** Of equal numbers the pick goes first, and then the lowest input, whoever bid first. */
  protected precedes(bid: number, best: number, order: BidOrder): boolean {
    const [rival, holder] = [this.bidders.items[bid], this.bidders.items[best]];
    if (order.flowOf(rival) !== order.flowOf(holder)) return false;
    const lead = seqAfter(order.seqOf(holder), order.seqOf(rival), order.seqBits);
    if (lead !== 0) return lead > 0;
    const isPick = (this.input[best] & 7) === this.pick[this.output[best]];
    return !isPick && this.input[bid] < this.input[best];
  }
}
