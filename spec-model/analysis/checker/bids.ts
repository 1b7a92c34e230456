import { hasOrderAwareAllocator, isFlexible } from "../../network/config.js";
import type { BidEvent, DepartEvent } from "../../network/events.js";
import { judgeGrants, type Bid } from "./grants.js";
import type { Scene } from "./scene.js";
import { flitName } from "./words.js";

/** Switch allocation, or a flexible router's output arbitration, judged a cycle at a time. */
export class Bids {
  private readonly byRouter = new Map<number, (Bid & { event: BidEvent })[]>();
  private readonly orderRule: string | undefined;

  constructor(private readonly scene: Scene) {
    const rule = isFlexible(scene.config) ? "FLEX-9" : "ALLOC-7";
    this.orderRule = hasOrderAwareAllocator(scene.config) ? rule : undefined;
  }

  bid(event: BidEvent): void {
    const journey = this.scene.journeys.of(event);
    if (journey === undefined) return;
    const { flow, seq } = journey.packet;
    const bid = { input: event.port, output: event.output, flow, seq, won: event.won > 0, event };
    if (bid.won) journey.trail(event.flit).wonAt = event.node;
    const bids = this.byRouter.get(event.node);
    if (bids === undefined) this.byRouter.set(event.node, [bid]);
    else if (bids.length < MOST_BIDS) bids.push(bid);
  }

  /** ALLOC-1. In a flexible router only a head bids. */
  depart(event: DepartEvent): void {
    const { journeys, findings, config } = this.scene;
    const journey = journeys.open.get(event.packet);
    if (journey === undefined || event.flit >= journey.packet.flits) return;
    if (journey.trail(event.flit).wonAt === event.node) return;
    if (isFlexible(config) && event.flit > 0) return;
    const message = `${flitName(event)} departs without having won a bid`;
    findings.at(event, { rule: "ALLOC-1", message });
  }

  endCycle(): void {
    for (const bids of this.byRouter.values()) {
      const fault = judgeGrants(bids, this.orderRule);
      if (fault) this.scene.findings.at(fault.bid.event, fault.breach);
    }
    this.byRouter.clear();
  }
}

/** Every VC of every port; a log with more in a cycle is not allowed to cost quadratic time. */
const MOST_BIDS = 7 * 16;
