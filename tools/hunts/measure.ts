import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hunt } from "../../harness/validation/hunt/hunt.js";
import type { HuntOptions } from "../../harness/validation/hunt/options.js";
import type { HuntReport } from "../../harness/validation/hunt/result.js";
import type { Quarry } from "./quarry.js";

export const SEEDS = [1, 2, 3];
export const MOST_RUNS = 2000;
const SOUND_RUNS = 1200;

/** Seeds of their own, so that the faults are not chosen by the runs that compare the two searches. */
export const GUIDANCE_SEEDS = [11, 12, 13, 14, 15];

export interface Found {
  readonly id: string;
  /** For each seed, the run that failed; null if none did. */
  readonly runs: readonly (number | null)[];
  /** Of the first seed's failure. */
  readonly rule?: string;
  readonly packets?: number;
}

export interface Sound {
  readonly id: string;
  readonly runs: number;
  readonly hit: number;
  readonly total: number;
  readonly holes: readonly string[];
  /** What was found, which would be a bug of the checker's or of the catalogue's. */
  readonly failure?: string;
}

export interface Compared {
  readonly id: string;
  readonly guided: readonly (number | null)[];
  readonly plain: readonly (number | null)[];
}

async function runsToFail(
  { implementation }: Quarry,
  seeds: readonly number[],
  options: HuntOptions = {},
): Promise<(number | null)[]> {
  const runs = [];
  for (const seed of seeds) {
    const { failure } = await hunt(implementation, {
      ...options,
      seed,
      runs: MOST_RUNS,
      shrinks: false,
    });
    runs.push(failure?.run ?? null);
  }
  return runs;
}

export async function find(quarry: Quarry): Promise<Found> {
  const { failure } = await hunt(quarry.implementation, { seed: SEEDS[0], runs: MOST_RUNS });
  const runs = [failure?.run ?? null, ...(await runsToFail(quarry, SEEDS.slice(1)))];
  return { id: quarry.id, runs, rule: failure?.rule, packets: failure?.packets };
}

async function longHunt({ implementation, options, narrowing }: Quarry): Promise<HuntReport> {
  const all = { runs: SOUND_RUNS, ...options };
  if (!narrowing || typeof implementation !== "string") return hunt(implementation, all);
  const copy = mkdtempSync(join(tmpdir(), "nocspec-hunts-"));
  const file = join(copy, "nocspec.json");
  cpSync(implementation, copy, { recursive: true });
  writeFileSync(file, readFileSync(file, "utf8").replace(...narrowing));
  return hunt(copy, all).finally(() => rmSync(copy, { recursive: true }));
}

export async function clear(quarry: Quarry): Promise<Sound> {
  const { runs, coverage, failure } = await longHunt(quarry);
  const holes = coverage.bins
    .filter(({ hits, needs }) => hits === 0 && !needs)
    .map(({ group, row, name }) => `${group}: ${row}: ${name}`);
  const found = failure ? `${failure.result.catches}\n${failure.scenario}` : undefined;
  return { id: quarry.id, runs, hit: coverage.hit, total: coverage.total, holes, failure: found };
}

export async function compare(quarry: Quarry): Promise<Compared> {
  return {
    id: quarry.id,
    guided: await runsToFail(quarry, GUIDANCE_SEEDS, { guided: true }),
    plain: await runsToFail(quarry, GUIDANCE_SEEDS, { guided: false }),
  };
}
