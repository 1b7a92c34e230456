import { lowest } from "./bits.js";
import { portIndex } from "./ports.js";
import type { PacketOrder } from "./reorder.js";
import { roundRobin } from "./round-robin.js";

/**
 * Which of `bidders` an output grants, given its round-robin `pick`. The bid of input `i` is for
 * the packet whose handle is `packets[row + i]`.
 */
export type GrantRule = (
  pick: number,
  bidders: number,
  packets: Int32Array,
  row: number,
  order: PacketOrder,
) => number;

/** ALLOC-5: plain iSLIP grants its pick. */
export const grantPick: GrantRule = (pick) => pick;

/** ALLOC-7: the lowest sequence number among the bids of the pick's flow. */
export const grantEarliestOfFlow: GrantRule = (pick, bidders, packets, row, { flow, seq }) => {
  let winner = pick;
  for (let rest = bidders; rest !== 0; rest &= rest - 1) {
    const rival = packets[row + lowest(rest)];
    const best = packets[row + winner];
    if (flow[rival] === flow[best] && seq[rival] < seq[best]) winner = lowest(rest);
  }
  return winner;
};

/** One iteration of iSLIP for each router of a mesh. Bids are for one router at a time. */
export class SwitchAllocator {
  /** After `allocate`: the output that each matched input won. */
  readonly outputOf = new Uint8Array(8);
  protected readonly grantPointer: Uint8Array;
  protected readonly acceptPointer: Uint8Array;
  protected wanted = 0;
  protected readonly bidders = new Uint8Array(8);
  protected readonly packets = new Int32Array(64);
  protected readonly picks = new Uint8Array(8);
  protected readonly grants = new Uint8Array(8);

  constructor(
    routers: number,
    protected readonly grant: GrantRule,
  ) {
    this.grantPointer = new Uint8Array(portIndex(routers, 0));
    this.acceptPointer = new Uint8Array(portIndex(routers, 0));
  }

  bid(input: number, output: number, packet: number): void {
    this.wanted |= 1 << output;
    this.bidders[output] |= 1 << input;
    this.packets[portIndex(output, input)] = packet;
  }

  /** Matches the bids made since the last call (ALLOC-1 to ALLOC-4); returns the matched inputs. */
  allocate(router: number, order: PacketOrder): number {
    const granted = this.outputsGrant(router, order);
    for (let rest = granted; rest !== 0; rest &= rest - 1) this.inputAccepts(router, lowest(rest));
    return granted;
  }

  /** ALLOC-5: each output grants one bidder. Returns the inputs with a grant. */
  protected outputsGrant(router: number, order: PacketOrder): number {
    let granted = 0;
    for (let rest = this.wanted; rest !== 0; rest &= rest - 1) {
      const output = lowest(rest);
      const bidders = this.bidders[output];
      const pick = roundRobin(bidders, this.grantPointer[portIndex(router, output)]);
      const input = this.grant(pick, bidders, this.packets, portIndex(output, 0), order);
      this.picks[output] = pick;
      this.grants[input] |= 1 << output;
      this.bidders[output] = 0;
      granted |= 1 << input;
    }
    this.wanted = 0;
    return granted;
  }

  /** ALLOC-6: only an accepted pair moves pointers. ALLOC-8: the output's moves past its pick. */
  protected inputAccepts(router: number, input: number): void {
    const output = roundRobin(this.grants[input], this.acceptPointer[portIndex(router, input)]);
    this.acceptPointer[portIndex(router, input)] = output + 1;
    this.grantPointer[portIndex(router, output)] = this.picks[output] + 1;
    this.grants[input] = 0;
    this.outputOf[input] = output;
  }
}
