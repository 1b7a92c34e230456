import { resolveNetwork, type NetworkConfig } from "../../../spec-model/network/config.js";
import { meanOf, type Estimate } from "../estimates/estimate.js";
import { curvesOf, type Curve, type SweepPlan } from "./plan.js";
import type { Measure, Measures } from "./point.js";
import { findSaturation, SATURATION_RULE, type Saturation } from "./saturation.js";

/** The measures that a report gives for each run, and over the seeds. */
export const SUMMARISED = [
  "offeredRate",
  "acceptedRate",
  "nodeThroughput",
  "averageLatency",
  "p99Latency",
  "blockings",
  "ood",
  "meanPeak",
] as const;
export type Summarised = (typeof SUMMARISED)[number];

export interface SweepRun extends Pick<
  Measures,
  Summarised | "saturated" | "cutShort" | "deadlocked"
> {
  readonly seed: number;
}

/** One load of a curve. A figure is null if any seed lacks it. */
export interface SweepLoad extends Readonly<Record<Summarised, Estimate | null>> {
  readonly rate: number;
  readonly runs: readonly SweepRun[];
}

export interface SweepCurve {
  readonly router: string;
  readonly traffic: string;
  readonly parameters: NetworkConfig;
  /** Null if it was not searched for. */
  readonly saturation: {
    readonly rate: Estimate;
    readonly searches: readonly (Saturation & { readonly seed: number })[];
  } | null;
  readonly loads: readonly SweepLoad[];
}

export interface SweepReport {
  readonly format: "nocspec-sweep";
  readonly version: 1;
  readonly plan: SweepPlan;
  readonly saturationRule: string;
  readonly curves: readonly SweepCurve[];
}

export async function reportOn(plan: SweepPlan, measure: Measure): Promise<SweepReport> {
  const curves = await Promise.all(curvesOf(plan).map((curve) => curveOf(plan, curve, measure)));
  return { format: "nocspec-sweep", version: 1, plan, saturationRule: SATURATION_RULE, curves };
}

async function curveOf(plan: SweepPlan, curve: Curve, measure: Measure): Promise<SweepCurve> {
  const { router, traffic, setup } = curve;
  const load = async (rate: number): Promise<SweepLoad> => {
    const runs = plan.seeds.map(async (seed) =>
      runOf(seed, await measure({ ...setup, rate, seed })),
    );
    return loadOf(rate, await Promise.all(runs));
  };
  const [loads, searches] = await Promise.all([
    Promise.all(plan.rates.map(load)),
    Promise.all(
      searchedSeeds(plan).map(async (seed) => ({
        seed,
        ...(await findSaturation(measure, setup, seed)),
      })),
    ),
  ]);
  const saturation =
    searches.length === 0 ? null : { rate: meanOf(searches.map(({ rate }) => rate)), searches };
  return { router, traffic, parameters: resolveNetwork(setup), saturation, loads };
}

export function searchedSeeds(plan: SweepPlan): readonly number[] {
  return plan.saturation === false ? [] : plan.seeds;
}

function runOf(seed: number, measures: Measures): SweepRun {
  const { saturated, cutShort, deadlocked } = measures;
  return {
    seed,
    ...eachSummarised((key) => measures[key]),
    saturated,
    cutShort,
    deadlocked,
  } as SweepRun;
}

function loadOf(rate: number, runs: readonly SweepRun[]): SweepLoad {
  const figures = eachSummarised((key) => {
    const values = runs.map((run) => run[key]).filter((value) => value !== null);
    return values.length === runs.length ? meanOf(values) : null;
  });
  return { rate, ...figures, runs };
}

function eachSummarised<Value>(value: (key: Summarised) => Value): Record<Summarised, Value> {
  return Object.fromEntries(SUMMARISED.map((key) => [key, value(key)])) as Record<
    Summarised,
    Value
  >;
}
