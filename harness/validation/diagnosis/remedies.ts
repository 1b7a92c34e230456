import {
  ROUTES,
  type DeclarationKey,
  type Declarations,
} from "../../../spec-model/conformance/declarations.js";
import type { Target } from "../../../spec-model/conformance/fitting/target.js";
import type { Observed } from "../runner/traits.js";

/** A key that narrows what a design is offered. A yes or no is held as 1 or 0. */
export interface Narrowing {
  readonly key: DeclarationKey;
  /** The values to start from, at which the design surely does without, the likeliest first. */
  readonly lax: (passed: readonly Observed[], failed: readonly Observed[], to: Target) => number[];
  /** Whether this value would keep something out of a run's stimulus. */
  readonly touches: (run: Observed, value: number) => boolean;
  /** What it keeps out, to follow "vectors with". */
  readonly what: (value: number) => string;
}

function flag(key: DeclarationKey & keyof Observed, what: string): Narrowing {
  return { key, lax: () => [0], touches: (run) => Boolean(run[key]), what: () => what };
}

function width(key: "seqBits" | "flowBits", of: "highestSeq" | "highestFlow"): Narrowing {
  return {
    key,
    lax: (_passed, _failed, { config }) => (config.orderAware === "none" ? [] : [4]),
    touches: (run, bits) => run[of] >= 2 ** bits,
    what: (bits) => `a ${key === "seqBits" ? "sequence" : "flow"} number wider than ${bits} bits`,
  };
}

/** Every vector moves every bit, so a width is in doubt only if none has passed. */
function payload(key: "payloadBits" | "headPayloadBits", bits: number[], what: string): Narrowing {
  return {
    key,
    lax: (passed, _failed, { protocol }) => (protocol === 2 && passed.length === 0 ? bits : []),
    touches: () => true,
    what: (most) => `${what} of more than ${most} bits`,
  };
}

/** Lengths that a design may well take, if none has been seen to pass. */
const LENGTHS = [4, 2, 1, 8];

function lengths(passed: readonly Observed[], known: number): number[] {
  return passed.length > 0 ? [known, ...LENGTHS] : LENGTHS;
}

export const NARROWINGS: readonly Narrowing[] = [
  flag("resets", "a reset in mid-run"),
  flag("sourcePauses", "a pause inside a packet"),
  flag("sinkStalls", "a stalled sink"),
  width("seqBits", "highestSeq"),
  width("flowBits", "highestFlow"),
  payload("payloadBits", [8], "payloads"),
  payload("headPayloadBits", [8, 0], "a head's payload"),
  {
    key: "settleCycles",
    lax: () => [128],
    touches: (run, cycles) => run.settleCycles < cycles,
    what: (cycles) => `a packet within ${cycles} cycle${cycles > 1 ? "s" : ""} of a reset`,
  },
  flag("selfAddressed", "a packet addressed to its own source"),
  {
    key: "shortestPacket",
    lax: (passed) => lengths(passed, Math.min(...passed.map((run) => run.shortestPacket))),
    touches: (run, flits) => run.shortestPacket < flits,
    what: (flits) => `a packet of fewer than ${flits} flits`,
  },
  {
    key: "longestPacket",
    lax: (passed) => lengths(passed, Math.max(...passed.map((run) => run.longestPacket))),
    touches: (run, flits) => run.longestPacket > flits,
    what: (flits) => `a packet of more than ${flits} flit${flits > 1 ? "s" : ""}`,
  },
];

/** Below this a design is no slower than the budget allows for. */
const SLOW = 4;

/** The rate of a design whose flits never come close together. */
export function slownessOf(runs: readonly Observed[]): Declarations {
  const closest = Math.min(...runs.map(({ closestFlits }) => closestFlits));
  return closest >= SLOW && closest <= 1024 ? { cyclesPerFlit: closest } : {};
}

/** What may be declared of how a design is built, the most telling of each key first. */
export function buildsToTry(broken: readonly string[]): Declarations[] {
  const has = (pattern: RegExp): boolean => broken.some((rule) => pattern.test(rule));
  const depths = [...Array.from({ length: 16 }, (_, at) => at + 1), 32, 64, 256, 1024, 1_000_000];
  return [
    ...(has(/^(ROUTE|RESTRICT|DESIGN-5$|NET-8$|FLEX-6$)/) ? ROUTES : []).map((routes) => ({
      routes,
    })),
    ...(has(/^(SELECT|NET-9$|DESIGN-6$)/) ? depths : []).map((localDepth) => ({ localDepth })),
    ...[1, 2, 3].map((headerFlits) => ({ headerFlits })),
    ...[2, 3, 4, 8].map((speedup) => ({ speedup })),
    { sharedBuffers: true },
    { bypass: true },
  ];
}
