import { VC_ROUTERS } from "../../../../spec-model/network/config.js";
import type { Datum } from "../../plots/chart.js";
import type { Setup } from "../../sweep/point.js";
import { findSaturation } from "../../sweep/saturation.js";
import { datum, level, meanPeak, ood, reduction, runs, under } from "./experiment.js";
import type { Figure, Metric, Runs, Study } from "./experiment.js";

export const ROUTING_TITLES = { footprint: "Footprint", dyxy: "DyXY" } as const;
export type AdaptiveRouting = keyof typeof ROUTING_TITLES;

export const LOAD_TITLE = "offered load (flits a node a cycle)";

/** Loads, as fractions of the baseline's saturation point. */
export const BELOW = 0.9;
export const ABOVE = 1.1;
/** The paper draws the OOD only up to saturation. */
export const OOD_CURVE = [0.4, BELOW, 1];

/** DancerFly §5.3 names a load near the end of each latency curve for shuffle. */
export const NAMED_LOAD = { footprint: 0.32, dyxy: 0.35 } as const;

const FLOW_SIZE = 100;

/** VC-14, VC-20. See `ROUTER_REASON`. */
const PAPERS_ROUTER: Setup = { inputSpeedup: 2, routeOnce: true };

export const ROUTER_REASON =
  "§4.2 gives the router input speed-up, and §5.1 measures it in BookSim with three stages, which " +
  "routes once for each hop, one router ahead. No amount of speed-up is given; 2 is one lane for " +
  "each of the 2 VCs. Against it stands Fig. 4, whose allocator has one input for each port.";

/** Other readings of the router, as changes to the paper's. */
const OTHER_ROUTERS: Readonly<Record<string, Setup>> = {
  "speed-up, routed afresh": { routeOnce: false },
  "routed once, no speed-up": { inputSpeedup: 1 },
  "the default router": { routeOnce: false, inputSpeedup: 1 },
};

/** A figure for each of `OTHER_ROUTERS`. */
export function forOtherRouters(
  setup: Setup,
  of: (setup: Setup) => Figure,
): Record<string, Figure> {
  return under(OTHER_ROUTERS, (change) => of({ ...setup, ...change }));
}

/** DancerFly §5.1. */
export function paperSetup({ scale }: Study, routing: AdaptiveRouting, traffic: string): Setup {
  const { warmup, cycles } = scale;
  const network = { mesh: "8x8", routing, vcs: 2, depth: 20, ...PAPERS_ROUTER };
  return { ...network, traffic, flowSize: FLOW_SIZE, warmup, cycles };
}

/** A fraction of the baseline's saturation point on seed 1. */
export async function loadAt(study: Study, setup: Setup, fraction: number): Promise<number> {
  const { rate } = await findSaturation(study.measure, { ...setup, router: "baseline" }, 1);
  return Math.min(1, Number((fraction * rate).toPrecision(3)));
}

/** The largest OOD of a run is noisy, so it takes more seeds than a curve or a mean does. */
export async function runsAt(
  study: Study,
  setup: Setup,
  load: Promise<number>,
  seeds: number = study.scale.oodSeeds,
): Runs {
  return runs(study, setup, await load, seeds);
}

export function pairAt(
  study: Study,
  setup: Setup,
  load: Promise<number>,
  seeds?: number,
): [Runs, Runs] {
  const of = (router: string): Runs => runsAt(study, { ...setup, router }, load, seeds);
  return [of("baseline"), of("dancerfly")];
}

/** Both routers at the baseline's saturation point. Under a permutation a flow size does not move it. */
export function saturatedPair(study: Study, setup: Setup): [Runs, Runs] {
  return pairAt(study, setup, loadAt(study, { ...setup, flowSize: FLOW_SIZE }, 1));
}

/** The occupancy that 99.9% of arrivals do not pass: near the maximum, and far steadier. */
export const tailOccupancy: Metric = ({ occupancyHistogram: counts }) => {
  let above = counts.reduce((sum, count) => sum + count, 0);
  const allowed = above / 1000;
  return counts.findIndex((count) => (above -= count) <= allowed);
};

/** A figure of the OOD, and the same under the readings of "OOD" that every such row has. */
export function byOodReading(of: (metric: Metric) => Figure): [Figure, Record<string, Figure>] {
  return [
    of(ood),
    { "mean of per-flow peaks": of(meanPeak), "99.9th percentile of occupancy": of(tailOccupancy) },
  ];
}

/** Two bars: the reduction in the OOD, beside any that is stated, and that in the mean peak. */
export function reductionBars(
  place: Pick<Datum, "panel" | "x">,
  pair: [Runs, Runs],
  stated?: number,
): Promise<Datum>[] {
  return [
    datum({ ...place, series: "OOD", stated }, reduction(ood, ...pair)),
    datum({ ...place, series: "mean of per-flow peaks" }, reduction(meanPeak, ...pair)),
  ];
}

/** Both routers' curves. */
export function curves(
  study: Study,
  panel: string,
  setup: Setup,
  metric: Metric,
  fractions: readonly number[],
): Promise<Datum>[] {
  return VC_ROUTERS.flatMap((router) =>
    fractions.map(async (fraction) => {
      const load = loadAt(study, setup, fraction);
      const y = await level(metric, runsAt(study, { ...setup, router }, load, study.scale.seeds));
      return { panel, series: router, x: await load, y };
    }),
  );
}
