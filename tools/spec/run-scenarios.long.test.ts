import assert from "node:assert/strict";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { scratchFolder } from "../../harness/cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { runScenarios, scenariosHavePassed } from "./run-scenarios.js";

it("keeps a run of the scenarios only if it passed, and only until a source changes", async () => {
  const steps = (code) => `import { Then } from "@cucumber/cucumber"; Then("so", () => ${code});`;
  const root = scratchFolder({
    "package.json": `{ "type": "module" }`,
    "cucumber.js": `export default { import: ["dist/steps/*.js"] };`,
    "features/a.feature": "Feature: F\n  Example: Fails on purpose the second time\n    Then so\n",
    "dist/steps/a.js": steps("{}"),
  });
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(root, "node_modules"));
  assert.equal(scenariosHavePassed(root), false);
  assert.deepEqual([await runScenarios(root), scenariosHavePassed(root)], [true, true]);
  writeFileSync(join(root, "dist/steps/a.js"), steps(`{ throw "on purpose"; }`));
  assert.equal(scenariosHavePassed(root), false);
  assert.deepEqual([await runScenarios(root), scenariosHavePassed(root)], [false, false]);
});
