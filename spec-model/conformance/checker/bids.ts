import { hasOrderAwareAllocator, isFlexible } from "../../network/config.js";
import type { BidEvent, DepartEvent } from "../../network/events.js";
import { portIndex } from "../../rules/ports.js";
import { judgeGrants, type Bid } from "./grants.js";
import type { Journey } from "./journeys.js";
import type { Scene } from "./scene.js";
import { flitName, portName } from "./words.js";

/** Switch allocation, or a flexible router's output arbitration, judged a cycle at a time. */
export class Bids {
  private readonly byRouter = new Map<number, (Bid & { event: BidEvent })[]>();
  private readonly orderRule: string | undefined;

  constructor(private readonly scene: Scene) {
    const rule = isFlexible(scene.config) ? "FLEX-9" : "ALLOC-7";
    this.orderRule = hasOrderAwareAllocator(scene.config) ? rule : undefined;
  }

  bid(event: BidEvent, journey: Journey): void {
    const { flow, seq } = journey.packet;
    const bid = { input: event.port, output: event.output, flow, seq, won: event.won > 0, event };
    if (bid.won) {
      (journey.trail(event.flit).won ??= new Set()).add(portIndex(event.node, event.output));
    }
    const bids = this.byRouter.get(event.node);
    if (bids === undefined) this.byRouter.set(event.node, [bid]);
    else if (bids.length < (bid.won ? 2 : 1) * MOST_BIDS) bids.push(bid);
  }

  /** ALLOC-1. In a flexible router only a head bids. */
  depart(event: DepartEvent, journey: Journey): void {
    const { findings, config } = this.scene;
    if (journey.trail(event.flit).won?.delete(portIndex(event.node, event.port))) return;
    if (isFlexible(config) && event.flit > 0) return;
    const message = `${flitName(event)} departs by ${portName(event.port)} without having won a bid for it`;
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

/** Every VC of every port; further losers are not judged, so that time stays linear. */
const MOST_BIDS = 7 * 16;
