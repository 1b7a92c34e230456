import { IntList } from "../rules/int-list.js";
import type { OutputVcs } from "../rules/output-vcs.js";
import { roundRobin } from "../rules/round-robin.js";
import { seqAfter } from "../rules/serial.js";
import type { BidOrder } from "../rules/switch-allocator.js";

const NO_BID = -1;

/**
 * VC-14: the switch allocator when an input port has several lanes into the switch. A bidder is an
 * input VC, by its `vcIndex`, and a lane has the index of its first VC.
 */
export class LaneAllocator {
  /** For each bid of this step: its input VC, its input port and its output port. */
  readonly bidders: IntList;
  readonly input: Int32Array;
  readonly output: Int32Array;
  /** After `allocate`: the bids that won, by number. */
  readonly winners: IntList;
  /** For each input VC: its lane. For each lane and output: its bid. */
  private readonly laneOf: Int32Array;
  private readonly bidAt: Int32Array;
  /** For each lane: its two pointers, and the set of outputs that grant it. */
  private readonly vcPointer: Uint8Array;
  private readonly acceptPointer: Uint8Array;
  private readonly grants: Uint8Array;
  /** For each output: its pointer, the bid that the pointer picks, and the one that it grants. */
  private readonly grantPointer: Uint8Array;
  private readonly pick: Int32Array;
  private readonly granted: Int32Array;
  private readonly vcs: number;
  private readonly vcBits: number;
  private readonly vcMask: number;

  constructor(
    { credits: { length }, owned, vcs, vcBits }: OutputVcs,
    private readonly lanes: number,
    private readonly isOrderAware: boolean,
  ) {
    this.vcs = vcs;
    this.vcBits = vcBits;
    const vcMask = (this.vcMask = (1 << vcBits) - 1);
    this.bidders = new IntList(length);
    this.input = new Int32Array(length);
    this.output = new Int32Array(length);
    this.winners = new IntList(length);
    this.laneOf = new Int32Array(length).map((_, vc) => (vc & ~vcMask) | ((vc & vcMask) % lanes));
    this.bidAt = new Int32Array(8 * length).fill(NO_BID);
    this.vcPointer = new Uint8Array(length);
    this.acceptPointer = new Uint8Array(length);
    this.grants = new Uint8Array(length);
    this.grantPointer = new Uint8Array(owned.length);
    this.pick = new Int32Array(owned.length).fill(NO_BID);
    this.granted = new Int32Array(owned.length);
  }

  /** VC-6: a lane bids once for each output. Of two VCs, the pointer sends one to `losers`. */
  bid(input: number, output: number, losers: IntList): void {
    const { bidders, vcMask } = this;
    const lane = this.laneOf[input];
    const bid = this.bidAt[(lane << 3) | (output & 7)];
    if (bid === NO_BID) {
      this.bidAt[(lane << 3) | (output & 7)] = bidders.count;
      this.input[bidders.count] = input >> this.vcBits;
      this.output[bidders.count] = output;
      return bidders.add(input);
    }
    const rival = bidders.items[bid];
    const both = (1 << (input & vcMask)) | (1 << (rival & vcMask));
    bidders.items[bid] = (input & ~vcMask) | roundRobin(both, this.vcPointer[lane]);
    losers.add(input + rival - bidders.items[bid]);
  }

  /** Decides the step's bids, adds the VCs that lost to `losers`, and returns the number of bids. */
  allocate(order: BidOrder, losers: IntList): number {
    const bids = this.bidders.drain();
    this.outputsPick(bids);
    if (this.isOrderAware) this.preferEarlier(bids, order);
    this.lanesAccept(bids, losers);
    this.movePointers(bids);
    return bids;
  }

  private lane(bid: number): number {
    return this.laneOf[this.bidders.items[bid]];
  }

  /** ALLOC-5. */
  private outputsPick(bids: number): void {
    const { pick } = this;
    const inRouter = (8 << this.vcBits) - 1;
    for (let bid = 0; bid < bids; bid++) {
      const output = this.output[bid];
      const pointer = this.grantPointer[output];
      const isNearest =
        pick[output] === NO_BID ||
        ((this.lane(bid) - pointer) & inRouter) < ((this.lane(pick[output]) - pointer) & inRouter);
      if (isNearest) this.granted[output] = pick[output] = bid;
    }
  }

  /** ALLOC-7, ALLOC-10. */
  private preferEarlier(bids: number, order: BidOrder): void {
    for (let bid = 0; bid < bids; bid++) {
      const output = this.output[bid];
      const best = this.granted[output];
      const [rival, holder] = [this.bidders.items[bid], this.bidders.items[best]];
      if (best === bid || order.flowOf(rival) !== order.flowOf(holder)) continue;
      const lead = seqAfter(order.seqOf(holder), order.seqOf(rival), order.seqBits);
      const winsTie = best !== this.pick[output] && this.lane(bid) < this.lane(best);
      if (lead > 0 || (lead === 0 && winsTie)) this.granted[output] = bid;
    }
  }

  /** ALLOC-5. */
  private lanesAccept(bids: number, losers: IntList): void {
    const { output, grants } = this;
    for (let bid = 0; bid < bids; bid++) {
      grants[this.lane(bid)] |= +(this.granted[output[bid]] === bid) << (output[bid] & 7);
    }
    this.winners.drain();
    for (let bid = 0; bid < bids; bid++) {
      const lane = this.lane(bid);
      const won = +(roundRobin(grants[lane], this.acceptPointer[lane]) === (output[bid] & 7));
      this.winners.addIf(won, bid);
      losers.addIf(won ^ 1, this.bidders.items[bid]);
      this.bidAt[(lane << 3) | (output[bid] & 7)] = NO_BID;
    }
  }

  /** ALLOC-6, ALLOC-8. */
  private movePointers(bids: number): void {
    const { winners, pick } = this;
    for (let turn = 0; turn < winners.count; turn++) {
      const bid = winners.items[turn];
      const [lane, output] = [this.lane(bid), this.output[bid]];
      this.vcPointer[lane] = ((this.bidders.items[bid] & this.vcMask) + this.lanes) % this.vcs;
      this.acceptPointer[lane] = (output & 7) + 1;
      this.grantPointer[output] = this.lane(pick[output]) + 1;
      this.grants[lane] = 0;
    }
    for (let bid = 0; bid < bids; bid++) pick[this.output[bid]] = NO_BID;
  }
}
