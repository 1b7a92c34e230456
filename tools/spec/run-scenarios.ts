import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";

/** All that a scenario's result depends on, as it is run. */
const SOURCES = [
  "features",
  "data",
  "dist/spec-model",
  "dist/harness",
  "dist/steps",
  "cucumber.js",
  "package-lock.json",
];

/** Holds the fingerprint of the sources on which every scenario last passed. */
const PASSED = "reports/cucumber/passed.sha256";

const CUCUMBER = [
  join(PACKAGE_ROOT, "node_modules/@cucumber/cucumber/bin/cucumber.js"),
  "--format=summary",
  "--format=html:reports/cucumber/index.html",
];

function fingerprint(root: string): string {
  const hash = createHash("sha256").update(process.version);
  const add = (path: string): void => {
    const stats = statSync(join(root, path), { throwIfNoEntry: false });
    if (stats?.isDirectory()) {
      for (const name of readdirSync(join(root, path)).sort()) add(`${path}/${name}`);
    } else if (stats) hash.update(`${path} ${stats.size}\n`).update(readFileSync(join(root, path)));
  };
  SOURCES.forEach(add);
  return hash.digest("hex");
}

/** Runs every scenario, and tells whether all passed. */
export async function runScenarios(root: string = PACKAGE_ROOT): Promise<boolean> {
  rmSync(join(root, PASSED), { force: true });
  const sources = fingerprint(root);
  const child = spawn(process.execPath, CUCUMBER, { cwd: root, stdio: "inherit" });
  const [status] = (await once(child, "exit")) as [number | null];
  if (status === 0 && fingerprint(root) === sources) writeAtomic(PASSED, sources, root);
  return status === 0;
}

/** The last run passed, and was of the sources as they now are, byte for byte. */
export function scenariosHavePassed(root: string = PACKAGE_ROOT): boolean {
  const file = join(root, PASSED);
  return existsSync(file) && readFileSync(file, "utf8") === fingerprint(root);
}
