import {
  HARD_RECIPES,
  networkFor,
  type Family,
} from "../../../spec-model/conformance/recipes/index.js";
import {
  rulesOf,
  scriptFor,
  vectorFrom,
  type Recipe,
} from "../../../spec-model/conformance/recipes/recipe.js";
import { fitScript } from "../../../spec-model/conformance/fitting/fit-script.js";
import type { Target } from "../../../spec-model/conformance/fitting/target.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import {
  FLEXIBLE_ROUTERS,
  resolveNetwork,
  ROUTING_NAMES,
} from "../../../spec-model/network/config.js";
import { longestOf } from "../../../spec-model/network/packet.js";
import { claimsFamily, declaredFor, type Claims, type Part } from "./claims.js";
import type { Planned, PlannedEntry } from "./planned.js";
import { targetFor } from "./targets.js";

/** For each router and routing, its ways of being order-aware. The first is its default. */
const KINDS: readonly (readonly Family[])[] = [
  ...ROUTING_NAMES.map((routing) => [{ router: "baseline", routing, orderAware: "none" } as const]),
  ...ROUTING_NAMES.map((routing) =>
    (["both", "buffer", "allocator"] as const).map(
      (orderAware) => ({ router: "dancerfly", routing, orderAware }) as const,
    ),
  ),
  ...FLEXIBLE_ROUTERS.map((router) =>
    (["none", "allocator"] as const).map(
      (orderAware) => ({ router, routing: "xy", orderAware }) as const,
    ),
  ),
];

/**
 * The kinds of mesh that a part claims. For each router and routing it gives one way of keeping
 * order, unless `all` are wanted.
 */
export function familiesOf(part: Part, all = false): Family[] {
  if (!part.subjects.includes("mesh")) return [];
  return KINDS.flatMap((ways) =>
    ways.filter((family) => claimsFamily(part, family)).slice(0, all ? undefined : 1),
  );
}

/** `hard`, with whatever sets the family apart from its router's default. */
function groupOf({ router, routing, orderAware }: Family): string {
  const usual = resolveNetwork({ router });
  const marks = [routing !== "xy" && routing, orderAware !== usual.orderAware && orderAware];
  return `mesh/${router}/${["hard", ...marks.filter(Boolean)].join("-")}`;
}

/** Adds a part's hard vectors to the plan. Each is made when it is loaded. */
export function addHardVectors(claims: Claims, part: number, plan: Map<string, Planned>): void {
  const claimed = claims.implements[part];
  const { parameters = {} } = claimed;
  const classes = declaredFor(claims, claimed).classes ?? 1;
  for (const family of familiesOf(claimed)) {
    for (const recipe of HARD_RECIPES) {
      const config = networkFor(family, parameters, classes, recipe.size?.(parameters));
      const target = config && targetFor(claims, claimed, config);
      if (!target || recipe.suits?.(target) === false) continue;
      if (config.mesh === "1x1" && !target.design.selfAddressed) continue;
      const first = `${groupOf(family)}/${recipe.name}`;
      const id = plan.has(first) ? `${first}+${part + 1}` : first;
      const refit = async (to: Target): Promise<Vector> => vectorFrom(recipe, to, id);
      plan.set(id, { entry: entryFor(recipe, target, id, part), load: () => refit(target), refit });
    }
  }
}

/** Its counts take the whole script, so they are worked out only if they are read. */
function entryFor(recipe: Recipe, target: Target, id: string, part: number): PlannedEntry {
  let counts: readonly [number, number] | undefined;
  const counted = (): readonly [number, number] => {
    if (counts) return counts;
    const { packets } = fitScript(scriptFor(recipe, target), target);
    return (counts = [packets.length, longestOf(packets)]);
  };
  return {
    id,
    subject: "mesh",
    levels: ["rules"],
    rules: rulesOf(recipe, target),
    catches: recipe.catches,
    parameters: target.config,
    get count() {
      return counted()[0];
    },
    get packetFlits() {
      return counted()[1];
    },
    part,
    long: true,
    added: true,
  };
}
