import { z } from "zod";
import { LEVELS } from "../../spec-model/conformance/verdict.js";
import { readJson } from "../../harness/io/input/json.js";
import { readSpecification } from "../spec/read-features.js";
import { rulesOf, type Chapter, type Rule } from "../../harness/formats/rules/specification.js";
import type { VectorEntry } from "../../harness/formats/vectors/formats.js";
import { openCorpus } from "../../harness/formats/vectors/store.js";
import { citationsIn, type Citation } from "./citations.js";
import {
  SUMMARIES_FOLDER,
  SUMMARY_FORMAT,
  summarySchema,
  type Summary,
} from "./implementation-summary.js";
import { filesIn, kindOf, pathTo } from "./repository.js";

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
  bugs: z
    .array(
      z.object({
        id: z.string(),
        mistake: z.string(),
        rule: z.string(),
        caughtBy: z.string().nullable(),
        caughtUnprobedBy: z.string().nullable(),
      }),
    )
    .default([]),
  designs: z
    .array(z.object({ id: z.string(), difference: z.string(), undeclared: z.string().nullable() }))
    .default([]),
});

/** All that the generated pages are made from. */
export interface SiteContent extends z.infer<typeof catalogueSchema> {
  readonly chapters: readonly Chapter[];
  readonly rules: readonly Rule[];
  readonly vectors: readonly VectorEntry[];
  readonly citations: readonly Citation[];
  readonly implementations: readonly Summary[];
}

export async function readContent(): Promise<SiteContent> {
  const chapters = readSpecification();
  return {
    chapters,
    rules: rulesOf(chapters),
    vectors: (await openCorpus()).entries,
    citations: filesIn("spec-model").flatMap((file) => citationsIn(file)),
    implementations: await Promise.all(
      filesIn(SUMMARIES_FOLDER).map((file) =>
        readJson(pathTo(file), summarySchema, SUMMARY_FORMAT),
      ),
    ),
    ...(kindOf(FAULTS_FILE)
      ? await readJson(pathTo(FAULTS_FILE), catalogueSchema)
      : { faults: [], variants: [], bugs: [], designs: [] }),
  };
}
