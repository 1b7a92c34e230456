import { resolveNetwork, transferCyclesOf } from "../../../spec-model/network/config.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { highestRate, meanFlits } from "../../../spec-model/traffic/traffic-config.js";
import type { Measure, Point, Setup } from "./point.js";

const LATENCY_FACTOR = 3;
/** Packets a node. It spares the search the long drain of a load that is far too high. */
const BACKLOG_LIMIT = 100;
const PRECISION = 0.02;
/** The zero-load run: the share of a link that each node offers, and its length in packets. */
const IDLE_LOAD = 0.005;
const IDLE_PACKETS = 2000;
const IDLE_CYCLES_LIMIT = 1_000_000;

export const SATURATION_RULE =
  `A load is sustained if the mean latency is at most ${LATENCY_FACTOR} times the zero-load ` +
  `latency, the source queues never pass ${BACKLOG_LIMIT} packets a node, and nothing deadlocks. ` +
  `The saturation point is the highest sustained load that bisection finds, to ${100 * PRECISION}%.`;

export interface Saturation {
  readonly zeroLoadLatency: number | null;
  /** The highest load found sustained; 0 if none is. */
  readonly rate: number;
  /** The lowest load found not sustained; null if even the highest is. */
  readonly unsustainedRate: number | null;
}

/** See `SATURATION_RULE`. */
export async function findSaturation(
  measure: Measure,
  setup: Setup,
  seed: number,
): Promise<Saturation> {
  const idle = idlePoint(setup, seed);
  const zeroLoadLatency = (await measure(idle)).averageLatency;
  if (zeroLoadLatency === null) return { zeroLoadLatency, rate: 0, unsustainedRate: null };
  const sustains = (rate: number): Promise<boolean> =>
    isSustained(measure, { ...setup, rate, seed }, zeroLoadLatency);
  let [low, high] = [0, highestRate(setup)];
  if (await sustains(high)) return { zeroLoadLatency, rate: high, unsustainedRate: null };
  while (high - low > PRECISION * high && high > idle.rate) {
    const middle = Number(((low + high) / 2).toPrecision(3));
    if (await sustains(middle)) low = middle;
    else high = middle;
  }
  return { zeroLoadLatency, rate: low, unsustainedRate: high };
}

/** As `findSaturation`, among given loads in rising order. 0 if none is sustained. */
export async function highestSustained(
  measure: Measure,
  setup: Setup,
  seed: number,
  loads: readonly number[],
): Promise<number> {
  const zeroLoadLatency = (await measure(idlePoint(setup, seed))).averageLatency ?? 0;
  let [low, high] = [-1, loads.length];
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    const point = { ...setup, rate: loads[middle], seed };
    if (await isSustained(measure, point, zeroLoadLatency)) low = middle;
    else high = middle;
  }
  return loads[low] ?? 0;
}

async function isSustained(measure: Measure, point: Point, zeroLoad: number): Promise<boolean> {
  const run = await measure({ ...point, backlogLimit: BACKLOG_LIMIT });
  if (run.cutShort || run.deadlocked) return false;
  return (run.averageLatency ?? 0) <= LATENCY_FACTOR * zeroLoad;
}

/** It draws a destination for each packet, so that a few long flows do not set the mean distance. */
function idlePoint(setup: Setup, seed: number): Point {
  const network = resolveNetwork(setup);
  const rate = IDLE_LOAD / transferCyclesOf(network);
  const packetsPerCycle = (rate * Mesh.parse(network.mesh).nodes) / meanFlits(setup);
  const cycles = Math.min(Math.ceil(IDLE_PACKETS / packetsPerCycle), IDLE_CYCLES_LIMIT);
  return {
    ...setup,
    flowSize: undefined,
    minGap: undefined,
    burstOn: undefined,
    burstOff: undefined,
    burstChance: undefined,
    packetsPerNode: undefined,
    warmup: 0,
    cycles,
    rate,
    seed,
  };
}
