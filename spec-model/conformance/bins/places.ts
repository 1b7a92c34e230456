import { members } from "../../rules/bits.js";
import { PORT_NAMES } from "../../rules/ports.js";
import type { Bin, Place } from "./bins.js";

/* The name of each bin. A mesh and the block that it is built from share theirs. */

const port = (code: number): string => PORT_NAMES[code] ?? "none";
const ports = (set: number): string => members(set).map(port).join("");

export const turn = (links: number, from: number, to: number): Place => [
  "Turns, from input to output",
  `router with ${links} link${links === 1 ? "" : "s"}`,
  `${port(from)}→${port(to)}`,
];

export const buffer = (at: number, state: "full" | "written and read in one cycle"): Place => [
  "Buffers",
  state,
  port(at),
];

const CONTENTION = "Inputs that hold a head for an output as one leaves by it";

export const contention = (output: number, inputs: number): Place => [
  CONTENTION,
  `output ${port(output)}`,
  ports(inputs),
];

export interface Rivals {
  readonly output: number;
  readonly inputs: readonly number[];
}

/** What a bin of `contention` stands for; nothing for another bin. */
export function rivalsOf({ group, row, name }: Bin): Rivals | undefined {
  if (group !== CONTENTION) return undefined;
  const [output, ...inputs] = [...(row.slice(-1) + name)].map((letter) =>
    PORT_NAMES.findIndex((known) => known === letter),
  );
  return { output, inputs };
}

export const backToBack = (output: number, isSameInput: boolean): Place => [
  "A tail followed at once by a head",
  isSameInput ? "from the same input" : "from another input",
  port(output),
];

/** Where a flit stands in its packet. */
export function placeOf(flit: number, flits: number): string {
  if (flit === 0) return flits === 1 ? "lone flit" : "head";
  return flit === flits - 1 ? "tail" : "body";
}

type Unsteadiness = "stall of one cycle" | "longer stall" | "pause";

export const unsteady = (what: Unsteadiness, place: string): Place => [
  "Unsteady endpoints",
  `${what}, before a`,
  place,
];

export const reset = (isInPacket: boolean): Place => [
  "Unsteady endpoints",
  "reset",
  isInPacket ? "in mid-packet" : "with packets in flight",
];

export const cell = (router: string, at: number, nextHop: number): Place => [
  `Restriction table of ${router}: a buffer takes a head for a next hop`,
  `buffer ${port(at)}`,
  port(nextHop),
];

export const tie = (what: string, a: number, b: number): Place => [
  "Ties between equally full buffers",
  what,
  ports((1 << a) | (1 << b)),
];

/** Beyond this, one more place is no other case. */
export const MOST_PASSED = 6;

export const reordering = (passed: number): Place => [
  "Reordering",
  "older packets that one passes in its buffer",
  passed >= MOST_PASSED ? `${MOST_PASSED} or more` : String(passed),
];
