import type { Chart, Datum } from "../../plots/chart.js";
import { increaseOf, meanOf, reductionOf, type Estimate } from "../../estimates/estimate.js";
import type { Measure, Measures, Setup } from "../../sweep/point.js";
import type { Areas } from "./area.js";
import type { Claim } from "./verdict.js";

/** How large the runs are. */
export interface Scale {
  readonly oodSeeds: number;
  readonly seeds: number;
  /** For the runs that last a set time. */
  readonly warmup: number;
  readonly cycles: number;
  /** For the flexible routers' synthetic traffic. */
  readonly cube: string;
  readonly packetsPerNode: number;
  readonly mappingEffort: number;
}

/** The papers' own sizes. */
export const FULL: Scale = {
  oodSeeds: 10,
  seeds: 3,
  warmup: 15_000,
  cycles: 30_000,
  cube: "8x8x8",
  packetsPerNode: 1000,
  mappingEffort: 1,
};

export const QUICK: Scale = {
  oodSeeds: 2,
  seeds: 2,
  warmup: 200,
  cycles: 400,
  cube: "4x4x4",
  packetsPerNode: 100,
  mappingEffort: 0.1,
};

/** What an experiment is given. */
export interface Study {
  readonly measure: Measure;
  readonly scale: Scale;
  readonly areas: Areas | null;
}

/** What a row of the ledger is about. */
export interface Question {
  readonly id: string;
  /** Where the paper says it; null if no paper does. */
  readonly source: string | null;
  readonly quantity: string;
  readonly unit: string;
  readonly claim: Claim | null;
  /** The id of a row that is the same measurement, or that this one follows from. It is not counted. */
  readonly repeats?: string;
  /** The id of this experiment's row for the series' trend, positive if it runs the paper's way. */
  readonly trend?: string;
  /** The id of this experiment's row for the same figure of the conventional router. */
  readonly control?: string;
}

export interface Finding extends Question {
  readonly ours: Estimate | null;
  /** The same figure under other readings of the paper. */
  readonly readings: readonly { readonly reading: string; readonly ours: Estimate | null }[];
}

export interface Experiment {
  readonly title: string;
  readonly paper: "dancerfly" | "flexible-buffering" | null;
  /** The figures and tables that it redraws. */
  readonly covers: string;
  /** At full scale. */
  readonly method: string;
  /** Why the paper's text makes that method the main reading. */
  readonly reason?: string;
  findings(study: Study): Promise<Finding>[];
  charts(study: Study): Promise<Chart>[];
}

/** One run for each seed, from seed 1. Two of these are paired: they were offered the same packets. */
export type Runs = Promise<readonly Measures[]>;
export type Metric = (run: Measures) => number;
export type Figure = Promise<Estimate | null>;

export function overSeeds<T>(seeds: number, run: (seed: number) => Promise<T>): Promise<T[]> {
  return Promise.all(Array.from({ length: seeds }, (_, index) => run(index + 1)));
}

export function runs({ measure }: Study, setup: Setup, rate: number, seeds: number): Runs {
  return overSeeds(seeds, (seed) => measure({ ...setup, rate, seed }));
}

export const latency: Metric = (run) => run.averageLatency ?? 0;
export const ood: Metric = (run) => run.ood ?? 0;
export const meanPeak: Metric = (run) => run.meanPeak ?? 0;

export async function level(metric: Metric, of: Runs): Figure {
  return meanOf((await of).map(metric));
}

export async function increase(metric: Metric, before: Runs, after: Runs): Figure {
  const [from, to] = await Promise.all([before, after]);
  return increaseOf(from.map(metric), to.map(metric));
}

export async function reduction(metric: Metric, before: Runs, after: Runs): Figure {
  const [from, to] = await Promise.all([before, after]);
  return reductionOf(from.map(metric), to.map(metric));
}

/** Seed by seed, by how many points the reduction within the second pair exceeds that in the first. */
export async function riseInReduction(
  metric: Metric,
  ...pairs: [[Runs, Runs], [Runs, Runs]]
): Figure {
  const [first, second] = await Promise.all(
    pairs.map(async (pair) => {
      const [before, after] = await Promise.all(pair);
      return after.map((run, seed) => 100 * (1 - metric(run) / metric(before[seed])));
    }),
  );
  const rises = second.map((value, seed) => value - first[seed]);
  return rises.every(Number.isFinite) ? meanOf(rises) : null;
}

export async function finding(
  question: Question,
  figure: Figure,
  others: Readonly<Record<string, Figure>> = {},
): Promise<Finding> {
  const [ours, ...rest] = await Promise.all([figure, ...Object.values(others)]);
  const readings = Object.keys(others).map((reading, index) => ({ reading, ours: rest[index] }));
  return { ...question, ours, readings };
}

/** The figure under each of several other setups. */
export function under<Reading>(
  readings: Readonly<Record<string, Reading>>,
  figure: (reading: Reading) => Figure,
): Record<string, Figure> {
  return Object.fromEntries(Object.entries(readings).map(([name, each]) => [name, figure(each)]));
}

export async function datum(place: Omit<Datum, "y">, figure: Figure): Promise<Datum> {
  return { ...place, y: await figure };
}

export async function chart(frame: Omit<Chart, "data">, data: Promise<Datum>[]): Promise<Chart> {
  return { ...frame, data: await Promise.all(data) };
}
