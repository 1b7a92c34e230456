import { hasOrderAwareAllocator, isFlexible } from "../../network/config.js";
import type { BidEvent } from "../../network/events.js";
import type { Packet } from "../../network/packet.js";
import { judgeGrants, type Allocation, type Bid } from "./grants.js";
import type { Scene } from "./scene.js";
import { flitName, portName } from "./words.js";

/** NET-17: the values of a bid's `won`. */
export const [LOST, WON, DISCARDED] = [0, 1, 2];

/** Every VC of every port; further losers are not judged, so that time stays linear. */
const MOST_BIDS = 7 * 16;

type LoggedBid = Bid & { readonly event: BidEvent };

/** Switch allocation, or a flexible router's output arbitration, judged a cycle at a time. */
export class Bids {
  /** By node: the bids of this cycle. */
  private readonly byRouter: LoggedBid[][];
  private readonly bidding: number[] = [];
  private readonly orderRule: string | undefined;
  private readonly allocation: Allocation;

  constructor(private readonly scene: Scene) {
    const { config, declared, design, conditions, mesh } = scene;
    const rule = isFlexible(config) ? "FLEX-9" : "ALLOC-7";
    this.orderRule = hasOrderAwareAllocator(config) ? rule : undefined;
    this.allocation = {
      speedup: declared.speedup,
      seqBits: conditions?.seqBits,
      hasUnseenRivals: design.headerFlits > 0,
    };
    this.byRouter = Array.from({ length: mesh.nodes }, () => []);
  }

  bid(event: BidEvent, { flow, seq }: Packet): void {
    const { port: input, output, packet, flit } = event;
    const [won, discarded] = [event.won === WON, event.won === DISCARDED];
    const bids = this.byRouter[event.node];
    if (bids.length === 0) this.bidding.push(event.node);
    for (const other of bids) {
      if (other.flow !== flow) continue;
      if (other.event.packet !== packet) this.noteRivals(other.output === output);
      else if (other.event.flit === flit && other.output === output) {
        const message = `${flitName(event)} bids twice for ${portName(output)} in one cycle`;
        return void this.scene.findings.at(event, { rule: "NET-18", message });
      }
    }
    if (bids.length >= (won ? 2 : 1) * MOST_BIDS) return;
    bids.push({ input, output, flow, seq, won, discarded, event });
  }

  endCycle(): void {
    for (const node of this.bidding) {
      const fault = judgeGrants(this.byRouter[node], this.orderRule, this.allocation);
      if (fault) this.scene.findings.at(fault.bid.event, fault.breach);
      this.byRouter[node] = [];
    }
    this.bidding.length = 0;
  }

  /** Only where two packets of a flow bid together can their order go wrong. */
  private noteRivals(forOneOutput: boolean): void {
    if (this.orderRule) this.scene.chances.add(forOneOutput ? this.orderRule : "ALLOC-10");
  }
}
