import { FLEXIBLE_ROUTERS, VC_ROUTERS } from "../../spec-model/network/config.js";
import { FlexibleNetwork } from "../../spec-model/network/flexible-network.js";
import { VcNetwork } from "../../spec-model/network/vc-network.js";
import { members } from "../../spec-model/rules/bits.js";
import { OrderAwareAllocator } from "../../spec-model/rules/order-aware-allocator.js";
import { D, E, L, N, S, U, W } from "../../spec-model/rules/ports.js";
import { insertInParallel } from "../../spec-model/rules/reorder.js";
import { BITONIC, sortBuffers } from "../../spec-model/rules/sorter.js";
import { SwitchAllocator, type BidOrder } from "../../spec-model/rules/switch-allocator.js";
import { allocating } from "./allocator-faults.js";
import { withFlexibleRules, withVcRules, type Variant } from "./entry.js";
import { choosing, leastOccupied } from "./selector-faults.js";

class FixedPriority extends OrderAwareAllocator {
  override allocate(order: BidOrder): number {
    this.grantPointer.fill(0);
    this.acceptPointer.fill(0);
    return super.allocate(order);
  }
}

/** Grants every bid whose input and output are still free, so its matching is maximal. */
class Greedy extends SwitchAllocator {
  override allocate(): number {
    const bids = this.bidders.drain();
    const [inputs, outputs] = [new Set<number>(), new Set<number>()];
    this.winners.drain();
    this.losers.drain();
    this.requests.fill(0);
    for (let bid = 0; bid < bids; bid++) {
      if (inputs.has(this.input[bid]) || outputs.has(this.output[bid])) {
        this.losers.add(this.bidders.items[bid]);
        continue;
      }
      inputs.add(this.input[bid]);
      outputs.add(this.output[bid]);
      this.winners.add(bid);
    }
    return bids;
  }
}

/** A router that serves the ports that `choose` takes from those that ask. The others ask again. */
function serving(choose: (ports: number[], cycle: number) => number[]): typeof FlexibleNetwork {
  return class extends FlexibleNetwork {
    private lastMove = 0;

    protected override readonly serveRequests = (): void => {
      for (const node of this.asked.items.slice(0, this.asked.list())) {
        for (const port of choose(members(this.requests[node]), this.cycle)) this.serve(node, port);
        this.requests[node] = 0;
        this.asked.delete(node);
      }
      if (!this.transfers.isEmpty) this.lastMove = this.cycle;
    };

    /** Not before every port has had its turn. */
    override get isStill(): boolean {
      return super.isStill && this.cycle > this.lastMove + L;
    }
  };
}

class SlowLinks extends FlexibleNetwork {
  constructor(...[config, ...rest]: ConstructorParameters<typeof FlexibleNetwork>) {
    super({ ...config, transferCycles: config.transferCycles + 4 }, ...rest);
  }
}

class StallingSink extends FlexibleNetwork {
  private stalledAt = -1;

  protected override ask(node: number, output: number): void {
    if (output === L && (this.cycle + node) % 8 < 5) this.stalledAt = this.cycle;
    else super.ask(node, output);
  }

  override get isStill(): boolean {
    return super.isStill && this.stalledAt < this.cycle - 1;
  }
}

class StingySources extends VcNetwork {
  constructor(...args: ConstructorParameters<typeof VcNetwork>) {
    super(...args);
    const { credits, vcBits } = this.outputs;
    credits.forEach((_, vc) => {
      if (((vc >> vcBits) & 7) >= L) credits[vc] = 1;
    });
  }
}

export const VARIANTS: readonly Variant[] = [
  {
    id: "deep-pipeline",
    difference: "seven cycles a router, and slow credits",
    routers: VC_ROUTERS,
    exact: false,
    parts: withVcRules(() => ({
      timing: { injection: 3, traversal: 6, credit: 4, sinkCredit: 3 },
    })),
  },
  {
    id: "shallow-pipeline",
    difference: "two cycles a router",
    routers: VC_ROUTERS,
    exact: false,
    parts: withVcRules(() => ({
      timing: { injection: 1, traversal: 1, credit: 1, sinkCredit: 1 },
    })),
  },
  {
    id: "narrow-endpoints",
    difference: "sources and sinks have one credit for each VC",
    routers: VC_ROUTERS,
    exact: false,
    parts: { VcNetwork: StingySources },
  },
  {
    id: "fixed-priority",
    difference: "arbiters have no pointers",
    routers: ["dancerfly", "cbr", "mffbr"],
    exact: false,
    parts: {
      ...allocating(FixedPriority),
      ...withFlexibleRules(() => ({ outputArbiter: (routers) => new FixedPriority(routers) })),
    },
  },
  {
    id: "maximal-matching",
    difference: "a greedy switch allocator in place of iSLIP",
    routers: ["baseline"],
    exact: false,
    parts: allocating(Greedy),
  },
  {
    id: "reverse-service",
    difference: "requests are served from D to E",
    routers: FLEXIBLE_ROUTERS,
    exact: false,
    parts: { FlexibleNetwork: serving((ports) => ports.toReversed()) },
  },
  {
    id: "one-write-a-cycle",
    difference: "a router serves one request in a cycle, so its buffers need one write port",
    routers: FLEXIBLE_ROUTERS,
    exact: false,
    parts: { FlexibleNetwork: serving((ports, cycle) => [ports[cycle % ports.length]]) },
  },
  {
    id: "slow-links",
    difference: "every transfer takes four cycles more",
    routers: FLEXIBLE_ROUTERS,
    exact: false,
    parts: { FlexibleNetwork: SlowLinks },
  },
  {
    id: "stalling-sink",
    difference: "each sink is ready in three cycles of eight",
    routers: FLEXIBLE_ROUTERS,
    exact: false,
    parts: { FlexibleNetwork: StallingSink },
  },
  {
    id: "other-ties",
    difference: "ties within a dimension go the other way, but for Z",
    routers: ["mffbr"],
    exact: false,
    parts: choosing(leastOccupied([U, D, S, N, W, E])),
  },
  {
    id: "hardware-forms",
    difference: "parallel insertion and the bitonic sorter",
    routers: ["dancerfly", "mffbr"],
    exact: true,
    parts: {
      ...withVcRules(({ insertion }) => ({ insertion: insertion && insertInParallel })),
      sortBuffers: (occupancies) => sortBuffers(occupancies, BITONIC),
    },
  },
];
