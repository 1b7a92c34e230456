import type { Datum } from "../../plots/chart.js";
import { meanOf } from "../../estimates/estimate.js";
import type { Setup } from "../../sweep/point.js";
import { findSaturation } from "../../sweep/saturation.js";
import { datum, level, overSeeds, runs } from "../experiment.js";
import type { Figure, Metric, Runs, Study } from "../experiment.js";

export const PAPER_ROUTERS = ["cbr", "rrfbr", "mffbr", "ipfbr", "mffbr-yz"] as const;

export const LOAD_TITLE = "offered load (packets a node a cycle)";

/** The first author's public simulator moves one packet over a link in this many cycles. */
export const TRANSFER_CYCLES = 5;

/** That simulator leaves the transfer out of the rate that it reports. */
export function trueLoad(reportedRate: number): number {
  return Number((1 / (1 / reportedRate + TRANSFER_CYCLES)).toPrecision(3));
}

export function reportedRate(load: number): number {
  return 1 / (1 / load - TRANSFER_CYCLES);
}

/** As reported: §5.2's saturation rate, and §5.1's "highest possible". */
export const NAMED_RATE = 0.133;
export const HIGHEST_RATE = 1;

/** A setup at a load. */
export type Loaded = Setup & { readonly rate: number };

/** Flexible buffering §5, with the paper's timing, at a rate as the paper would report it. */
export function paperSetup({ scale }: Study, traffic: string, depth: number, rate: number): Loaded {
  return {
    mesh: scale.cube,
    depth,
    transferCycles: TRANSFER_CYCLES,
    traffic,
    packetsPerNode: scale.packetsPerNode,
    trackFlows: false,
    rate: trueLoad(rate),
  };
}

export function runsOf(study: Study, { rate, ...setup }: Loaded, router: string): Runs {
  return runs(study, { ...setup, router }, rate, study.scale.seeds);
}

export const blockings: Metric = (run) => run.blockings;
export const throughput: Metric = (run) => run.nodeThroughput;
export const networkLatency: Metric = (run) => run.averageNetworkLatency ?? 0;

/** Each seed's saturation point, as a true load. */
export function saturationLoads(study: Study, setup: Setup): Promise<number[]> {
  return overSeeds(study.scale.seeds, async (seed) => {
    return (await findSaturation(study.measure, setup, seed)).rate;
  });
}

export async function saturationRate(
  loads: Promise<number[]>,
  toRate: (load: number) => number = reportedRate,
): Figure {
  return meanOf((await loads).map((load) => toRate(load)));
}

/** The figure under each of several other setups. */
export function under<Reading>(
  readings: Readonly<Record<string, Reading>>,
  figure: (reading: Reading) => Figure,
): Record<string, Figure> {
  return Object.fromEntries(Object.entries(readings).map(([name, each]) => [name, figure(each)]));
}

export function curve(
  study: Study,
  panel: string,
  router: string,
  setups: readonly Loaded[],
  metric: Metric,
): Promise<Datum>[] {
  return setups.map((setup) =>
    datum({ panel, series: router, x: setup.rate }, level(metric, runsOf(study, setup, router))),
  );
}
