import { InputError } from "../input-error.js";
import type { Mesh } from "../rules/mesh.js";

/** A source draws evenly from the `choices` nodes `first`, `first + stride`, … */
export interface Destinations {
  readonly first: number;
  readonly stride: number;
  readonly choices: number;
}

/** Checks that the pattern fits the mesh, and gives each source's destinations. */
type Pattern = (mesh: Mesh, name: string) => (src: number) => Destinations;

function only(dst: number): Destinations {
  return { first: dst, stride: 0, choices: 1 };
}

/** Whether the source has a destination other than itself. */
export function sendsAway(src: number, { first, choices }: Destinations): boolean {
  return choices > 1 || first !== src;
}

/** TRAFFIC-14. */
function demand(holds: boolean, name: string, mesh: Mesh, need: string): void {
  if (!holds) throw new InputError(`${name} traffic does not fit mesh ${mesh}: it needs ${need}`);
}

function idBits(mesh: Mesh, name: string): number {
  const bits = 31 - Math.clz32(mesh.nodes);
  demand(1 << bits === mesh.nodes, name, mesh, `a power of two nodes, not ${mesh.nodes}`);
  return bits;
}

function rotatedLeft(src: number, by: number, bits: number): number {
  return ((src << by) | (src >> (bits - by))) & ((1 << bits) - 1);
}

/** TRAFFIC-11. */
function alongLine(dimension: "x" | "y" | "z", unit: string): Pattern {
  return (mesh, name) => {
    demand(mesh[dimension] > 1, name, mesh, `more than one ${unit}`);
    const stride = { x: 1, y: mesh.x, z: mesh.x * mesh.y }[dimension];
    const place = mesh[`${dimension}Of`];
    return (src) => ({ first: src - place[src] * stride, stride, choices: mesh[dimension] });
  };
}

export const PATTERNS = {
  /** TRAFFIC-7. */
  uniform: (mesh) => () => ({ first: 0, stride: 1, choices: mesh.nodes }),

  /** TRAFFIC-8, as are the next three. */
  shuffle(mesh, name) {
    const bits = idBits(mesh, name);
    return (src) => only(rotatedLeft(src, 1, bits));
  },

  bitrev(mesh, name) {
    const bits = idBits(mesh, name);
    return (src) => {
      let dst = 0;
      for (let bit = 0; bit < bits; bit++) dst = (dst << 1) | ((src >> bit) & 1);
      return only(dst);
    };
  },

  transpose(mesh, name) {
    const bits = idBits(mesh, name);
    demand(bits % 2 === 0, name, mesh, `an even number of bits in a node's id, not ${bits}`);
    return (src) => only(rotatedLeft(src, bits / 2, bits));
  },

  bitcomp(mesh, name) {
    idBits(mesh, name);
    return (src) => only(mesh.nodes - 1 - src);
  },

  /** TRAFFIC-9. */
  tornado: (mesh) => (src) => {
    const shifted = (place: number, side: number): number =>
      (place + Math.ceil(side / 2) - 1) % side;
    const { x, y, z, xOf, yOf, zOf } = mesh;
    return only(mesh.nodeAt(shifted(xOf[src], x), shifted(yOf[src], y), shifted(zOf[src], z)));
  },

  /** TRAFFIC-18. */
  neighbor: (mesh) => (src) => {
    const { x, y, z, xOf, yOf, zOf } = mesh;
    return only(mesh.nodeAt((xOf[src] + 1) % x, (yOf[src] + 1) % y, (zOf[src] + 1) % z));
  },

  /** TRAFFIC-10. */
  badperm(mesh, name) {
    demand(mesh.x === mesh.y && !mesh.is3d, name, mesh, "a square 2D mesh");
    return (src) => ({ first: mesh.yOf[src], stride: mesh.x, choices: mesh.y });
  },

  "all-x": alongLine("x", "column"),
  "all-y": alongLine("y", "row"),
  "all-z": alongLine("z", "layer"),

  /** TRAFFIC-12. */
  transpose1(mesh, name) {
    demand(mesh.x === mesh.y, name, mesh, "X = Y");
    const { x, y, z, xOf, yOf, zOf } = mesh;
    return (src) => only(mesh.nodeAt(x - 1 - yOf[src], y - 1 - xOf[src], z - 1 - zOf[src]));
  },
} as const satisfies Record<string, Pattern>;

export type PatternName = keyof typeof PATTERNS;

/** TRAFFIC-14: throws an InputError unless the pattern fits the mesh, and some node would send. */
export function checkPattern(mesh: Mesh, name: PatternName, includeSelf: boolean): void {
  const destinations = PATTERNS[name](mesh, name);
  const sends = includeSelf || mesh.xOf.some((_, src) => sendsAway(src, destinations(src)));
  demand(sends, name, mesh, "a node that sends to another, or --include-self");
}
