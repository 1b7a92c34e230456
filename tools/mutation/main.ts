/*
 * Mutates spec-model/rules, runs the features against each mutant, and writes reports/mutation.md.
 * Given places such as `mesh.ts` or `mesh.ts:10-12`, it tries only those again, and keeps the last
 * run's result for the rest.
 */
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Stryker } from "@stryker-mutator/core";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { EXPLANATIONS } from "./explanations.js";
import { mutationReport, toMutant, type Mutant } from "./report.js";

const LAST_RUN = "reports/run/mutation.json";

const { positionals: places } = parseArgs({ allowPositionals: true });
process.chdir(PACKAGE_ROOT);
const earlier = places.length > 0 ? (JSON.parse(readFileSync(LAST_RUN, "utf8")) as Mutant[]) : [];

const results = await new Stryker({
  mutate:
    places.length > 0
      ? places.map((place) => `spec-model/rules/${place}`)
      : ["spec-model/rules/**/*.ts", "!**/*.test.ts"],
  plugins: [new URL("runner.js", import.meta.url).href],
  testRunner: "scenarios",
  coverageAnalysis: "perTest",
  ignorePatterns: ["/dist", "/docs", "/implementations", "/reports", "/vectors"],
  disableTypeChecks: false,
  concurrency: 1,
  // Node 20's optimiser can drop the upper half of a register as it merges moves, and does here.
  testRunnerNodeArgs: ["--no-turbo-move-optimization"],
  // The runner finds most endless loops by itself. This is long, so that a busy machine does not
  // pass off a survivor as a hang.
  timeoutMS: 60_000,
  dryRunTimeoutMinutes: 20,
  reporters: ["progress"],
}).runMutationTest();

const tried = results.map((result) => toMutant(result, readFileSync(result.fileName, "utf8")));
const isTriedAgain = (old: Mutant): boolean =>
  places.includes(old.file) || tried.some((each) => each.place === old.place && each.to === old.to);
const mutants = [...earlier.filter((old) => !isTriedAgain(old)), ...tried];
writeAtomic(LAST_RUN, JSON.stringify(mutants));
const { markdown, summary, failures } = mutationReport(mutants, EXPLANATIONS);
writeAtomic("reports/mutation.md", markdown);
console.log([summary, ...failures].join("\n"));
process.exitCode = failures.length === 0 ? 0 : 1;
