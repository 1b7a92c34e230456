import type { Stimulus } from "../../../spec-model/conformance/records.js";
import { benchParameters } from "../../formats/protocol/parameters.js";

/** The work that one time-out is for, in cycles of one router. */
const SHORT_VECTOR = 10_000;

/** The longest stretch of a vector in which a sound design logs nothing, in cycles. */
const QUIET_CYCLES = 2000;

/** Contention makes a run longer than its stimulus shows, so one that keeps writing gets more. */
const WHILE_WRITING = 8;

/** Seconds that a command may take. */
export interface Patience {
  /** In all, if it has not begun on its response. */
  readonly silent: number;
  /** Since its response last grew. */
  readonly stalled: number;
  /** In all, however it goes on writing. */
  readonly total: number;
}

export function fixedPatience(seconds: number): Patience {
  return { silent: seconds, stalled: seconds, total: seconds };
}

/** A long vector gets time in proportion, yet a design that stops writing is soon caught. */
export function patienceFor(stimulus: Stimulus, timeout: number): Patience {
  if (stimulus.subject !== "mesh") return fixedPatience(timeout);
  const { x, y, z, transferCycles } = benchParameters(stimulus);
  const secondsFor = (cycles: number): number =>
    timeout * Math.max(1, Math.round((x * y * z * cycles) / SHORT_VECTOR));
  const cycles = leastCycles(stimulus, transferCycles);
  const silent = secondsFor(cycles);
  return {
    silent,
    stalled: secondsFor(Math.min(cycles, QUIET_CYCLES)),
    total: WHILE_WRITING * silent,
  };
}

/** No network is done before the last packet is created, or its busiest endpoint is through. */
function leastCycles({ records, conditions }: Stimulus, transferCycles: number): number {
  const busy = new Map<string, number>();
  let cycles = 0;
  for (const record of records) {
    if (record.kind !== "packet") continue;
    for (const endpoint of [`from ${record.src}`, `to ${record.dst}`]) {
      const start = Math.max(busy.get(endpoint) ?? 0, record.cycle);
      const end = start + record.flits * transferCycles;
      busy.set(endpoint, end);
      cycles = Math.max(cycles, end);
    }
  }
  for (const { cycle, cycles: span } of conditions?.stalls ?? []) {
    cycles = Math.max(cycles, cycle + span);
  }
  return cycles;
}
