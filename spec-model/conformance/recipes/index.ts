import { isFlexible, resolveNetwork, type NetworkConfig } from "../../network/config.js";
import type { NetworkOptions } from "../../network/config.js";
import { answer } from "../judging/answer.js";
import { nearestNetwork, type Parameters } from "../fitting/sizes.js";
import { targetOf } from "../fitting/target.js";
import type { Vector } from "../verdict.js";
import { CHOICE_RECIPES } from "./choice.js";
import { FLEXIBLE_PLANE, VC_PLANE } from "../corpus/mesh-vectors.js";
import { COINCIDENCE_RECIPES } from "./coincidences.js";
import { ENDPOINT_RECIPES } from "./endpoints.js";
import { ENDURANCE_RECIPES } from "./endurance.js";
import { EXTREME_RECIPES } from "./extremes.js";
import { PROMISE_RECIPES } from "./promises.js";
import { vectorFrom, type Recipe, type Size } from "./recipe.js";
import { SYMMETRY_RECIPES } from "./symmetry.js";

export const HARD_RECIPES: readonly Recipe[] = [
  ...SYMMETRY_RECIPES,
  ...CHOICE_RECIPES,
  ...PROMISE_RECIPES,
  ...EXTREME_RECIPES,
  ...COINCIDENCE_RECIPES,
  ...ENDURANCE_RECIPES,
];

/** What kind of router a network has, whatever its size. */
export type Family = Pick<NetworkConfig, "router" | "routing" | "orderAware">;

/**
 * The allowed network of a family that is nearest to a size. What the size leaves out is as in a
 * stored vector of that family, so that a design needs few more builds.
 */
export function networkFor(
  { router, routing, orderAware }: Family,
  parameters: Parameters,
  classes: number,
  size: Size = {},
): NetworkConfig | undefined {
  const family = { router, routing, orderAware };
  const { vcs = 2, ...rest } = size;
  const wish = isFlexible(resolveNetwork(family))
    ? { ...FLEXIBLE_PLANE, ...rest }
    : { mesh: "3x3", depth: 4, ...rest, vcs: Math.max(vcs, routing === "xy" ? 1 : 2) };
  return nearestNetwork(parameters, { ...family, ...wish }, classes);
}

const VC = ["baseline", "dancerfly"];
const FLEXIBLE = ["cbr", "rrfbr", "mffbr", "mffbr-yz", "ipfbr", "fpfbr"];

/** The networks of the stored vectors of protocol 2. Each is one of protocol 1's too. */
const PLANS: readonly (readonly [string, readonly string[], NetworkOptions])[] = [
  ["3x3-two-vcs", ["baseline"], { mesh: "3x3", vcs: 2, depth: 4 }],
  ["3x3-one-vc", ["baseline"], { mesh: "3x3", vcs: 1, depth: 4 }],
  ["4x4-xy", ["dancerfly"], VC_PLANE],
  ["4x4-dyxy", VC, { ...VC_PLANE, routing: "dyxy" }],
  ["4x4-footprint", VC, { ...VC_PLANE, routing: "footprint" }],
  ["3x3", FLEXIBLE, FLEXIBLE_PLANE],
  ["2x2x2-slow-links", ["mffbr"], { mesh: "2x2x2", depth: 2, transferCycles: 3 }],
  ["3x3x3-order-aware", ["ipfbr"], { mesh: "3x3x3", depth: 4, orderAware: "allocator" }],
];

/** The published vectors of protocol 2, with the reference model's answers. */
export function endpointVectors(): Vector[] {
  return PLANS.flatMap(([prefix, routers, network]) =>
    routers.flatMap((router) => {
      const target = targetOf(resolveNetwork({ ...network, router }), {}, 2);
      return ENDPOINT_RECIPES.filter(({ suits }) => suits?.(target) ?? true).map((recipe) => {
        const vector = vectorFrom(recipe, target, `mesh/${router}/${prefix}/${recipe.name}`);
        const golden = answer(vector.stimulus).records;
        return { ...vector, levels: ["rules", "exact"] as const, golden };
      });
    }),
  );
}
