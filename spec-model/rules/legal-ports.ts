import type { Mesh } from "./mesh.js";
import { productivePorts } from "./paths.js";
import { D, E, N, S, U, W } from "./ports.js";

export const DIMENSION_ORDERS = ["xy", "yx", "xyz", "xzy", "yxz", "yzx", "zxy", "zyx"] as const;
export const TURN_MODELS = ["west-first", "north-last", "negative-first", "odd-even"] as const;
export const ROUTES = [...DIMENSION_ORDERS, ...TURN_MODELS, "minimal"] as const;
export type RoutesName = (typeof ROUTES)[number];

/**
 * DESIGN-5: the set of ports by which a packet from `src` to `dst` may leave `node`. It is never
 * empty. The route so far follows from `src`, so the input port is not needed.
 */
export type LegalPorts = (mesh: Mesh, node: number, src: number, dst: number) => number;

const AXES: Readonly<Record<string, number>> = {
  x: (1 << E) | (1 << W),
  y: (1 << N) | (1 << S),
  z: (1 << U) | (1 << D),
};

/** The productive ports of the first of `groups` that has any; failing that, all of them. */
function inTurn(...groups: number[]): LegalPorts {
  return (mesh, node, _, dst) => {
    const productive = productivePorts(mesh, node, dst);
    for (const group of groups) if (productive & group) return productive & group;
    return productive;
  };
}

export const minimal = inTurn();
export const westFirst = inTurn(1 << W);
export const northLast = inTurn(~(1 << N));
export const negativeFirst = inTurn((1 << W) | (1 << S) | (1 << D));

/** No turn from east to Y in an even column, nor from Y to west in an odd one, now or later. */
export const oddEven: LegalPorts = (mesh, node, src, dst) => {
  const productive = productivePorts(mesh, node, dst);
  if ((productive & AXES.y) === 0) return productive;
  const [x, goal] = [mesh.xOf[node], mesh.xOf[dst]];
  if (goal < x) return x % 2 === 1 ? productive & ~AXES.y : productive;
  if (goal === x) return productive;
  const mayTurn = x % 2 === 1 || x === mesh.xOf[src];
  const mayGoOn = goal % 2 === 1 || goal > x + 1;
  return productive & ~(mayTurn ? 0 : AXES.y) & ~(mayGoOn ? 0 : 1 << E);
};

const OTHERS: Partial<Record<RoutesName, LegalPorts>> = {
  "west-first": westFirst,
  "north-last": northLast,
  "negative-first": negativeFirst,
  "odd-even": oddEven,
  minimal,
};

/** In a dimension order of two letters, Z comes last. */
export function legalPortsOf(routes: RoutesName): LegalPorts {
  return OTHERS[routes] ?? inTurn(...[...routes].map((axis) => AXES[axis]));
}
