import type { NetworkOptions } from "../../network/config.js";
import { coverage } from "../checker/coverage.js";
import { EVENT_KINDS } from "../../network/events.js";
import { stimulusFor } from "../fitting/fit-vector.js";
import type { Parameters } from "../fitting/sizes.js";
import type { Script, Target } from "../fitting/target.js";
import type { Vector } from "../verdict.js";
import { Timeline } from "./timeline.js";

/** A network's size. It is asked of any router, which takes `vcs` only if it has them. */
export type Size = Pick<NetworkOptions, "mesh" | "depth" | "vcs">;

/** A mesh's vector that is made when it is needed, for the design at hand. */
export interface Recipe {
  readonly name: string;
  readonly catches: string;
  /** The rules that it is aimed at. Default: all that a full log of it shows. */
  readonly rules?: readonly string[];
  /** The size that suits it, where that is not the usual 3x3. The nearest allowed is used. */
  readonly size?: (claimed: Parameters) => Size;
  /** Whether it has a point for this design. */
  readonly suits?: (target: Target) => boolean;
  readonly write: (timeline: Timeline) => void;
}

export function scriptFor(recipe: Recipe, target: Target): Script {
  const timeline = new Timeline(recipe.name, target);
  recipe.write(timeline);
  return timeline.script();
}

export function rulesOf(recipe: Recipe, { config }: Target): readonly string[] {
  return recipe.rules ?? coverage(config, EVENT_KINDS, Infinity).checked;
}

/** It has no golden trace, so it binds at `rules` only. */
export function vectorFrom(recipe: Recipe, target: Target, id: string): Vector {
  return {
    id,
    levels: ["rules"],
    rules: rulesOf(recipe, target),
    catches: recipe.catches,
    stimulus: stimulusFor(scriptFor(recipe, target), target, id),
    golden: [],
    ...(Object.keys(target.declared).length > 0 && { design: target.declared }),
  };
}
