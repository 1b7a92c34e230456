import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../output/package-root.js";

/** Under `npm run`, the environment would lend the checkout's tools and settings to the install. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^(?:npm_(?:package|lifecycle|config_local)|NODE_(?:TEST|V8|PATH))/.test(key),
  ),
);
env.PATH = env.PATH.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);

const QUIET = ["--prefer-offline", "--no-audit", "--no-fund"];

/** Returns what the command printed. It must exit 0. */
function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** What is committed, in a new folder. Packing builds, and must not touch the checkout. */
function freshClone() {
  const clone = scratchFolder();
  run(clone, "git", "clone", "--quiet", PACKAGE_ROOT, ".");
  return clone;
}

const SOURCES = {
  "a tarball"() {
    const clone = freshClone();
    run(clone, "npm", "ci", "--ignore-scripts", ...QUIET);
    run(clone, "npm", "pack");
    return join(
      clone,
      readdirSync(clone).find((name) => name.endsWith(".tgz")),
    );
  },
  "a git URL": () => `git+${pathToFileURL(freshClone())}`,
};

const PROGRAM = `
import { answer, validate, type Stimulus } from "nocspec";
import { simulate } from "nocspec/model";

const report = await validate((stimulus: Stimulus) => answer(stimulus), { ids: ["sorter"] });
const delivered: number = simulate({ mesh: "2x2", packetsPerNode: 5 }).delivered;
// @ts-expect-error A depth is a number, so this fails only if the types were found.
export const wrong = () => simulate({ depth: "deep" });
console.log(JSON.stringify({ verdict: report.verdict, delivered }));
`;

for (const [name, source] of Object.entries(SOURCES)) {
  describe(`installed from ${name}`, () => {
    const folder = scratchFolder({ "package.json": '{"private": true, "type": "module"}' });
    const installed = (...path) => join(folder, "node_modules", ...path);
    const nocspec = (args) => run(folder, "npx", "--no", "--", "nocspec", ...args.split(" "));
    before(() => run(folder, "npm", "install", source(), ...QUIET));

    it("brings no development dependency and no test", () => {
      const { devDependencies } = JSON.parse(
        readFileSync(installed("nocspec/package.json"), "utf8"),
      );
      const present = Object.keys(devDependencies).filter((each) => existsSync(installed(each)));
      assert.deepEqual(present, []);
      const files = readdirSync(installed("nocspec"), { recursive: true });
      assert.deepEqual(
        files.filter((file) => /\.test\.|__pycache__/.test(file)),
        [],
      );
    });

    it("writes an adapter that passes validate", () => {
      nocspec("init python my-router");
      const { passed, failed } = JSON.parse(nocspec("validate my-router --json"));
      assert.ok(passed > 0);
      assert.equal(failed, 0);
    });

    it("has the benches of every language", () => {
      for (const language of ["verilog", "vhdl"]) {
        nocspec(`init ${language} ${language}`);
        assert.ok(readdirSync(installed("nocspec/implementations/benches", language)).length > 0);
      }
    });

    it("simulates, checks and views a run", () => {
      const run = nocspec("simulate --mesh 2x2 --packets-per-node 5 --trace run.jsonl --json");
      assert.equal(JSON.parse(run).delivered, 20);
      assert.match(nocspec("check run.jsonl --level exact --strict"), /Conforms/);
      nocspec("view run.jsonl --out run.html");
      assert.match(readFileSync(join(folder, "run.html"), "utf8"), /<script/);
    });

    it("runs the other commands, with their workers and plots", () => {
      assert.equal(JSON.parse(nocspec("deadlock --mesh 3x3 --json")).deadlockFree, true);
      assert.ok(JSON.parse(nocspec("map dvopd --mesh 3x3x4 --effort 0.01 --json")).cost > 0);
      nocspec("sweep --mesh 2x2 --rate 0.1,0.2 --cycles 100 --no-saturation --jobs 2 --out curves");
      assert.ok(readdirSync(join(folder, "curves")).some((file) => file.endsWith(".svg")));
      nocspec("reproduce flexible-area --out ledger");
    });

    it("is a typed library that validates a model in process", () => {
      writeFileSync(join(folder, "main.ts"), PROGRAM);
      const compiler = join(PACKAGE_ROOT, "node_modules/typescript/bin/tsc");
      run(folder, process.execPath, compiler, "--strict", "--module", "nodenext", "main.ts");
      const printed = JSON.parse(run(folder, process.execPath, "main.js"));
      assert.deepEqual(printed, { verdict: "conforms", delivered: 20 });
    });
  });
}
