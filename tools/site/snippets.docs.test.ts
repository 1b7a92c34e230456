import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { scratchFolder } from "../../harness/cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { filesIn, pathTo, textOf } from "./repository.js";

/* Runs each block that is fenced as `sh test` or `js test`, a page's blocks in one folder. */

const RUNNERS = {
  sh: ["sh", "-ec"],
  js: [process.execPath, "--input-type=module", "--eval"],
};

function snippetsOf(text) {
  return [...text.matchAll(/^( *)```(\w+) test *\n([^]*?)^\1```/gm)].map((match) => ({
    language: match[2],
    code: match[3].replaceAll(new RegExp(`^${match[1]}`, "gm"), ""),
    line: text.slice(0, match.index).split("\n").length,
  }));
}

/** A user's project with nocspec installed. npx is offline, so it can run only that. */
function project() {
  const cwd = scratchFolder({ "package.json": "{}" });
  for (const name of ["examples", "implementations"]) {
    cpSync(pathTo(name), join(cwd, name), { recursive: true });
  }
  mkdirSync(join(cwd, "node_modules/.bin"), { recursive: true });
  symlinkSync(PACKAGE_ROOT, join(cwd, "node_modules/nocspec"));
  symlinkSync("../nocspec/bin/nocspec.js", join(cwd, "node_modules/.bin/nocspec"));
  const env = { ...process.env, npm_config_offline: "true", npm_config_update_notifier: "false" };
  return { cwd, env, encoding: "utf8", timeout: 300_000 };
}

function run({ language, code }, setting) {
  assert.ok(language in RUNNERS, `a ${language} block cannot be run`);
  const [command, ...args] = RUNNERS[language];
  const { status, stdout, stderr } = spawnSync(command, [...args, code], setting);
  assert.equal(status, 0, `${code}\n${stdout}${stderr}`);
}

for (const file of ["README.md", ...filesIn("docs").filter((name) => name.endsWith(".md"))]) {
  const snippets = snippetsOf(textOf(file));
  if (snippets.length === 0) continue;
  describe(file, () => {
    const setting = project();
    for (const snippet of snippets) it(`line ${snippet.line}`, () => run(snippet, setting));
  });
}

it("fails a block in which any command fails", () => {
  const text = "- item\n\n  ```sh test\n  false\n  true\n  ```\n\n```sh\nfalse\n```\n";
  assert.deepEqual(snippetsOf(text), [{ language: "sh", code: "false\ntrue\n", line: 3 }]);
  assert.throws(() => run(snippetsOf(text)[0], { encoding: "utf8" }), /false/);
});
