/*
 * A plain wormhole mesh, with or without VCs, from which legal variants and faults are made. It
 * shares no router code with the reference networks, so that it shares none of their assumptions.
 */
import type { TraceEvent } from "../../../spec-model/network/events.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";

export interface Flit {
  readonly packet: number;
  /** Its place in its packet. A header flit of the router's own has a negative one. */
  readonly flit: number;
  readonly flits: number;
  readonly isTail: boolean;
  readonly dst: number;
  readonly class: number;
  /** In hexadecimal. */
  readonly payload: string;
}

/** One VC of one input. */
export interface Queue {
  readonly port: number;
  readonly vc: number;
  flits: Flit[];
  /** The output VC that its front packet holds. */
  lane: Lane | undefined;
  /** The cycle since which its front flit has waited. */
  since: number;
}

/** One VC of one output. */
export interface Lane {
  readonly port: number;
  readonly vc: number;
  isOwned: boolean;
  /** Flits sent on it whose credits have not come back. */
  used: number;
}

/** The outputs that a head may take at `node`, having come in by `from`. */
export type Routes = (mesh: Mesh, node: number, from: number, head: Flit) => readonly number[];

/** How the routers are built. */
export interface Build {
  readonly routes: Routes;
  /** The cycles that a flit spends on a link; with 0 it is stored in the cycle of its departure. */
  readonly linkDelay: number;
  readonly cyclesPerFlit: number;
  readonly localDepth?: number;
  readonly sharedBuffers: boolean;
  readonly headerFlits: number;
  readonly bypass: boolean;
  readonly speedup: number;
  /** A head bids for the switch though it got no output VC; a grant to it is then discarded. */
  readonly speculative: boolean;
}

/** What a router knows of the mesh that it is in. */
export interface Fabric {
  readonly mesh: Mesh;
  readonly vcs: number;
  readonly depth: number;
  readonly classes: number;
  /** As a `cbr` does, which has no VCs. */
  readonly namesBuffersByPort: boolean;
  readonly cycle: number;
  log(event: TraceEvent): void;
  sendFlit(node: number, lane: Lane, flit: Flit): void;
  sendCredit(node: number, queue: Queue): void;
}
