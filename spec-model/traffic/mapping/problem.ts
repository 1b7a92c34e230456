import { InputError, oneOf } from "../../input-error.js";
import { Mesh } from "../../rules/mesh.js";
import { checkGraph, type TaskEdge, type TaskGraph } from "../task-graph.js";
import { HOP_ORDERS, type HopOrder } from "./cost.js";

/** The largest bandwidth of one edge, in MB/s. */
export const MAX_MBPS = 1e9;

export interface ProblemOptions {
  /** `4x4` or `3x3x4`. */
  readonly mesh: string;
  /** `zyx` asks for Z ≥ Y ≥ X among the hop totals. Default: `none`. */
  readonly hopOrder?: string;
}

export interface MappingProblem {
  /** One edge for each pair of tasks that exchange data, in either direction. */
  readonly graph: TaskGraph;
  readonly mesh: Mesh;
  readonly hopOrder: HopOrder;
}

/** Throws an InputError if the graph is malformed or has more tasks than the mesh has nodes. */
export function resolveProblem(graph: TaskGraph, options: ProblemOptions): MappingProblem {
  const mesh = Mesh.parse(options.mesh);
  const hopOrder = oneOf("hop order", options.hopOrder ?? "none", HOP_ORDERS);
  const { tasks } = graph;
  if (tasks.length === 0) throw new InputError("the graph has no task");
  checkGraph(graph, mesh, MAX_MBPS);
  return { graph: { tasks, edges: pairsOf(graph) }, mesh, hopOrder };
}

export function totalMbps({ edges }: TaskGraph): number {
  return edges.reduce((sum, { mbps }) => sum + mbps, 0);
}

function pairsOf({ tasks, edges }: TaskGraph): TaskEdge[] {
  const pairs = new Map<number, TaskEdge>();
  for (const { src, dst, mbps } of edges) {
    if (src === dst || mbps === 0) continue;
    const key = Math.min(src, dst) * tasks.length + Math.max(src, dst);
    pairs.set(key, { src, dst, mbps: mbps + (pairs.get(key)?.mbps ?? 0) });
  }
  return [...pairs.values()];
}
