import {
  allowing,
  NO_RESTRICTIONS,
  TABLE_1_EXTENDED,
} from "../../spec-model/analysis/deadlock/tables.js";
import type { Parts } from "../../spec-model/conformance/parts.js";
import { members } from "../../spec-model/rules/bits.js";
import { BufferSelector } from "../../spec-model/rules/buffer-selector.js";
import {
  forwardPriority,
  inversePriority,
  minimumFirst,
  type Policy,
} from "../../spec-model/rules/policies.js";
import { D, E, N, NONE, PORT_NAMES, S, U, W } from "../../spec-model/rules/ports.js";
import { TABLE_2, type Restrictions } from "../../spec-model/rules/restrictions.js";
import { faultsOf, withFlexibleRules, type Fault } from "./entry.js";

export function choosing(policy: Policy): Partial<Parts> {
  return withFlexibleRules(() => ({ policy }));
}

/** The least occupied buffer, with ties in the given order. */
export function leastOccupied(ties: readonly number[]): Policy {
  return (eligible, _port, { occupancy }, base) =>
    ties
      .filter((buffer) => (eligible >> buffer) & 1)
      .sort((a, b) => occupancy[base + a] - occupancy[base + b])[0];
}

/** Replaces Table 2, and leaves 2D meshes alone. */
function restricting(table: Restrictions): Partial<Parts> {
  return withFlexibleRules(({ restrictions }) => ({
    restrictions: restrictions === TABLE_2 ? table : restrictions,
  }));
}

function selecting(Selector: typeof BufferSelector): Partial<Parts> {
  return withFlexibleRules(() => ({ selector: (...args) => new Selector(...args) }));
}

class NeverClosed extends BufferSelector {
  override eligible(router: number, port: number, nextHop: number, flits: number): number {
    this.closed[router] = 0;
    return super.eligible(router, port, nextHop, flits);
  }
}

class OneSlotTooMany extends BufferSelector {
  override freeSlots(router: number, buffer: number): number {
    return super.freeSlots(router, buffer) + 1;
  }
}

const mffbr = faultsOf("mffbr", "unit");

const FORBIDDEN_CELLS = PORT_NAMES.flatMap((buffer) =>
  PORT_NAMES.filter((hop) => TABLE_2[buffer]?.includes(hop) === false).map((hop) =>
    mffbr(
      `${buffer}-holds-${hop}`.toLowerCase(),
      "RESTRICT-2",
      `buffer ${buffer} may hold a packet whose next hop is ${hop}`,
      restricting(allowing(TABLE_2, [[buffer, hop]])),
    ),
  ),
);

export const SELECTOR_FAULTS: readonly Fault[] = [
  ...FORBIDDEN_CELLS,
  mffbr(
    "no-restrictions",
    "RESTRICT-1",
    "any buffer takes any packet",
    withFlexibleRules(({ restrictions }) => ({
      restrictions: Object.fromEntries(
        Object.keys(restrictions).map((b) => [b, NO_RESTRICTIONS.E]),
      ),
    })),
  ),
  mffbr(
    "table-1-in-3d",
    "RESTRICT-2",
    "U and D are treated like E and W",
    restricting(TABLE_1_EXTENDED),
  ),
  mffbr(
    "allowed-cell-missing",
    "SELECT-11",
    "buffer N never takes a packet heading up",
    restricting({ ...TABLE_2, N: ["S", "D", "L"] }),
  ),
  mffbr(
    "first-with-room",
    "SELECT-3",
    "the sorter's output is not used",
    choosing(inversePriority),
  ),
  mffbr(
    "ties-x-first",
    "SELECT-4",
    "ties go in port order",
    choosing(leastOccupied([E, W, N, S, U, D])),
  ),
  mffbr(
    "slot-too-many",
    "SELECT-10",
    "a buffer is full only past its depth",
    selecting(OneSlotTooMany),
  ),
  mffbr(
    "never-closed",
    "SELECT-12",
    "a head enters among another packet's flits",
    selecting(NeverClosed),
  ),
  mffbr(
    "one-slot-admission",
    "SELECT-13",
    "a head enters another port's buffer on one free slot, as the paper has it",
    withFlexibleRules(() => ({ admission: () => 1 })),
  ),
  faultsOf("mffbr", "exact")(
    "ties-within-dimension",
    "SELECT-5",
    "D goes before U, S before N and W before E",
    choosing(leastOccupied([D, U, S, N, W, E])),
  ),
  faultsOf("cbr", "unit")(
    "cbr-borrows",
    "SELECT-1",
    "flexibility is left on in the conventional router",
    choosing((eligible, port) => ((eligible >> port) & 1 ? port : members(eligible)[0])),
  ),
  faultsOf("rrfbr", "unit")(
    "own-buffer-not-first",
    "SELECT-2",
    "the search starts at the pointer even when the port's own buffer has room",
    withFlexibleRules(({ policy }) => ({
      policy: (eligible, port, state, base) =>
        policy(eligible & ~(1 << port) || eligible, port, state, base),
    })),
  ),
  faultsOf("rrfbr", "exact")(
    "one-pointer-for-all-ports",
    "SELECT-9",
    "the ports share one round-robin pointer",
    withFlexibleRules(({ policy }) => ({
      policy: (eligible, port, state, base) =>
        (eligible >> port) & 1 ? port : policy(eligible, NONE, state, base),
    })),
  ),
  faultsOf("mffbr-yz", "unit")(
    "x-ports-flexible",
    "SELECT-6",
    "ports E and W keep their flexibility",
    choosing(minimumFirst),
  ),
  faultsOf("ipfbr", "unit")(
    "searches-forward",
    "SELECT-7",
    "the search starts at E",
    choosing(forwardPriority),
  ),
  faultsOf("fpfbr", "unit")(
    "searches-inversely",
    "SELECT-8",
    "the search starts at U",
    choosing(inversePriority),
  ),
];
