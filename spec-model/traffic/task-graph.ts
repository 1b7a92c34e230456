import { InputError } from "../input-error.js";
import type { Mesh } from "../rules/mesh.js";

/** One flow of an application, between tasks given by their index. */
export interface TaskEdge {
  readonly src: number;
  readonly dst: number;
  readonly mbps: number;
}

export interface TaskGraph {
  /** The tasks' names. */
  readonly tasks: readonly string[];
  readonly edges: readonly TaskEdge[];
}

/** Throws an InputError if an edge is malformed, or there are more tasks than the mesh has nodes. */
export function checkGraph(
  { tasks, edges }: TaskGraph,
  mesh: Mesh,
  mostMbps = Number.MAX_SAFE_INTEGER,
): void {
  if (tasks.length > mesh.nodes) {
    throw new InputError(
      `${tasks.length} tasks do not fit the ${mesh.nodes} nodes of mesh ${mesh}`,
    );
  }
  for (const { src, dst, mbps } of edges) {
    if (!(src in tasks && dst in tasks)) {
      throw new InputError(`the edge from ${src} to ${dst} names a task that the graph lacks`);
    }
    if (!(mbps >= 0 && mbps <= mostMbps)) {
      throw new InputError(`a bandwidth must be from 0 to ${mostMbps} MB/s, not ${mbps}`);
    }
  }
}
