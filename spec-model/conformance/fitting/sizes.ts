import { LIMITS } from "../../limits.js";
import {
  isFlexible,
  resolveNetwork,
  type NetworkConfig,
  type NetworkOptions,
} from "../../network/config.js";
import { Mesh } from "../../rules/mesh.js";

/** One value, a list, or a range with its ends included. */
export type Allowed =
  string | number | readonly (string | number)[] | { readonly min?: number; readonly max?: number };

export type ParameterName =
  | "router"
  | "routing"
  | "orderAware"
  | "mesh"
  | "x"
  | "y"
  | "z"
  | "depth"
  | "vcs"
  | "transferCycles"
  | "packetFlits";

/** The networks that an implementation can be built as. A name that is left out may be anything. */
export type Parameters = { readonly [Name in ParameterName]?: Allowed };

export function allows(allowed: Allowed | undefined, value: string | number): boolean {
  if (allowed === undefined) return true;
  if (typeof allowed !== "object") return allowed === value;
  if ("length" in allowed) return allowed.includes(value);
  const { min = 0, max = Infinity } = allowed;
  return Number(value) >= min && Number(value) <= max;
}

/** The greatest value allowed, if there is one. */
export function greatest(allowed: Allowed | undefined): number | undefined {
  if (allowed === undefined) return undefined;
  if (typeof allowed !== "object") return Number(allowed);
  return "length" in allowed ? Math.max(...allowed.map(Number)) : allowed.max;
}

/** DESIGN-12: the network of the same routers that is allowed, and nearest in size to `wish`. */
export function nearestNetwork(
  parameters: Parameters,
  wish: NetworkOptions,
  classes = 1,
): NetworkConfig | undefined {
  const wanted = resolveNetwork(wish);
  const flexible = isFlexible(wanted);
  const fewestVcs = wanted.routing === "xy" ? 1 : 2;
  const own = flexible
    ? {
        transferCycles: nearest(
          parameters.transferCycles,
          wanted.transferCycles,
          LIMITS.transferCycles,
        ),
      }
    : { vcs: nearest(parameters.vcs, wanted.vcs, LIMITS.vcs, fewestVcs, classes) };
  const sizes = {
    mesh: nearestMesh(parameters, Mesh.parse(wanted.mesh)),
    depth: nearest(parameters.depth, wanted.depth, LIMITS.depth),
    ...own,
  };
  const lacked = flexible ? parameters.vcs : parameters.transferCycles;
  if (!allows(lacked, 1) || Object.values(sizes).includes(undefined)) return undefined;
  return resolveNetwork({ ...wanted, ...sizes });
}

/** Of two that are equally near, the greater. */
function nearest(
  allowed: Allowed | undefined,
  wish: number,
  most: number,
  least = 1,
  step = 1,
): number | undefined {
  const fits = (value: number): boolean =>
    value >= least && value <= most && value % step === 0 && allows(allowed, value);
  for (let away = 0; away <= most; away++) {
    const found = [wish + away, wish - away].find(fits);
    if (found !== undefined) return found;
  }
  return undefined;
}

const AXES = ["x", "y", "z"] as const;
const LONGEST_SIDE = 1024;

function nearestMesh(parameters: Parameters, wish: Mesh): string | undefined {
  if (parameters.mesh === undefined) {
    const sides = AXES.map((axis) => nearest(parameters[axis], wish[axis], LONGEST_SIDE));
    return sides.includes(undefined) ? undefined : sides.join("x");
  }
  // The wish's longest side is what it is for, so that side counts most.
  const distance = (mesh: Mesh): number =>
    AXES.reduce((sum, axis) => sum + wish[axis] * Math.abs(mesh[axis] - wish[axis]), 0);
  return [parameters.mesh]
    .flat()
    .map((text) => Mesh.parse(String(text)))
    .filter((mesh) => AXES.every((axis) => allows(parameters[axis], mesh[axis])))
    .sort((a, b) => distance(a) - distance(b))
    .at(0)
    ?.toString();
}
