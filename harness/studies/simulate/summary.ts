import type { Distribution } from "../../../spec-model/analysis/histogram.js";
import type { SimulationResult } from "../../../spec-model/analysis/simulation.js";
import { describeDeadlock } from "../../../spec-model/analysis/stuck.js";
import { LIMITS } from "../../../spec-model/limits.js";
import { isFlexible } from "../../../spec-model/network/config.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import type { Bursts } from "../../../spec-model/traffic/bursts.js";
import { resolveTraffic, type TrafficOptions } from "../../../spec-model/traffic/traffic-config.js";
import { alignColumns, counted, grouped, histogramLine, percent } from "../../io/output/print.js";
import { networkInWords } from "../../formats/protocol/wording.js";

/** Waits shown of a deadlock; `--json` has them all. */
const WAITS = 24;

/** A run's result for a person to read. */
export function summarize(result: SimulationResult, traffic: string): string[] {
  const { parameters, created, delivered, measured, averageHops } = result;
  const flexible = [
    ["blockings", grouped(result.blockings)],
    ["buffer share", shares(result.bufferShare)],
  ];
  const rows = [
    ["network", networkInWords(parameters)],
    ["traffic", traffic],
    ["cycles", `${grouped(result.cycles)}, with the drain`],
    [
      "packets",
      `${grouped(created)} created, ${grouped(delivered)} delivered, ${grouped(measured)} measured`,
    ],
    ["latency", spread(result.latency)],
    ["network latency", spread(result.networkLatency)],
    ["offered rate", `${rate(result.offeredRate)} flits a node a cycle`],
    ["accepted rate", `${rate(result.acceptedRate)} flits a node a cycle`],
    ["node throughput", `${rate(result.nodeThroughput)} packets a receiving node a cycle`],
    ["hops", averageHops === null ? "none measured" : `mean ${averageHops.toFixed(2)}`],
    ...orderRows(result),
    ...(isFlexible(parameters) ? flexible : [["port share", shares(result.bufferShare)]]),
    ["flits ahead on entry", histogramLine(result.entryPosition)],
    ["link load", linkLoad(result)],
  ];
  return [...alignColumns(rows), ...warnings(result)];
}

/** `uniform at 0.1, 1-flit packets, seed 1, 1,000 cycles of warm-up and 10,000 measured`. */
export function trafficInWords(mesh: Mesh, options: TrafficOptions, name = "uniform"): string {
  const { packetFlits, flowSize, seed, warmup, cycles, ...config } = resolveTraffic(mesh, options);
  const length = Number.isFinite(cycles)
    ? `${grouped(warmup)} cycles of warm-up and ${grouped(cycles)} measured`
    : `${counted(config.packetsPerNode, "packet")} a node`;
  const flows = Number.isFinite(flowSize) ? ` in flows of ${flowSize}` : "";
  const gaps = config.minGap ? ` with gaps of ${config.minGap} or more` : "";
  const spots = options.hotspots === undefined ? "" : ` with hot spots ${options.hotspots}`;
  const load = `${config.rate}${gaps}${config.bursts ? burstsInWords(config.bursts) : ""}`;
  const packets = config.lengths
    ? `packets of ${options.packetLengths} flits`
    : `${packetFlits}-flit packets`;
  return `${name}${spots} at ${load}, ${packets}${flows}, seed ${seed}, ${length}`;
}

function burstsInWords({ starts, ends }: Bursts): string {
  return ` in bursts of ${short(1 / ends)} cycles and silences of ${short(1 / starts)}`;
}

function short(value: number): number {
  return Number(value.toPrecision(6));
}

function rate(value: number): string {
  return value === 0 ? "0" : value.toPrecision(4);
}

function spread(cycles: Distribution | null): string {
  if (!cycles) return "none measured";
  const { mean, p50, p90, p99, max } = cycles;
  return `mean ${mean.toFixed(2)} cycles; p50 ${p50}, p90 ${p90}, p99 ${p99}, max ${max}`;
}

function shares(byPort: SimulationResult["bufferShare"]): string {
  return Object.entries(byPort)
    .map(([port, share]) => `${port} ${percent(share)}`)
    .join(", ");
}

function orderRows({ order }: SimulationResult): string[][] {
  if (!order) return [["OOD", "not measured: flow tracking is off"]];
  const { ood, meanPeak, flows, occupancyHistogram } = order;
  return [
    ["OOD", `${ood}; mean peak ${meanPeak.toFixed(3)} over ${counted(flows, "flow")}`],
    ["reorder occupancy", histogramLine(occupancyHistogram)],
  ];
}

function linkLoad({ linkLoad: links }: SimulationResult): string {
  if (links.length === 0) return "no links";
  const mean = links.reduce((sum, { load }) => sum + load, 0) / links.length;
  const { node, port, load } = links.reduce((a, b) => (b.load > a.load ? b : a));
  return `mean ${rate(mean)} flits a cycle; most ${rate(load)}, from router ${node} port ${port}`;
}

function warnings({
  deadlock,
  saturated,
  cutShort,
  created,
  delivered,
}: SimulationResult): string[] {
  if (deadlock) {
    const waits = describeDeadlock(deadlock);
    const more = waits.length > WAITS ? [`and ${waits.length - WAITS} more; see --json`] : [];
    return [
      "",
      `Deadlocked in cycle ${deadlock.cycle}, with ${counted(created - delivered, "packet")} undelivered:`,
      ...[...waits.slice(0, WAITS), ...more].map((line) => `  ${line}`),
    ];
  }
  if (!saturated) return [];
  const limit = `Creation stopped early, with over ${grouped(LIMITS.backlog)} packets waiting.`;
  return [
    "",
    "The network is saturated: the source queues grew, so latency depends on the run's length.",
    ...(cutShort ? [limit] : []),
  ];
}
