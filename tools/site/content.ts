import { join } from "node:path";
import { z } from "zod";
import { HARD_RECIPES } from "../../spec-model/conformance/recipes/index.js";
import { LEVELS } from "../../spec-model/conformance/verdict.js";
import { readJson } from "../../harness/io/input/json.js";
import { readSpecification } from "../spec/read-features.js";
import { rulesOf, type Chapter, type Rule } from "../../harness/formats/rules/specification.js";
import type { VectorEntry } from "../../harness/formats/vectors/formats.js";
import {
  openCorpus,
  PROTOCOL_2_FOLDER,
  SHIPPED_VECTORS,
} from "../../harness/formats/vectors/store.js";
import { citationsIn, type Citation } from "./citations.js";
import {
  SUMMARIES_FOLDER,
  SUMMARY_FORMAT,
  summarySchema,
  type Summary,
} from "./implementation-summary.js";
import { filesIn, pathTo } from "./repository.js";

const FAULTS_FILE = "reports/faults.json";

const catalogueSchema = z.object({
  faults: z.array(
    z.object({
      id: z.string(),
      mistake: z.string(),
      level: z.enum(LEVELS),
      rule: z.string(),
      caughtBy: z.array(z.string()),
    }),
  ),
  variants: z.array(
    z.object({ id: z.string(), difference: z.string(), failsExact: z.array(z.string()) }),
  ),
  bugs: z.array(
    z.object({
      id: z.string(),
      mistake: z.string(),
      rule: z.string(),
      caughtBy: z.string().nullable(),
      caughtUnprobedBy: z.string().nullable(),
    }),
  ),
  designs: z.array(
    z.object({
      id: z.string(),
      difference: z.string(),
      design: z.record(z.string(), z.unknown()),
      undeclared: z.string().nullable(),
    }),
  ),
});

/** A recipe, under the end of its vectors' ids: `hard/wear`. It may aim at no rule in particular. */
type HardVector = Pick<VectorEntry, "id" | "catches" | "rules">;

/** All that the generated pages are made from. */
export interface SiteContent extends z.infer<typeof catalogueSchema> {
  readonly chapters: readonly Chapter[];
  readonly rules: readonly Rule[];
  /** Those that are stored, of both protocols. */
  readonly vectors: readonly VectorEntry[];
  readonly hardVectors: readonly HardVector[];
  readonly citations: readonly Citation[];
  readonly implementations: readonly Summary[];
}

export async function readContent(): Promise<SiteContent> {
  const chapters = readSpecification();
  const corpora = [await openCorpus(), await openCorpus(join(SHIPPED_VECTORS, PROTOCOL_2_FOLDER))];
  return {
    chapters,
    rules: rulesOf(chapters),
    vectors: corpora.flatMap(({ entries }) => entries),
    hardVectors: hardVectors(),
    citations: filesIn("spec-model").flatMap((file) => citationsIn(file)),
    implementations: await Promise.all(
      filesIn(SUMMARIES_FOLDER).map((file) =>
        readJson(pathTo(file), summarySchema, SUMMARY_FORMAT),
      ),
    ),
    ...(await readJson(pathTo(FAULTS_FILE), catalogueSchema)),
  };
}

/** Recipes for different routings may share a name. */
function hardVectors(): HardVector[] {
  return [...new Set(HARD_RECIPES.map(({ name }) => name))].map((name) => {
    const recipes = HARD_RECIPES.filter((recipe) => recipe.name === name);
    const rules = [...new Set(recipes.flatMap((recipe) => recipe.rules ?? []))];
    return { id: `hard/${name}`, catches: recipes[0].catches, rules };
  });
}
