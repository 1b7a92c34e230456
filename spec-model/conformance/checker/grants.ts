import type { Breach } from "./findings.js";
import { portName } from "./words.js";

/** One cell of a request matrix, and whether it was granted. */
export interface Bid {
  readonly input: number;
  readonly output: number;
  readonly flow: number;
  readonly seq: number;
  readonly won: boolean;
}

/**
 * ALLOC-2 to ALLOC-4 and, if `orderRule` names it, order-aware priority, for one router in one
 * cycle. Returns the first breach, with the bid at fault.
 */
export function judgeGrants<Item extends Bid>(
  bids: readonly Item[],
  orderRule: string | undefined,
): { breach: Breach; bid: Item } | undefined {
  for (const bid of bids) {
    const breach = bid.won ? judgeWinner(bid, bids, orderRule) : judgeLoser(bid, bids, orderRule);
    if (breach) return { breach, bid };
  }
  return undefined;
}

function judgeWinner(bid: Bid, bids: readonly Bid[], orderRule?: string): Breach | undefined {
  for (const other of bids) {
    if (other === bid) continue;
    if (other.won && other.input === bid.input) {
      return { rule: "ALLOC-2", message: `one input wins both ${cell(bid)} and ${cell(other)}` };
    }
    if (other.output !== bid.output) continue;
    if (other.won) {
      return { rule: "ALLOC-3", message: `one output grants both ${cell(bid)} and ${cell(other)}` };
    }
    if (orderRule === undefined || other.flow !== bid.flow || other.seq >= bid.seq) continue;
    if (bids.some(({ input, won }) => won && input === other.input)) continue;
    return {
      rule: orderRule,
      message: `output ${portName(bid.output)} passes over an earlier packet of the winner's flow`,
      expected: `${cell(other)}, number ${other.seq}`,
      actual: `${cell(bid)}, number ${bid.seq}`,
    };
  }
  return undefined;
}

/** ALLOC-4: a chain of shared inputs and outputs leads from every loser to a winner. */
function judgeLoser(loser: Bid, bids: readonly Bid[], orderRule?: string): Breach | undefined {
  const group = new Set([loser]);
  for (const bid of group) {
    if (bid.won) return undefined;
    for (const other of bids) {
      if (other.input === bid.input || other.output === bid.output) group.add(other);
    }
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
