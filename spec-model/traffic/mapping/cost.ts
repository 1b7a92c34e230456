import type { Mesh } from "../../rules/mesh.js";
import type { TaskGraph } from "../task-graph.js";

export const HOP_ORDERS = ["none", "zyx"] as const;
export type HopOrder = (typeof HOP_ORDERS)[number];

/** Bandwidth × hops along each dimension, summed over the edges of a graph. */
export interface HopTotals {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** A relative difference below this is the rounding of decimal bandwidths. */
export const ROUNDING = 1e-11;

export function hopTotals(graph: TaskGraph, mesh: Mesh, placement: ArrayLike<number>): HopTotals {
  const totals = { x: 0, y: 0, z: 0 };
  for (const { src, dst, mbps } of graph.edges) {
    const from = placement[src];
    const to = placement[dst];
    totals.x += mbps * Math.abs(mesh.xOf[from] - mesh.xOf[to]);
    totals.y += mbps * Math.abs(mesh.yOf[from] - mesh.yOf[to]);
    totals.z += mbps * Math.abs(mesh.zOf[from] - mesh.zOf[to]);
  }
  return totals;
}

/** MAP-1. */
export function costOf({ x, y, z }: HopTotals): number {
  return x + y + z;
}

/** MAP-3: how far the totals are from Z ≥ Y ≥ X; 0 if they keep to it. */
export function disorder(x: number, y: number, z: number): number {
  const excess = Math.max(0, x - y) + Math.max(0, y - z);
  return excess > ROUNDING * (x + y + z) ? excess : 0;
}

export function keepsHopOrder({ x, y, z }: HopTotals, hopOrder: HopOrder): boolean {
  return hopOrder === "none" || disorder(x, y, z) === 0;
}
