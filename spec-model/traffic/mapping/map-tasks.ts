import { InputError } from "../../input-error.js";
import type { TaskGraph } from "../task-graph.js";
import { anneal } from "./anneal.js";
import { costOf, hopTotals, ROUNDING, type HopOrder, type HopTotals } from "./cost.js";
import { isSmall, tryEveryPlacement } from "./exhaustive.js";
import { resolveProblem, totalMbps, type MappingProblem, type ProblemOptions } from "./problem.js";
import { resolveSearch, type SearchOptions } from "./search-options.js";

export interface MapOptions extends ProblemOptions, SearchOptions {}

export interface Mapping {
  readonly mesh: string;
  readonly hopOrder: HopOrder;
  /** Bandwidth × hops, summed over the edges. */
  readonly cost: number;
  readonly hopTotals: HopTotals;
  /** The cost if every edge were one hop long. */
  readonly lowerBound: number;
  /** No placement is cheaper: all were tried, or this one meets the lower bound. */
  readonly optimal: boolean;
  /** The node of each task, in the order of the graph's `tasks`. */
  readonly placement: readonly number[];
}

/**
 * Gives each task a node of its own, for the least bandwidth × hops that the search finds.
 * Throws an InputError if it finds no placement that keeps the hop order.
 * @example mapTasks(DVOPD, { mesh: "3x3x4", hopOrder: "zyx" }).placement
 */
export function mapTasks(graph: TaskGraph, options: MapOptions): Mapping {
  const problem = resolveProblem(graph, options);
  const { seed, effort } = resolveSearch(options);
  const placement = search(problem, seed, effort);
  const totals = hopTotals(problem.graph, problem.mesh, placement);
  const lowerBound = totalMbps(problem.graph);
  return {
    mesh: problem.mesh.toString(),
    hopOrder: problem.hopOrder,
    cost: tidy(costOf(totals)),
    hopTotals: { x: tidy(totals.x), y: tidy(totals.y), z: tidy(totals.z) },
    lowerBound: tidy(lowerBound),
    optimal: isSmall(problem) || costOf(totals) <= lowerBound * (1 + ROUNDING),
    placement,
  };
}

/** MAP-4: a hop order that cannot be kept is an error, and is told from one that was not found. */
function search(problem: MappingProblem, seed: number, effort: number): number[] {
  const { graph, mesh, hopOrder } = problem;
  if (graph.edges.length === 0) return graph.tasks.map((_, task) => task);
  const impossible = `no placement on mesh ${mesh} has Z ≥ Y ≥ X`;
  if (hopOrder === "zyx" && !mesh.is3d) {
    throw new InputError(`${impossible}: it has one layer, so no hop is along Z`);
  }
  const small = isSmall(problem);
  const placement = small ? tryEveryPlacement(problem) : anneal(problem, seed, effort);
  if (placement) return placement;
  throw new InputError(
    small
      ? `${impossible}: all were tried`
      : `the search found no placement on mesh ${mesh} with Z ≥ Y ≥ X, though one may exist; ` +
          "try a mesh whose sides grow from X to Z, or more --effort",
  );
}

/** Makes 0.1 + 0.2 read 0.3. */
function tidy(sum: number): number {
  return Number.isInteger(sum) ? sum : Number(sum.toPrecision(13));
}
