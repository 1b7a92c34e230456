import { NO_WRAP, seqAfter } from "../../rules/serial.js";
import type { Breach } from "./findings.js";
import { areComparable } from "./numbers.js";
import { portName } from "./words.js";

/** One cell of a request matrix, and whether it was granted. */
export interface Bid {
  readonly input: number;
  readonly output: number;
  readonly flow: number;
  readonly seq: number;
  readonly won: boolean;
  /** NET-17: it was granted, and the grant was thrown away. It has not `won`. */
  readonly discarded?: boolean;
}

/** What an allocator is held to beyond ALLOC-2 to ALLOC-4. */
export interface Allocation {
  /** DESIGN-10, if it is declared. */
  readonly speedup?: number;
  readonly seqBits?: number;
  /** DESIGN-8: a bid may lose to a flit that is not logged. */
  readonly hasUnseenRivals?: boolean;
}

/**
 * ALLOC-2 to ALLOC-4 and, if `orderRule` names it, order-aware priority, for one router in one
 * cycle. Returns the first breach, with the bid at fault.
 */
export function judgeGrants<Item extends Bid>(
  bids: readonly Item[],
  orderRule: string | undefined,
  allocation: Allocation = {},
): { breach: Breach; bid: Item } | undefined {
  for (const bid of bids) {
    let breach;
    if (bid.won) {
      breach = judgeWinner(bid, bids, allocation.speedup);
      if (orderRule) breach ??= judgeOrder(bid, bids, orderRule, allocation.seqBits);
    } else if (!allocation.hasUnseenRivals) breach = judgeLoser(bid, bids, orderRule);
    if (breach) return { breach, bid };
  }
  return undefined;
}

function isGranted({ won, discarded }: Bid): boolean {
  return won || discarded === true;
}

function judgeWinner(bid: Bid, bids: readonly Bid[], speedup?: number): Breach | undefined {
  let wins = 1;
  for (const other of bids) {
    if (other === bid || !other.won) continue;
    if (other.input === bid.input && ++wins > (speedup ?? 1)) {
      return speedup === undefined
        ? { rule: "ALLOC-2", message: `one input wins both ${cell(bid)} and ${cell(other)}` }
        : tooFast(`input ${portName(bid.input)} wins more outputs`, speedup);
    }
    if (other.output === bid.output) {
      return { rule: "ALLOC-3", message: `one output grants both ${cell(bid)} and ${cell(other)}` };
    }
  }
  return undefined;
}

/** DESIGN-10. */
export function tooFast(what: string, speedup: number): Breach {
  const message = `${what} in one cycle than its speedup allows`;
  return { rule: "DESIGN-10", message, expected: `at most ${speedup}`, actual: `${speedup + 1}` };
}

function judgeOrder(
  bid: Bid,
  bids: readonly Bid[],
  rule: string,
  bits = NO_WRAP,
): Breach | undefined {
  const isKin = ({ output, flow }: Bid): boolean => output === bid.output && flow === bid.flow;
  for (const other of bids) {
    if (!isKin(other) || seqAfter(other.seq, bid.seq, bits) >= 0) continue;
    if (bids.some((any) => isGranted(any) && any.input === other.input)) continue;
    const numbers = bids.filter(isKin).map(({ seq }) => seq);
    if (!areComparable(numbers, bits)) continue;
    return {
      rule: other.seq < bid.seq ? rule : "END-7",
      message: `output ${portName(bid.output)} passes over an earlier packet of the winner's flow`,
      expected: `${cell(other)}, number ${other.seq}`,
      actual: `${cell(bid)}, number ${bid.seq}`,
    };
  }
  return undefined;
}

/** ALLOC-4: a chain of shared inputs and outputs leads from every loser to a winner. */
function judgeLoser(loser: Bid, bids: readonly Bid[], orderRule?: string): Breach | undefined {
  const compete = (a: Bid, b: Bid): boolean => a.input === b.input || a.output === b.output;
  if (bids.some((other) => isGranted(other) && compete(other, loser))) return undefined;
  const group = new Set([loser]);
  for (const bid of group) {
    if (isGranted(bid)) return undefined;
    for (const other of bids) if (compete(other, bid)) group.add(other);
  }
  const isEarlier = ({ flow, seq, output }: Bid): boolean =>
    flow === loser.flow && seq < loser.seq && output !== loser.output;
  const heldBack = orderRule === "ALLOC-7" && group.size === 1 && bids.some(isEarlier);
  return {
    rule: heldBack ? "ALLOC-10" : "ALLOC-4",
    message: heldBack
      ? "a packet is held back for an earlier one of its flow that wants another output"
      : "some bids are refused though no other takes their inputs or outputs",
    expected: `a grant for ${[...group].map(cell).join(" or ")}`,
    actual: "none",
  };
}

export function cell({ input, output }: { input: number; output: number }): string {
  return `${portName(input)} to ${portName(output)}`;
}
