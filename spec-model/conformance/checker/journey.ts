import type { FullPacket } from "../../network/conditions.js";
import type { BidEvent } from "../../network/events.js";
import { L } from "../../rules/ports.js";
import type { Step } from "./causal-order.js";
import type { Finding } from "./findings.js";
import type { Lane } from "./lane.js";

/** As a router, a buffer or a cycle: none, or none that the log shows. */
export const UNSEEN = -1;

/** What the log has said of one flit. */
export class Trail {
  injected = false;
  delivered = false;
  /** The cycle of its last move. */
  movedIn = UNSEEN;
  /** The router that it was last seen in, the port that it came by, and its buffer there. */
  node = UNSEEN;
  port = L;
  buffer = UNSEEN;
  /** DESIGN-9: it was stored there, and is not just crossing. */
  hasSlot = false;
  /** The output by which it has left that router, and the VC. */
  output = UNSEEN;
  vc = 0;
  /** The link that it is on. */
  link: Lane | undefined = undefined;
  /** Its bids that have won, or that are at routers ahead of it. */
  bids: BidEvent[] | undefined = undefined;
  /** Since its last move: whether a flit has gone past it, and the breaches that miss it. */
  passed = false;
  doubts: Finding[] | undefined = undefined;
  /** Its payload has been seen to be wrong, and this says so. */
  spoilt: Finding | undefined = undefined;
  /** Its events of the cycle being judged. */
  steps: Step[] | undefined = undefined;

  constructor(
    readonly journey: Journey,
    readonly flit: number,
  ) {}

  get packet(): number {
    return this.journey.packet.packet;
  }

  /** Whether it is in that router, and has not departed. */
  isIn(node: number): boolean {
    return this.node === node && this.output === UNSEEN && !this.delivered;
  }

  move(cycle: number): void {
    this.movedIn = cycle;
    this.passed = false;
    this.doubts = undefined;
  }
}

/** A packet that has been offered and has not arrived whole. */
export class Journey {
  /** The highest flit injected and delivered so far. */
  lastInjected = -1;
  lastDelivered = -1;
  flitsDelivered = 0;
  /** The cycle of the latest injection. */
  injectedIn = UNSEEN;
  private trails: Trail[] | undefined;

  /** @param place Its sequence number, counted on past each wrap (END-7). */
  constructor(
    readonly packet: FullPacket,
    readonly turn: number,
    readonly place: number,
  ) {}

  trail(flit: number): Trail {
    this.trails ??= new Array<Trail>(this.packet.flits);
    return (this.trails[flit] ??= new Trail(this, flit));
  }

  /** The flits not yet delivered, from the head on: those that the log names, and the first other. */
  missing(): Trail[] {
    const missing = [];
    for (let flit = 0, unnamed = 0; flit < this.packet.flits; flit++) {
      const trail = this.trails?.[flit] ?? (unnamed++ === 0 ? this.trail(flit) : undefined);
      if (trail !== undefined && !trail.delivered) missing.push(trail);
    }
    return missing;
  }
}
