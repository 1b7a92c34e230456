import { linkedPorts } from "../../analysis/deadlock/links.js";
import { LIMITS } from "../../limits.js";
import type { NetworkConfig } from "../../network/config.js";
import { Mesh } from "../../rules/mesh.js";
import { randomFor } from "../../traffic/named-random.js";
import type { Random } from "../../traffic/random.js";
import { times } from "./vector.js";

/** The landmarks of a network, from which a case is laid out. */
export interface Stage {
  readonly mesh: Mesh;
  readonly random: Random;
  readonly depth: number;
  /** The flits of a packet that spans three buffers. */
  readonly long: number;
  /** The corner across from node 0, the middle node, and the middle node's neighbours. */
  readonly far: number;
  readonly middle: number;
  readonly around: readonly number[];
}

/** @param name Seeds the stage's generator. */
export function stageFor(name: string, config: NetworkConfig): Stage {
  const mesh = Mesh.parse(config.mesh);
  const middle = mesh.nodeAt(mesh.x >> 1, mesh.y >> 1, mesh.z >> 1);
  return {
    mesh,
    random: randomFor(`${name} ${config.mesh}`),
    depth: config.depth,
    long: Math.min(2 * config.depth + 2, LIMITS.packetFlits),
    far: mesh.nodes - 1,
    middle,
    around: mesh.nodes === 1 ? [0] : neighbours(mesh, middle),
  };
}

export function neighbours(mesh: Mesh, node: number): number[] {
  return linkedPorts(mesh, node).map((port) => mesh.neighbour(node, port));
}

/** At most so many nodes, drawn at random, so that a large mesh's vectors stay small. */
export function someNodes({ mesh, random }: Stage, most: number): number[] {
  return random.shuffled(times(mesh.nodes, (node) => node)).slice(0, most);
}
