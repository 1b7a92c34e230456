/*
 * Runs one or more suites. With no argument: the scenarios and every plain `*.test.ts`. With
 * arguments such as `rtl`: the files named `*.rtl.test.ts`, which need more than Node and python3.
 */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { runScenarios } from "../spec/run-scenarios.js";

function suiteOf(file: string): string {
  return /\.(\w+)\.test\.ts$/.exec(file)?.[1] ?? "";
}

/** Found among the sources, so that a test left behind in `dist/` is not run. */
function testFiles(suite: string): string[] {
  return ["spec-model", "harness", "tools"].flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".test.ts") && suiteOf(file) === suite)
      .map((file) => join("dist", folder, file.replace(/\.ts$/, ".js"))),
  );
}

async function passes(args: readonly string[]): Promise<boolean> {
  const child = spawn(process.execPath, args, { cwd: PACKAGE_ROOT, stdio: "inherit" });
  const [status] = (await once(child, "exit")) as [number | null];
  return status === 0;
}

function nodeTests(files: readonly string[], concurrency: number): Promise<boolean> {
  if (files.length === 0) throw new Error("no test file belongs to that suite");
  return passes(["--test", "--test-reporter=spec", `--test-concurrency=${concurrency}`, ...files]);
}

const suites = process.argv.slice(2);
const results =
  suites.length > 0
    ? [await nodeTests(suites.flatMap(testFiles), 1)]
    : await Promise.all([runScenarios(), nodeTests(testFiles(""), availableParallelism())]);
if (suites.length === 0) console.log(`Scenarios: ${results[0] ? "passed" : "FAILED"}`);
process.exitCode = results.every(Boolean) ? 0 : 1;
