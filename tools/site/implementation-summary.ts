import { z } from "zod";
import { SUBJECTS } from "../../spec-model/conformance/records.js";
import { LEVELS } from "../../spec-model/conformance/verdict.js";
import { formatKeys } from "../../harness/formats/protocol/schemas.js";
import { hashOf } from "../../harness/formats/vectors/store.js";
import type { Report } from "../../harness/validation/runner/result.js";
import { textOf } from "./repository.js";

export const SUMMARY_FORMAT = { format: "nocspec-implementation-summary", version: 1 } as const;
export const SUMMARIES_FOLDER = "reports/implementations";

const count = z.int().nonnegative();

/** What is kept of one run of `validate`, for the site's table of who passes what. */
export const summarySchema = z.object({
  ...formatKeys(SUMMARY_FORMAT),
  name: z.string(),
  folder: z.string(),
  simulator: z.string().optional(),
  verdict: z.string(),
  /** The hash of the manifest that was run, to tell a result that is out of date. */
  manifest: z.string(),
  /** Vectors judged, by block or by the mesh's router, and by level. */
  groups: z.array(
    z.object({
      subject: z.enum(SUBJECTS),
      router: z.string().optional(),
      level: z.enum(LEVELS),
      passed: count,
      failed: count,
    }),
  ),
  /** The rules of each status. */
  rules: z.record(z.string(), z.array(z.string())),
});

export type Summary = z.infer<typeof summarySchema>;

export function manifestHash(): string {
  return hashOf(textOf("vectors/manifest.json"));
}

export function summarise(report: Report, folder: string): Summary {
  const groups = new Map<string, Summary["groups"][number]>();
  for (const { subject, parameters, outcome, levels } of report.results) {
    if (outcome === "not-applicable") continue;
    const router = subject === "mesh" ? parameters.router : undefined;
    // A vector that gave no response fails at the lowest level that its subject has.
    const lowest = { level: subject === "mesh" ? "rules" : "unit", violationCount: 1 } as const;
    for (const { level, violationCount } of levels.length > 0 ? levels : [lowest]) {
      const key = `${subject} ${router} ${level}`;
      const group = groups.get(key) ?? { subject, router, level, passed: 0, failed: 0 };
      group[violationCount === 0 ? "passed" : "failed"]++;
      groups.set(key, group);
    }
  }
  const rules: Summary["rules"] = {};
  for (const { rule, status } of report.rules) (rules[status] ??= []).push(rule);
  const { name, simulator, verdict } = report;
  return {
    ...SUMMARY_FORMAT,
    name: report.leftOut?.long ? `${name}, quick vectors` : name,
    folder,
    simulator,
    verdict,
    manifest: manifestHash(),
    groups: [...groups.values()],
    rules,
  };
}
