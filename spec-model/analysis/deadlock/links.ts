import type { Mesh } from "../../rules/mesh.js";
import { D, E, N, S, U, W } from "../../rules/ports.js";

/** The link that leaves `node` by `port`, for a neighbour. */
export interface Link {
  readonly node: number;
  readonly port: number;
}

const DIRECTIONS = [E, W, N, S, U, D];

/** The ports by which a router has a neighbour. */
export function linkedPorts(mesh: Mesh, node: number): number[] {
  return DIRECTIONS.filter((port) => mesh.hasLink(node, port));
}

export function allLinks(mesh: Mesh): Link[] {
  const links: Link[] = [];
  for (let node = 0; node < mesh.nodes; node++) {
    for (const port of linkedPorts(mesh, node)) links.push({ node, port });
  }
  return links;
}

/** Z links, then Y, then X; along each dimension, the links nearest the end they lead to first. */
export function dimensionOrderOfLinks(mesh: Mesh): Link[] {
  const sides = [mesh.x, mesh.y, mesh.z];
  const coordinates = [mesh.xOf, mesh.yOf, mesh.zOf];
  const toGo = ({ node, port }: Link): number => {
    const at = coordinates[port >> 1][node];
    return port & 1 ? at : sides[port >> 1] - 1 - at;
  };
  return allLinks(mesh).sort((a, b) => (b.port >> 1) - (a.port >> 1) || toGo(a) - toGo(b));
}
