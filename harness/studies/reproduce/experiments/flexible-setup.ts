import { HANDSHAKE_CYCLES } from "../../../../spec-model/network/config.js";
import type { Chart, Datum } from "../../plots/chart.js";
import type { Setup } from "../../sweep/point.js";
import { highestSustained } from "../../sweep/saturation.js";
import { chart, datum, latency, level, overSeeds, runs } from "./experiment.js";
import type { Metric, Runs, Study } from "./experiment.js";

export const PAPER_ROUTERS = ["cbr", "rrfbr", "mffbr", "ipfbr", "mffbr-yz"] as const;

export const LOAD_TITLE = "offered load (packets a node a cycle)";

/** The values of k that the first author's simulator steps through (TRAFFIC-20), in rising load. */
const WAITS = [60, 40, 20, 18, 16, 14, 12, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1];
/** §5.2's saturation rate, 0.133, and §5.1's "highest possible". */
export const NAMED_WAIT = 7;
export const HIGHEST_WAIT = 1;

/** Packets a node a cycle. */
export function loadOf(wait: number): number {
  return 1 / (wait + 0.5 + HANDSHAKE_CYCLES);
}

/** That simulator leaves the transfer out of the rate that it reports. */
export function reportedRate(load: number): number {
  return load / (1 - HANDSHAKE_CYCLES * load);
}

/** A setup at a load. */
export type Loaded = Setup & { readonly rate: number };

/** Flexible buffering §5, with the timing and the sources of that simulator. */
export function paperSetup({ scale }: Study, traffic: string, depth: number, wait: number): Loaded {
  return {
    mesh: scale.cube,
    depth,
    timing: "handshake",
    traffic,
    minGap: HANDSHAKE_CYCLES,
    packetsPerNode: scale.packetsPerNode,
    trackFlows: false,
    rate: loadOf(wait),
  };
}

/** Every transfer takes 5 cycles, and outputs are round-robin. */
export const FIXED_LINKS = { timing: "fixed", transferCycles: HANDSHAKE_CYCLES } as const;

export const PLAIN_READING = "fixed 5-cycle links, Bernoulli sources";

/** The paper with nothing of that simulator but its 5 cycles. `rate` is as it would report it. */
export function plainly(setup: Loaded, rate: number): Loaded {
  const load = Number((1 / (1 / rate + HANDSHAKE_CYCLES)).toPrecision(3));
  return { ...setup, ...FIXED_LINKS, minGap: undefined, rate: load };
}

export function runsOf(study: Study, { rate, ...setup }: Loaded, router: string): Runs {
  return runs(study, { ...setup, router }, rate, study.scale.seeds);
}

export const blockings: Metric = (run) => run.blockings;
export const throughput: Metric = (run) => run.nodeThroughput;

/** For each seed, the highest of that simulator's rates that is sustained, as it would report it. */
export function saturationRates(study: Study, setup: Setup): Promise<number[]> {
  return overSeeds(study.scale.seeds, async (seed) => {
    return reportedRate(await highestSustained(study.measure, setup, seed, WAITS.map(loadOf)));
  });
}

/** On seed 1 alone. */
export function curve(
  study: Study,
  panel: string,
  router: string,
  setups: readonly Loaded[],
  metric: Metric,
): Promise<Datum>[] {
  return setups.map(({ rate, ...setup }) => {
    const run = runs(study, { ...setup, router }, rate, 1);
    return datum({ panel, series: router, x: rate }, level(metric, run));
  });
}

/** Parts a, b and c of a figure against load. */
const PARTS = [
  ["a", "Throughput", "throughput (packets a node a cycle)", throughput],
  ["b", "Delay", "mean delay (cycles)", latency],
  ["c", "Blockings", "blockings", blockings],
] as const;

interface LoadFigure {
  readonly figure: number;
  /** How many of `PARTS` it has. */
  readonly parts: number;
  /** As its title gives it. */
  readonly traffic: string;
  readonly xTitle: string;
}

/** A chart for each part of a figure, with a curve for each of the paper's routers. */
export function loadCharts(
  study: Study,
  { figure, parts, traffic, xTitle }: LoadFigure,
  setupsOf: (router: string) => readonly Loaded[],
): Promise<Chart>[] {
  return PARTS.slice(0, parts).map(([part, title, yTitle, metric]) =>
    chart(
      {
        file: `flexible-fig-${figure}${part}.svg`,
        title: `${title} under ${traffic} (Fig. ${figure}${part})`,
        kind: "curves",
        xTitle,
        yTitle,
        logarithmic: metric === latency,
      },
      PAPER_ROUTERS.flatMap((router) => curve(study, "", router, setupsOf(router), metric)),
    ),
  );
}
