import {
  FLEXIBLE_ROUTERS,
  isFlexible,
  resolveNetwork,
  VC_ROUTERS,
  type NetworkConfig,
} from "../../network/config.js";
import { answer } from "../judging/answer.js";
import { nearestNetwork, type Parameters } from "../fitting/sizes.js";
import { targetOf } from "../fitting/target.js";
import type { Vector } from "../verdict.js";
import { CHOICE_RECIPES } from "./choice.js";
import { FLEXIBLE_PLANE, networkNamed } from "../corpus/mesh-vectors.js";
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

/** The networks of protocol 1 that have stored vectors of protocol 2 too, and for which routers. */
const PLANS: Readonly<Record<string, readonly string[]>> = {
  "3x3-two-vcs": ["baseline"],
  "3x3-one-vc": ["baseline"],
  "4x4-xy": ["dancerfly"],
  "4x4-dyxy": VC_ROUTERS,
  "4x4-footprint": VC_ROUTERS,
  "3x3": FLEXIBLE_ROUTERS,
  "2x2x2-slow-links": ["mffbr"],
  "3x3x3-order-aware": ["ipfbr"],
};

/** The published vectors of protocol 2, with the reference model's answers. */
export function endpointVectors(): Vector[] {
  return Object.entries(PLANS).flatMap(([prefix, routers]) =>
    routers.flatMap((router) => {
      const target = targetOf(networkNamed(prefix, router), {}, 2);
      return ENDPOINT_RECIPES.filter(({ suits }) => suits?.(target) ?? true).map((recipe) => {
        const vector = vectorFrom(recipe, target, `mesh/${router}/${prefix}/${recipe.name}`);
        const golden = answer(vector.stimulus).records;
        return { ...vector, levels: ["rules", "exact"] as const, golden };
      });
    }),
  );
}
