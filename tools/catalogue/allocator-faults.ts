import type { Parts } from "../../spec-model/conformance/parts.js";
import { OrderAwareAllocator } from "../../spec-model/rules/order-aware-allocator.js";
import { SwitchAllocator, type BidOrder } from "../../spec-model/rules/switch-allocator.js";
import { faultsOf, withFlexibleRules, withVcRules, type Fault } from "./entry.js";

export function allocating(Allocator: typeof SwitchAllocator): Partial<Parts> {
  return withVcRules(() => ({ switchAllocator: (routers) => new Allocator(routers) }));
}

/** Replaces the allocator only where it is order-aware. */
function ordering(Allocator: typeof SwitchAllocator): Partial<Parts> {
  return withVcRules(({ switchAllocator }) => ({
    switchAllocator: (routers) =>
      switchAllocator(1) instanceof OrderAwareAllocator
        ? new Allocator(routers)
        : switchAllocator(routers),
  }));
}

class LatestFirst extends OrderAwareAllocator {
  override allocate(order: BidOrder): number {
    return super.allocate({ flowOf: (at) => order.flowOf(at), seqOf: (at) => -order.seqOf(at) });
  }
}

class PointerPastWinner extends OrderAwareAllocator {
  override allocate(order: BidOrder): number {
    const bids = super.allocate(order);
    for (const bid of this.winners.items.subarray(0, this.winners.count)) {
      this.grantPointer[this.output[bid]] = (this.input[bid] & 7) + 1;
    }
    return bids;
  }
}

class PointerOnEveryGrant extends SwitchAllocator {
  override allocate(order: BidOrder): number {
    const bids = super.allocate(order);
    for (const output of this.output.subarray(0, bids)) {
      this.grantPointer[output] = this.pick[output] + 1;
    }
    return bids;
  }
}

/** Overrules the allocator's result for each bid. */
function overruled(
  Allocator: typeof SwitchAllocator,
  wins: (allocator: SwitchAllocator, bid: number, won: Set<number>, order: BidOrder) => boolean,
): typeof SwitchAllocator {
  return class extends Allocator {
    override allocate(order: BidOrder): number {
      const bids = super.allocate(order);
      const won = new Set(this.winners.items.subarray(0, this.winners.drain()));
      this.losers.drain();
      for (let bid = 0; bid < bids; bid++) {
        if (wins(this, bid, won, order)) this.winners.add(bid);
        else this.losers.add(this.bidders.items[bid]);
      }
      return bids;
    }
  };
}

const SecondRoundWithoutOutputs = overruled(SwitchAllocator, ({ input }, bid, won) => {
  if (![...won].some((other) => input[other] === input[bid])) won.add(bid);
  return won.has(bid);
});

const SecondRoundWithoutInputs = overruled(SwitchAllocator, ({ output }, bid, won) => {
  if (![...won].some((other) => output[other] === output[bid])) won.add(bid);
  return won.has(bid);
});

const WaitsAcrossOutputs = overruled(OrderAwareAllocator, ({ input, bidders }, bid, won, order) => {
  const mine = bidders.items[bid];
  const isEarlier = (other: number): boolean =>
    input[other] >> 3 === input[bid] >> 3 &&
    order.flowOf(bidders.items[other]) === order.flowOf(mine) &&
    order.seqOf(bidders.items[other]) < order.seqOf(mine);
  return won.has(bid) && ![...won].some(isEarlier);
});

const [baseline, dancerfly] = [faultsOf("baseline", "unit"), faultsOf("dancerfly", "unit")];

export const ALLOCATOR_FAULTS: readonly Fault[] = [
  baseline(
    "input-granted-twice",
    "ALLOC-2",
    "a second round forgets which inputs are matched",
    allocating(SecondRoundWithoutInputs),
  ),
  baseline(
    "output-granted-twice",
    "ALLOC-3",
    "a second round forgets which outputs are matched",
    allocating(SecondRoundWithoutOutputs),
  ),
  dancerfly("order-ignored", "ALLOC-7", "plain iSLIP is left in", allocating(SwitchAllocator)),
  dancerfly(
    "latest-first",
    "ALLOC-7",
    "the comparison is the wrong way round",
    ordering(LatestFirst),
  ),
  dancerfly(
    "held-across-outputs",
    "ALLOC-10",
    "a packet waits for an earlier one of its flow that takes another output",
    ordering(WaitsAcrossOutputs),
  ),
  faultsOf("baseline", "exact")(
    "pointer-on-refused-grant",
    "ALLOC-6",
    "an output's pointer moves though its grant was not accepted",
    allocating(PointerOnEveryGrant),
  ),
  faultsOf("dancerfly", "exact")(
    "pointer-past-winner",
    "ALLOC-8",
    "an output's pointer moves past the winner, not past its pick",
    ordering(PointerPastWinner),
  ),
  faultsOf("mffbr", "rules")(
    "outputs-ignore-order",
    "FLEX-9",
    "the order-aware option leaves the output arbiters round-robin",
    withFlexibleRules(() => ({ outputArbiter: (routers) => new SwitchAllocator(routers) })),
  ),
];
