import { InputError, oneOf, wholeNumber } from "../input-error.js";
import { LIMITS } from "../limits.js";
import type { Mesh } from "../rules/mesh.js";
import { highestChance, resolveBursts, type BurstOptions, type Bursts } from "./bursts.js";
import { DVOPD } from "./dvopd.js";
import { checkPattern, PATTERNS, type PatternName } from "./patterns.js";
import { meanOfShares, parseHotspots, parseLengths, type Share } from "./shares.js";
import { checkGraph, type TaskGraph } from "./task-graph.js";

export const TRAFFIC_NAMES = [...(Object.keys(PATTERNS) as PatternName[]), "dvopd"] as const;

/** Random traffic as a user gives it. */
export interface TrafficOptions extends BurstOptions {
  /** A pattern's name, `dvopd`, or a task graph. Default: `uniform`. */
  readonly traffic?: string | TaskGraph;
  /** The node of each task. Default: task i on node i. */
  readonly placement?: readonly number[];
  /** Flits a node a cycle; for a task graph, of its heaviest edge. Default: 0.1. */
  readonly rate?: number;
  /** In place of Bernoulli injection: gaps between a node's packets are drawn evenly, from this up. */
  readonly minGap?: number;
  readonly packetFlits?: number;
  /** In place of `packetFlits`: lengths to draw from, as `2-6`, or with weights, as `1=3,5=1`. */
  readonly packetLengths?: string;
  /** Nodes that take all of a pattern's packets, as `5,10`, or shares of them, as `5=0.2`. */
  readonly hotspots?: string;
  /** A source draws one destination for so many packets, and they are one flow. */
  readonly flowSize?: number;
  readonly includeSelf?: boolean;
  /** Default: 1. */
  readonly seed?: number;
  /** Cycles before the measured ones. Default: 1,000. */
  readonly warmup?: number;
  /** Measured cycles. Default: 10,000. */
  readonly cycles?: number;
  /** In place of `warmup` and `cycles`: each node sends so many packets, and all are measured. */
  readonly packetsPerNode?: number;
  /** False spares the memory for each flow seen, and gives up the OOD. */
  readonly trackFlows?: boolean;
}

export interface PlacedGraph {
  readonly graph: TaskGraph;
  readonly placement: readonly number[];
}

/** Random traffic with every parameter checked. What does not bound it is Infinity. */
export interface TrafficConfig {
  readonly traffic: PatternName | PlacedGraph;
  readonly rate: number;
  readonly minGap?: number;
  /** With `lengths`, their mean. */
  readonly packetFlits: number;
  readonly lengths?: readonly Share[];
  readonly hotspots?: readonly Share[];
  readonly bursts?: Bursts;
  readonly flowSize: number;
  readonly includeSelf: boolean;
  readonly seed: number;
  readonly warmup: number;
  readonly cycles: number;
  readonly packetsPerNode: number;
  readonly trackFlows: boolean;
}

/** Fills in defaults. Throws an InputError for an option that is wrong or does not fit the mesh. */
export function resolveTraffic(mesh: Mesh, options: TrafficOptions = {}): TrafficConfig {
  const { rate = 0.1, flowSize } = options;
  if (!(rate > 0 && rate <= 1)) {
    throw new InputError(`--rate must be above 0 and at most 1 flit a node a cycle, not ${rate}`);
  }
  return {
    traffic: resolveDestinations(mesh, options),
    rate,
    packetFlits: meanFlits(options),
    ...resolveShape(mesh, options, rate),
    flowSize:
      flowSize === undefined ? Infinity : wholeNumber("--flow-size", flowSize, 1, LIMITS.seq),
    ...resolveGap(options, rate),
    includeSelf: options.includeSelf ?? false,
    seed: wholeNumber("--seed", options.seed ?? 1, 0, LIMITS.seed),
    ...resolveLength(options, rate),
    trackFlows: options.trackFlows ?? true,
  };
}

/** The highest rate that can be offered. */
export function highestRate(options: TrafficOptions): number {
  return Math.min(1, (meanFlits(options) * highestChance(options)) / (options.minGap ?? 1));
}

/** Each length that a packet may have. */
export function lengthsOf({ packetFlits = 1, packetLengths }: TrafficOptions): number[] {
  if (packetLengths === undefined) return [packetFlits];
  return parseLengths(packetLengths).map(({ value }) => value);
}

/** The mean length of a packet. */
export function meanFlits({ packetFlits, packetLengths }: TrafficOptions): number {
  if (packetLengths === undefined) {
    return wholeNumber("--packet-flits", packetFlits ?? 1, 1, LIMITS.packetFlits);
  }
  if (packetFlits === undefined) return meanOfShares(parseLengths(packetLengths));
  throw new InputError("give either --packet-flits or --packet-lengths; not both");
}

/** TRAFFIC-15 to TRAFFIC-17. What is not asked for has no key. */
function resolveShape(
  mesh: Mesh,
  options: TrafficOptions,
  rate: number,
): Pick<TrafficConfig, "lengths" | "hotspots" | "bursts"> {
  const { packetLengths, hotspots, traffic } = options;
  const bursts = resolveBursts(options, rate / meanFlits(options));
  if (bursts && options.minGap !== undefined) {
    throw new InputError("give either --min-gap or bursts; not both");
  }
  if (hotspots !== undefined && (typeof traffic === "object" || traffic === "dvopd")) {
    throw new InputError("--hotspots does not apply to a task graph");
  }
  return {
    ...(packetLengths !== undefined && { lengths: parseLengths(packetLengths) }),
    ...(hotspots !== undefined && { hotspots: parseHotspots(hotspots, mesh) }),
    ...(bursts && { bursts }),
  };
}

/** TRAFFIC-20. */
function resolveGap(options: TrafficOptions, rate: number): Pick<TrafficConfig, "minGap"> {
  if (options.minGap === undefined) return {};
  const minGap = wholeNumber("--min-gap", options.minGap, 1, LIMITS.cycle);
  const highest = highestRate(options);
  if (rate <= highest) return { minGap };
  throw new InputError(`with --min-gap ${minGap}, --rate can be at most ${highest}, not ${rate}`);
}

function resolveLength(
  options: TrafficOptions,
  rate: number,
): Pick<TrafficConfig, "warmup" | "cycles" | "packetsPerNode"> {
  if (options.packetsPerNode === undefined) {
    const warmup = wholeNumber("--warmup", options.warmup ?? 1000, 0, LIMITS.cycle - 1);
    const cycles = wholeNumber("--cycles", options.cycles ?? 10_000, 1, LIMITS.cycle - warmup);
    return { warmup, cycles, packetsPerNode: Infinity };
  }
  if (options.warmup !== undefined || options.cycles !== undefined) {
    throw new InputError("give either --packets-per-node, or --warmup and --cycles; not both");
  }
  const packetsPerNode = wholeNumber("--packets-per-node", options.packetsPerNode, 1, LIMITS.seq);
  if ((packetsPerNode * meanFlits(options)) / rate > LIMITS.cycle) {
    throw new InputError(
      `${packetsPerNode} packets a node at rate ${rate} would pass the limit of ${LIMITS.cycle} cycles`,
    );
  }
  return { warmup: 0, cycles: Infinity, packetsPerNode };
}

function resolveDestinations(mesh: Mesh, options: TrafficOptions): TrafficConfig["traffic"] {
  const { traffic = "uniform" } = options;
  if (typeof traffic !== "string") return place(mesh, traffic, options);
  const name = oneOf("traffic pattern", traffic, TRAFFIC_NAMES);
  if (name === "dvopd") return place(mesh, DVOPD, options);
  if (options.placement) throw new InputError(`a mapping does not apply to ${name} traffic`);
  checkPattern(mesh, name, options.includeSelf ?? false);
  return name;
}

function place(mesh: Mesh, graph: TaskGraph, options: TrafficOptions): PlacedGraph {
  const tasks = graph.tasks.length;
  checkGraph(graph, mesh);
  if (!options.includeSelf && !graph.edges.some(({ src, dst, mbps }) => src !== dst && mbps > 0)) {
    throw new InputError("the graph needs a task that sends to another, or --include-self");
  }
  const placement = options.placement ?? ownNodes(mesh, graph);
  if (placement.length !== tasks) {
    throw new InputError(`the mapping places ${placement.length} tasks; the graph has ${tasks}`);
  }
  placement.forEach((node, task) =>
    wholeNumber(`the node of task ${graph.tasks[task]}`, node, 0, mesh.nodes - 1),
  );
  return { graph, placement };
}

/** TRAFFIC-4: a task's number is its node. Tasks with names take the nodes in the graph's order. */
function ownNodes(mesh: Mesh, { tasks }: TaskGraph): number[] {
  if (!tasks.every((name) => /^\d+$/.test(name))) return tasks.map((_, task) => task);
  const outside = tasks.find((name) => Number(name) >= mesh.nodes);
  if (outside === undefined) return tasks.map(Number);
  const nodes = `mesh ${mesh}, whose nodes are 0 to ${mesh.nodes - 1}`;
  throw new InputError(`task ${outside} has no node of its number in ${nodes}; give a --mapping`);
}
