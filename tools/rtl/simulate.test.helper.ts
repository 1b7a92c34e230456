import assert from "node:assert/strict";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { nocspec, scratchFolder } from "../../harness/cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import type { Report, VectorResult } from "../../harness/validation/runner/result.js";

export const IMPLEMENTATIONS = join(PACKAGE_ROOT, "implementations");

/** Runs `validate` in the implementation's own folder. Flags are split at their spaces. */
export async function validateIn(folder: string, flags = ""): Promise<Report> {
  const { stdout, stderr, status } = await nocspec(
    `validate . --json --no-report --no-diagnose ${flags}`,
    {
      cwd: folder,
    },
  );
  assert.notEqual(status, 2, stderr);
  return JSON.parse(stdout) as Report;
}

export function failures({ results }: Report): VectorResult[] {
  return results.filter(({ outcome }) => outcome !== "pass" && outcome !== "not-applicable");
}

function troubleIn(report: Report): string[] {
  return failures(report)
    .slice(0, 5)
    .map(
      ({ id, violation, message, output }) =>
        `${id}: ${violation ? JSON.stringify(violation) : message} ${output ?? ""}`,
    );
}

/** Every vector that applied passed, and the logs showed every rule. */
export function assertConforms(report: Report): void {
  assert.deepEqual(troubleIn(report), []);
  assert.equal(report.verdict, "conforms");
}

/** Replaces the one place in a file that reads `from`. */
export interface Patch {
  readonly file: string;
  readonly from: string;
  readonly to: string;
}

/** A scratch copy of an implementation, with a bug planted in it. */
export function plant(folder: string, ...patches: readonly Patch[]): string {
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true });
  for (const { file, from, to } of patches) {
    const parts = readFileSync(join(copy, file), "utf8").split(from);
    assert.equal(parts.length, 2, `${file} must have exactly one ${from}`);
    writeFileSync(join(copy, file), parts.join(to));
  }
  return copy;
}

/** Every vector that was chosen passed, and there were some. */
export function assertPasses(report: Report): void {
  assert.deepEqual(troubleIn(report), []);
  assert.deepEqual([report.ok, report.failed, report.passed > 0], [true, 0, true]);
}

/** Some vector failed, and each that did names this rule first. */
export function assertCaught(report: Report, rule: string): void {
  const named = failures(report).map(({ violation, message }) => violation?.rule ?? message);
  assert.deepEqual([...new Set(named)], [rule]);
  assert.equal(report.verdict, "does-not-conform");
}

/** What `init` writes, in a folder outside the checkout. */
export async function initOutside(language: string): Promise<string> {
  const cwd = scratchFolder();
  const { status, stderr } = await nocspec(["init", language, "mine"], { cwd });
  assert.equal(status, 0, stderr);
  return join(cwd, "mine");
}

/** Runs the command that the first failure prints, and returns the design's own waveform. */
export async function rerunWaveform(folder: string, report: Report): Promise<string> {
  const [{ id, rerun = "" }] = failures(report);
  const { status, stdout } = await nocspec(`${rerun.replace(/^npx nocspec /, "")} --json`, {
    cwd: folder,
  });
  assert.equal(status, 1);
  const [again] = failures(JSON.parse(stdout) as Report);
  assert.equal(again.id, id);
  const own = again.waveforms?.find((file) => !file.includes(".golden."));
  assert.ok(own !== undefined && existsSync(join(folder, own)), "the design wrote no waveform");
  return readFileSync(join(folder, own), "utf8");
}
