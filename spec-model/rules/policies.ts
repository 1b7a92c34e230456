import { lowest } from "./bits.js";
import { D, E, N, NONE, S, U, W } from "./ports.js";
import { roundRobin } from "./round-robin.js";

/** What a policy reads of its router: port or buffer `p` is at `[base + p]`. */
export interface PolicyState {
  readonly occupancy: Uint16Array;
  readonly pointer: Uint8Array;
}

/** Picks one of `eligible`, a set that is not empty, for a head arriving by `port`; or NONE. */
export type Policy = (eligible: number, port: number, state: PolicyState, base: number) => number;

/** SELECT-4, SELECT-5: the least flexible buffers first. */
export const ZYX_ORDER: readonly number[] = [U, D, N, S, E, W];

/** SELECT-1. */
export const ownBuffer: Policy = (eligible, port) => ((eligible >> port) & 1 ? port : NONE);

/** SELECT-2: its own buffer, or else another. SELECT-9: the port's pointer moves only then. */
export const ownThenRoundRobin: Policy = (eligible, port, { pointer }, base) => {
  if ((eligible >> port) & 1) return port;
  const buffer = roundRobin(eligible, pointer[base + port]);
  pointer[base + port] = buffer + 1;
  return buffer;
};

/** SELECT-3: the least occupied; ties in ZYX order. */
export const minimumFirst: Policy = (eligible, _port, { occupancy }, base) => {
  let best = NONE;
  for (const buffer of ZYX_ORDER) {
    if (((eligible >> buffer) & 1) === 0) continue;
    if (best === NONE || occupancy[base + buffer] < occupancy[base + best]) best = buffer;
  }
  return best;
};

/** SELECT-6: ports E and W have no flexibility. */
export const minimumFirstYz: Policy = (eligible, port, state, base) =>
  (port <= W ? ownBuffer : minimumFirst)(eligible, port, state, base);

/** SELECT-7: U, D, N, S, E, W. */
export const inversePriority: Policy = (eligible) =>
  lowest(eligible & (-1 << U) || eligible & (-1 << N) || eligible);

/** SELECT-8: E, W, N, S, U, D. */
export const forwardPriority: Policy = (eligible) => lowest(eligible);

export const POLICIES = {
  cbr: ownBuffer,
  rrfbr: ownThenRoundRobin,
  mffbr: minimumFirst,
  "mffbr-yz": minimumFirstYz,
  ipfbr: inversePriority,
  fpfbr: forwardPriority,
} as const;
export type PolicyName = keyof typeof POLICIES;
