import { isDeepEqual } from "../../equal.js";
import { fitVector } from "../fitting/fit-vector.js";
import type { Target } from "../fitting/target.js";
import type { Vector } from "../verdict.js";
import { caseVector, MESH_CASES, type CaseName } from "../corpus/mesh-cases.js";
import { ENDPOINT_RECIPES } from "./endpoints.js";
import { vectorFrom, type Recipe } from "./recipe.js";

/** The last part of a published vector's id, which says what it does on whatever network. */
export function caseOf(id: string): string {
  return id.slice(id.lastIndexOf("/") + 1);
}

function recipeOf(id: string): Recipe | undefined {
  return ENDPOINT_RECIPES.find(({ name }) => name === caseOf(id));
}

/** Whether a published vector can be laid out on another mesh. A paper's figure cannot. */
export function fitsAnyMesh(id: string): boolean {
  return Object.hasOwn(MESH_CASES, caseOf(id)) || recipeOf(id) !== undefined;
}

/** Whether a published vector has a point for this design. */
export function suits(id: string, target: Target): boolean {
  return recipeOf(id)?.suits?.(target) ?? true;
}

/** DESIGN-12: a published vector for a design, laid out anew if the target is another network. */
export function refit(stored: Vector, target: Target): Vector {
  const { id } = stored;
  const isMoved = !isDeepEqual(stored.stimulus.parameters, target.config);
  const recipe = recipeOf(id);
  if (recipe) {
    const fitted = isMoved ? undefined : fitVector(stored, target);
    return fitted?.levels.includes("exact") ? fitted : vectorFrom(recipe, target, id);
  }
  if (!isMoved || !fitsAnyMesh(id)) return fitVector(stored, target);
  const laid = caseVector(caseOf(id) as CaseName, target.config, "");
  return { ...fitVector({ ...laid, id }, target), levels: ["rules"], golden: [] };
}
