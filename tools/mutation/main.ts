/*
 * Mutates spec-model/rules, runs the features against each mutant, and writes reports/mutation.md.
 * With --incremental it keeps the last run's catches, where code and scenario have not changed.
 */
import { existsSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { EXPLANATIONS } from "./explanations.js";
import { mutationReport, toMutant } from "./report.js";

const LAST_RUN = "reports/run/mutation.json";

/** Stryker ties no scenario to a mutant of a constant, so it would not try a new one against it. */
function forgetSurvivors(): void {
  const run = JSON.parse(readFileSync(LAST_RUN, "utf8")) as {
    files: Record<string, { mutants: { status: string }[] }>;
  };
  for (const file of Object.values(run.files)) {
    file.mutants = file.mutants.filter(({ status }) => status !== "Survived");
  }
  writeAtomic(LAST_RUN, JSON.stringify(run));
}

const { values } = parseArgs({ options: { incremental: { type: "boolean" } } });
process.chdir(PACKAGE_ROOT);
if (values.incremental && existsSync(LAST_RUN)) forgetSurvivors();

const results = await new Stryker({
  mutate: ["spec-model/rules/**/*.ts", "!**/*.test.ts"],
  testRunner: "cucumber",
  // The later chapters specify traffic and analyses, which only use the rules.
  cucumber: { features: ["features/{0?,10,11}-*/*.feature"], tags: ["not @slow"] },
  coverageAnalysis: "perTest",
  // This runs before the sandbox has its node_modules, so the sandbox must be inside the checkout.
  buildCommand: "tsc -p tsconfig.build.json",
  ignorePatterns: ["/dist", "/implementations", "/reports/site", "/reports/coverage"],
  disableTypeChecks: false,
  concurrency: 1,
  // Node 20's optimiser can drop the upper half of a register as it merges moves, and does here.
  testRunnerNodeArgs: ["--no-turbo-move-optimization"],
  // Long, so that a busy machine does not pass off a survivor as a hang.
  timeoutMS: 60_000,
  dryRunTimeoutMinutes: 20,
  incremental: true,
  force: !values.incremental,
  incrementalFile: LAST_RUN,
  reporters: ["progress"],
}).runMutationTest();

const mutants = results.map((result) => toMutant(result, readFileSync(result.fileName, "utf8")));
const { markdown, summary, failures } = mutationReport(mutants, EXPLANATIONS);
writeAtomic("reports/mutation.md", markdown);
console.log([summary, ...failures].join("\n"));
process.exitCode = failures.length === 0 ? 0 : 1;
