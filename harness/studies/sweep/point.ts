import { startSimulation } from "../../../spec-model/analysis/simulate.js";
import { resolveNetwork, type NetworkOptions } from "../../../spec-model/network/config.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { resolveTraffic, type TrafficOptions } from "../../../spec-model/traffic/traffic-config.js";

/** A network under random traffic, before a load and a seed are chosen. */
export type Setup = NetworkOptions & Omit<TrafficOptions, "rate" | "seed">;

/** One run. */
export interface Point extends Setup {
  readonly rate: number;
  readonly seed: number;
  /** Give up, as saturated, once the source queues hold more than so many packets a node. */
  readonly backlogLimit?: number;
}

/** What a study keeps of a run. The names are those of `SimulationResult`. */
export interface Measures {
  readonly offeredRate: number;
  readonly acceptedRate: number;
  readonly nodeThroughput: number;
  readonly averageLatency: number | null;
  readonly p99Latency: number | null;
  readonly averageNetworkLatency: number | null;
  readonly blockings: number;
  readonly ood: number | null;
  readonly meanPeak: number | null;
  readonly occupancyHistogram: readonly number[];
  readonly bufferShare: Readonly<Record<string, number>>;
  readonly entryPosition: readonly number[];
  readonly saturated: boolean;
  /** The run stopped early, so only `saturated` and the rates mean anything. */
  readonly cutShort: boolean;
  readonly deadlocked: boolean;
}

/** Gives the measures of a point: from a store, from a worker, or on the spot. */
export type Measure = (point: Point) => Promise<Measures>;

/** Cycles between two looks at the backlog. */
const SLICE = 100;

export function measurePoint({ backlogLimit = Infinity, ...options }: Point): Measures {
  const simulation = startSimulation(options);
  const { network } = simulation;
  let gaveUp = false;
  while (!gaveUp && !simulation.run(SLICE)) {
    gaveUp = network.backlog > backlogLimit * network.mesh.nodes;
  }
  const result = simulation.result();
  return {
    offeredRate: result.offeredRate,
    acceptedRate: result.acceptedRate,
    nodeThroughput: result.nodeThroughput,
    averageLatency: result.averageLatency,
    p99Latency: result.latency?.p99 ?? null,
    averageNetworkLatency: result.networkLatency?.mean ?? null,
    blockings: result.blockings,
    ood: result.ood,
    meanPeak: result.order?.meanPeak ?? null,
    occupancyHistogram: result.order?.occupancyHistogram ?? [],
    bufferShare: result.bufferShare,
    entryPosition: result.entryPosition,
    saturated: gaveUp || result.saturated,
    cutShort: gaveUp || result.cutShort,
    deadlocked: result.deadlock !== null,
  };
}

/** The same text for two points that make the same run. Throws an InputError for a bad point. */
export function describePoint(point: Point): string {
  const network = resolveNetwork(point);
  const traffic = resolveTraffic(Mesh.parse(network.mesh), point);
  const entries = Object.entries({ ...network, ...traffic, backlogLimit: point.backlogLimit });
  const given = entries.filter(([, value]) => value !== Infinity);
  return JSON.stringify(Object.fromEntries(given.sort(([a], [b]) => (a < b ? -1 : 1))));
}
