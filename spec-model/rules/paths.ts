import { lowest } from "./bits.js";
import type { Mesh } from "./mesh.js";
import { E, L, N, U } from "./ports.js";

/** ROUTE-1: the set of ports that lead closer to `dst`; at `dst`, the local port. */
export function productivePorts(mesh: Mesh, node: number, dst: number): number {
  const ports =
    (towards(mesh.xOf[dst] - mesh.xOf[node]) << E) |
    (towards(mesh.yOf[dst] - mesh.yOf[node]) << N) |
    (towards(mesh.zOf[dst] - mesh.zOf[node]) << U);
  return ports || 1 << L;
}

/** Bit 0 for the rising direction, bit 1 for the falling; by sign bits, as a branch is slow here. */
function towards(offset: number): number {
  return ((0 - offset) >>> 31) | ((offset >>> 31) << 1);
}

/** ROUTE-2: X first, then Y, then Z. */
export function dimensionOrder(mesh: Mesh, node: number, dst: number): number {
  return lowest(productivePorts(mesh, node, dst));
}
