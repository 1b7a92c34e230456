import type { Datum } from "../../plots/chart.js";
import type { Setup } from "../../sweep/point.js";
import { findSaturation } from "../../sweep/saturation.js";
import { level, meanPeak, ood, reduction, runs } from "../experiment.js";
import type { Figure, Metric, Runs, Study } from "../experiment.js";

export const VC_PAIR = ["baseline", "dancerfly"] as const;
export const ROUTING_TITLES = { footprint: "Footprint", dyxy: "DyXY" } as const;
export type AdaptiveRouting = keyof typeof ROUTING_TITLES;

export const LOAD_TITLE = "offered load (flits a node a cycle)";

/** Loads, as fractions of the baseline's saturation point. */
export const BELOW = 0.9;
export const ABOVE = 1.1;
export const CURVE = [0.4, 0.7, BELOW, 1, ABOVE];

/** DancerFly §5.3 names a load near the end of each latency curve for shuffle. */
export const NAMED_LOAD = { footprint: 0.32, dyxy: 0.35 } as const;

/** DancerFly §5.1. */
export function paperSetup({ scale }: Study, routing: AdaptiveRouting, traffic: string): Setup {
  const { warmup, cycles } = scale;
  return { mesh: "8x8", routing, vcs: 2, depth: 20, traffic, flowSize: 100, warmup, cycles };
}

/** A fraction of the baseline's saturation point on seed 1. */
export async function loadAt(study: Study, setup: Setup, fraction: number): Promise<number> {
  const { rate } = await findSaturation(study.measure, { ...setup, router: "baseline" }, 1);
  return Math.min(1, Number((fraction * rate).toPrecision(3)));
}

export async function runsAt(study: Study, setup: Setup, load: number | Promise<number>): Runs {
  return runs(study, setup, await load, study.scale.oodSeeds);
}

export function pairAt(study: Study, setup: Setup, load: number | Promise<number>): [Runs, Runs] {
  const of = (router: string): Runs => runsAt(study, { ...setup, router }, load);
  return [of("baseline"), of("dancerfly")];
}

/** The occupancy that 99.9% of arrivals do not pass: near the maximum, and far steadier. */
export const tailOccupancy: Metric = ({ occupancyHistogram: counts }) => {
  let above = counts.reduce((sum, count) => sum + count, 0);
  const allowed = above / 1000;
  return counts.findIndex((count) => (above -= count) <= allowed);
};

/** The OOD reduction at saturation, and the readings that every such row has. */
export function oodReductions(
  study: Study,
  setup: Setup,
  saturating: Setup = setup,
): [Figure, Record<string, Figure>] {
  const at = (fraction: number, metric: Metric): Figure =>
    reduction(metric, ...pairAt(study, setup, loadAt(study, saturating, fraction)));
  return [
    at(1, ood),
    {
      "mean of per-flow peaks": at(1, meanPeak),
      "99.9th percentile of occupancy": at(1, tailOccupancy),
      "110% of saturation": at(ABOVE, ood),
    },
  ];
}

/** Both routers' curves. */
export function curves(
  study: Study,
  panel: string,
  setup: Setup,
  metric: Metric,
): Promise<Datum>[] {
  return VC_PAIR.flatMap((router) =>
    CURVE.map(async (fraction) => {
      const x = await loadAt(study, setup, fraction);
      const y = await level(metric, runsAt(study, { ...setup, router }, x));
      return { panel, series: router, x, y };
    }),
  );
}
