import { median } from "../../harness/studies/estimates/median.js";
import { MOST_RUNS, type Compared, type Found, type Sound } from "./measure.js";
import { HOLE_REASONS } from "./reasons.js";

export const HUNTS_FILE = "reports/hunts.json";

export interface Hunts {
  readonly format: "nocspec-hunts";
  readonly version: 1;
  readonly faults: readonly Found[];
  readonly guidance: readonly Compared[];
  readonly arbiters: readonly Compared[];
  readonly sound: readonly Sound[];
  readonly shipped: readonly Sound[];
}

export type Section = Exclude<keyof Hunts, "format" | "version">;

const RAREST = 5;
const MOST_PACKETS = 5;

/** A search that found nothing counts as having needed every run. */
export function spent(runs: readonly (number | null)[]): number[] {
  return runs.map((run) => run ?? MOST_RUNS);
}

/** The faults that took most runs, of those that every seed found. */
export function rarest(faults: readonly Found[]): string[] {
  return faults
    .filter(({ runs }) => !runs.includes(null))
    .toSorted((a, b) => median(spent(b.runs)) - median(spent(a.runs)))
    .slice(0, RAREST)
    .map(({ id }) => id);
}

export function reasonFor(id: string, hole: string): string | undefined {
  return HOLE_REASONS.find(({ ids, holes }) => ids.test(id) && holes.test(hole))?.reason;
}

export function medianPackets(faults: readonly Found[]): number {
  return median(faults.flatMap(({ packets }) => packets ?? []));
}

/** What the report would have to show and could not explain. */
export function shortfalls(hunts: Hunts): string[] {
  const [faults, sound] = [hunts.faults, [...hunts.sound, ...hunts.shipped]];
  return [
    ...faults
      .filter(({ runs }) => runs.includes(null))
      .map(({ id }) => `${id} is missed on some seed`),
    ...(medianPackets(faults) > MOST_PACKETS ? ["the median failure has too many packets"] : []),
    ...sound.flatMap(({ id, failure }) => (failure ? [`${id} fails: ${failure}`] : [])),
    ...sound.flatMap(({ id, holes }) =>
      holes.filter((hole) => !reasonFor(id, hole)).map((hole) => `${id} has no reason for ${hole}`),
    ),
  ];
}
