import { costOf, hopTotals, keepsHopOrder } from "./cost.js";
import type { MappingProblem } from "./problem.js";

/** Edges to weigh, over all placements, in about a second. */
const MOST_WORK = 2e7;

export function isSmall({ graph, mesh }: MappingProblem): boolean {
  const placements = graph.tasks.reduce((count, _, task) => count * (mesh.nodes - task), 1);
  return placements * (graph.edges.length + 4) <= MOST_WORK;
}

/** The cheapest of all placements; undefined if none keeps the hop order. */
export function tryEveryPlacement({ graph, mesh, hopOrder }: MappingProblem): number[] | undefined {
  const placement: number[] = [];
  const taken = new Uint8Array(mesh.nodes);
  let best: number[] | undefined;
  let bestCost = Infinity;
  const extend = (): void => {
    if (placement.length === graph.tasks.length) {
      const totals = hopTotals(graph, mesh, placement);
      if (costOf(totals) >= bestCost || !keepsHopOrder(totals, hopOrder)) return;
      best = [...placement];
      bestCost = costOf(totals);
      return;
    }
    for (let node = 0; node < mesh.nodes; node++) {
      if (taken[node]) continue;
      taken[node] = 1;
      placement.push(node);
      extend();
      placement.pop();
      taken[node] = 0;
    }
  };
  extend();
  return best;
}
