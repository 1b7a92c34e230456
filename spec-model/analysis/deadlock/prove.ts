import { LIMITS } from "../../limits.js";
import type { BufferName } from "../../network/network.js";
import type { Packet } from "../../network/packet.js";
import { Mesh } from "../../rules/mesh.js";
import { resolveSearch, type SearchOptions } from "../../traffic/mapping/search-options.js";
import type { Deadlock } from "../stuck.js";
import { flawInOrder } from "./check-order.js";
import { isFlexibleDesign, resolveDesign, type Design, type DesignOptions } from "./design.js";
import { LinkSearch } from "./link-search.js";
import { dimensionOrderOfLinks, type Link } from "./links.js";
import { provoke, runStimulus } from "./provoke.js";
import { suspectRing } from "./suspects.js";

export interface DeadlockOptions extends DesignOptions, SearchOptions {}

export interface Proved {
  readonly deadlockFree: true;
  readonly design: Design;
  /** Every link. A packet on one needs only earlier ones to come free; `flawInOrder` checks it. */
  readonly order: readonly Link[];
  /** The order holds for packets of any length, and not only up to the design's. */
  readonly anyLength: boolean;
}

export interface Deadlocked {
  readonly deadlockFree: false;
  readonly design: Design;
  /** Offered to the simulator, these left it in `deadlock`. */
  readonly packets: readonly Packet[];
  readonly deadlock: Deadlock;
}

export interface Undecided {
  readonly deadlockFree: null;
  readonly design: Design;
  /** Flexible buffers that might each wait for the next. The simulator did not confirm it. */
  readonly suspectRing: readonly BufferName[];
}

export type DeadlockVerdict = Proved | Deadlocked | Undecided;

/**
 * Proves a network free of deadlock, or finds packets that deadlock it, or says that it did neither.
 * @example analyzeDeadlock({ routing: "dyxy", escapeVc: false, packetFlits: 20 }).deadlockFree
 */
export function analyzeDeadlock(options: DeadlockOptions = {}): DeadlockVerdict {
  const design = resolveDesign(options);
  const { seed, effort } = resolveSearch(options);
  const forAnyLength = findOrder({ ...design, packetFlits: LIMITS.packetFlits });
  const order = forAnyLength ?? findOrder(design);
  if (order) return { deadlockFree: true, design, anyLength: order === forAnyLength, order };
  const packets = provoke(design, seed, effort);
  const deadlock = packets && runStimulus(design, packets);
  if (deadlock) return { deadlockFree: false, design, deadlock, packets };
  return { deadlockFree: null, design, suspectRing: suspectRing(design) };
}

/** An order of the links, only if the checker accepts it. */
export function findOrder(design: Design): Link[] | undefined {
  const order = isFlexibleDesign(design)
    ? new LinkSearch(design).order
    : dimensionOrderOfLinks(Mesh.parse(design.mesh));
  return flawInOrder(design, order) === undefined ? order : undefined;
}
