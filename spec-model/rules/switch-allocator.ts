import { IntList } from "./int-list.js";
import { portIndex } from "./ports.js";
import { roundRobin } from "./round-robin.js";

/** The flow and the sequence number of the packet behind a bid, by the bidder's handle. */
export interface BidOrder {
  flowOf(bidder: number): number;
  seqOf(bidder: number): number;
  /** END-7: the width at which the numbers wrap, if they do. */
  readonly seqBits?: number;
}

/**
 * One iteration of iSLIP, in every router of a mesh at once. Inputs and outputs are given by their
 * `portIndex`, so the ports of a lone router are just their numbers.
 */
export class SwitchAllocator {
  /** For each bid of this cycle: the caller's handle, the input and the output. */
  readonly bidders: IntList;
  readonly input: Int32Array;
  readonly output: Int32Array;
  /** After `allocate`: the bids that won, by number, and the handles of those that lost. */
  readonly winners: IntList;
  readonly losers: IntList;
  /** For each output: its pointer, the set of inputs that bid for it, and the one that it picks. */
  protected readonly grantPointer: Uint8Array;
  protected readonly requests: Uint8Array;
  protected readonly pick: Uint8Array;
  /** For each input: its pointer, and the set of outputs that grant it. */
  protected readonly acceptPointer: Uint8Array;
  protected readonly grants: Uint8Array;

  constructor(routers: number) {
    const ports = portIndex(routers, 0);
    this.bidders = new IntList(7 * ports);
    this.input = new Int32Array(7 * ports);
    this.output = new Int32Array(7 * ports);
    this.winners = new IntList(ports);
    this.losers = new IntList(7 * ports);
    this.grantPointer = new Uint8Array(ports);
    this.requests = new Uint8Array(ports);
    this.pick = new Uint8Array(ports);
    this.acceptPointer = new Uint8Array(ports);
    this.grants = new Uint8Array(ports);
  }

  hasBid(input: number, output: number): boolean {
    return (this.requests[output] & (1 << (input & 7))) !== 0;
  }

  /** An input bids for an output at most once in a cycle. Returns the bid's number. */
  bid(input: number, output: number, bidder: number): number {
    const bid = this.bidders.count;
    this.bidders.add(bidder);
    this.input[bid] = input;
    this.output[bid] = output;
    this.requests[output] |= 1 << (input & 7);
    return bid;
  }

  /** Decides the cycle's bids (ALLOC-1 to ALLOC-4), and returns how many there were. */
  allocate(order: BidOrder): number {
    const bids = this.bidders.drain();
    this.outputsGrant(bids, order);
    this.inputsAccept(bids);
    this.movePointers();
    return bids;
  }

  /** ALLOC-5: each output grants its round-robin pick. */
  protected readonly outputsGrant: (bids: number, order: BidOrder) => void = (bids) => {
    for (let bid = 0; bid < bids; bid++) {
      const input = this.input[bid];
      this.grants[input] |= +(this.pickFor(bid) === (input & 7)) << (this.output[bid] & 7);
    }
  };

  protected pickFor(bid: number): number {
    const output = this.output[bid];
    return (this.pick[output] = roundRobin(this.requests[output], this.grantPointer[output]));
  }

  /** ALLOC-5: each input accepts one of its grants. */
  protected readonly inputsAccept = (bids: number): void => {
    this.winners.drain();
    this.losers.drain();
    for (let bid = 0; bid < bids; bid++) {
      const input = this.input[bid];
      const output = this.output[bid];
      const won = +(roundRobin(this.grants[input], this.acceptPointer[input]) === (output & 7));
      this.winners.addIf(won, bid);
      this.losers.addIf(won ^ 1, this.bidders.items[bid]);
      this.requests[output] = 0;
    }
  };

  /** ALLOC-6: only an accepted pair moves pointers. ALLOC-8: the output's moves past its pick. */
  protected readonly movePointers = (): void => {
    const { winners } = this;
    for (let turn = 0; turn < winners.count; turn++) {
      const input = this.input[winners.items[turn]];
      const output = this.output[winners.items[turn]];
      this.acceptPointer[input] = (output & 7) + 1;
      this.grantPointer[output] = this.pick[output] + 1;
      this.grants[input] = 0;
    }
  };
}
