import { InputError, oneOf, wholeNumber } from "../input-error.js";
import { LIMITS } from "../limits.js";
import type { Mesh } from "../rules/mesh.js";
import { DVOPD } from "./dvopd.js";
import { checkPattern, PATTERNS, type PatternName } from "./patterns.js";
import type { TaskGraph } from "./task-graph.js";

export const TRAFFIC_NAMES = [...(Object.keys(PATTERNS) as PatternName[]), "dvopd"] as const;

/** Random traffic as a user gives it. */
export interface TrafficOptions {
  /** A pattern's name, `dvopd`, or a task graph. Default: `uniform`. */
  readonly traffic?: string | TaskGraph;
  /** The node of each task. Default: task i on node i. */
  readonly placement?: readonly number[];
  /** Flits a node a cycle; for a task graph, of its heaviest edge. Default: 0.1. */
  readonly rate?: number;
  /** In place of Bernoulli injection: gaps between a node's packets are drawn evenly, from this up. */
  readonly minGap?: number;
  readonly packetFlits?: number;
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
  readonly packetFlits: number;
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
    packetFlits: wholeNumber("--packet-flits", options.packetFlits ?? 1, 1, LIMITS.packetFlits),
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
export function highestRate({ minGap = 1, packetFlits = 1 }: TrafficOptions): number {
  return Math.min(1, packetFlits / minGap);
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
  if ((packetsPerNode * (options.packetFlits ?? 1)) / rate > LIMITS.cycle) {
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
  if (tasks > mesh.nodes) {
    throw new InputError(`${tasks} tasks do not fit the ${mesh.nodes} nodes of mesh ${mesh}`);
  }
  if (!options.includeSelf && !graph.edges.some(({ src, dst, mbps }) => src !== dst && mbps > 0)) {
    throw new InputError("the graph needs a task that sends to another, or --include-self");
  }
  const placement = options.placement ?? graph.tasks.map((_, task) => task);
  if (placement.length !== tasks) {
    throw new InputError(`the mapping places ${placement.length} tasks; the graph has ${tasks}`);
  }
  placement.forEach((node, task) =>
    wholeNumber(`the node of task ${graph.tasks[task]}`, node, 0, mesh.nodes - 1),
  );
  return { graph, placement };
}
