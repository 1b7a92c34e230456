import type { FullPacket } from "../../network/conditions.js";
import type { DeliverEvent, EventKind, OfferEvent, TraceEvent } from "../../network/events.js";
import type { Target } from "../fitting/target.js";
import type { Stimulus } from "../records.js";
import type { Violation } from "../verdict.js";

/** A packet that has been created, and has been neither delivered whole nor forgotten. */
export interface OpenPacket {
  readonly packet: FullPacket;
  delivered: number;
  /** Its flits in buffers, as far as the log shows; if it has no stores, those in the network. */
  held: number;
  /** The most that `held` has been since one of its flits was delivered. */
  peak: number;
}

/** What the watches of one run share. */
export interface Watched {
  readonly target: Target;
  readonly stimulus: Stimulus;
  readonly events: readonly (EventKind | "offer")[];
  /** By id, in order of creation. */
  readonly open: ReadonlyMap<number, OpenPacket>;
  readonly report: (violation: Violation) => void;
}

/** Holds a run to one promise. Each method is called before `open` shows its event. */
export interface Watch {
  readonly rule: string;
  /** Whether the run has given the promise a chance to break. */
  readonly tried: boolean;
  /** What it would take to show the promise, if this run was meant to and did not. */
  readonly needs?: string;
  create?(packet: FullPacket): void;
  deliver?(event: DeliverEvent, open: OpenPacket): void;
  see?(event: TraceEvent | OfferEvent): void;
  reset?(cycle: number): void;
}
