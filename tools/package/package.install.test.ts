import assert from "node:assert/strict";
import {
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../../harness/cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { hashOf } from "../../harness/formats/vectors/store.js";
import { LANGUAGES } from "../../harness/validation/templates/init.js";
import { QUIET, run } from "./install.test.helper.js";

/**
 * Packing builds, so it is done in a clone. That borrows the checkout's tools: the install from git
 * fetches its own, which shows that package.json names all that a build needs.
 */
async function packed(clone) {
  symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(clone, "node_modules"));
  await run(clone, "npm", "pack");
  const tarball = readdirSync(clone).find((name) => name.endsWith(".tgz"));
  return join(clone, tarball);
}

const emptyProject = () => scratchFolder({ "package.json": '{"private": true, "type": "module"}' });
const FOLDERS = { "a tarball": emptyProject(), "a git URL": emptyProject() };

/** Through the link that npx runs, which spares npm's own start for each command. */
const nocspecIn = (folder) => (args) =>
  run(folder, join(folder, "node_modules/.bin/nocspec"), ...args.split(" "));

const PROGRAM = `
import { answer, validate, type Stimulus } from "nocspec";
import { simulate } from "nocspec/model";

const report = await validate((stimulus: Stimulus) => answer(stimulus), { ids: ["sorter"] });
const delivered: number = simulate({ mesh: "2x2", packetsPerNode: 5 }).delivered;
// @ts-expect-error A depth is a number, so this fails only if the types were found.
export const wrong = () => simulate({ depth: "deep" });
console.log(JSON.stringify({ verdict: report.verdict, delivered }));
`;

describe("a clone that is not built", () => {
  it("says so, when npm has linked to it", async () => {
    const [clone, folder] = [scratchFolder(), emptyProject()];
    await run(clone, "git", "clone", "--quiet", PACKAGE_ROOT, ".");
    await run(folder, "npm", "install", clone, "--ignore-scripts", ...QUIET);
    await assert.rejects(nocspecIn(folder)("--help"), /not built; run `npm ci` in /);
  });
});

describe("the package", () => {
  before(async () => {
    const clone = scratchFolder();
    await run(clone, "git", "clone", "--quiet", PACKAGE_ROOT, ".");
    const install = (name, ...source) => run(FOLDERS[name], "npm", "install", ...source, ...QUIET);
    const installs = [
      install("a git URL", `git+${pathToFileURL(clone)}`, "--allow-git=root"),
      packed(clone).then((tarball) => install("a tarball", tarball)),
    ];
    // If one fails, the other must still end before its folder is removed.
    await Promise.allSettled(installs);
    await Promise.all(installs);
  });

  for (const [name, folder] of Object.entries(FOLDERS)) {
    describe(`installed from ${name}`, { concurrency: true }, () => {
      const installed = (...path) => join(folder, "node_modules", ...path);
      const nocspec = nocspecIn(folder);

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

      it("writes, under npx, an adapter that passes validate", async () => {
        await run(folder, "npx", "--no", "--", "nocspec", "init", "python", "my-router");
        const { passed, failed } = JSON.parse(
          await nocspec("validate my-router --id mesh/cbr/3x3/light --json"),
        );
        assert.ok(passed > 0);
        assert.equal(failed, 0);
      });

      it("simulates, checks and views a run", async () => {
        const result = await nocspec(
          "simulate --mesh 2x2 --packets-per-node 5 --trace run.jsonl --json",
        );
        assert.equal(JSON.parse(result).delivered, 20);
        assert.match(await nocspec("check run.jsonl --level exact --strict"), /Conforms/);
        await nocspec("view run.jsonl --out run.html");
        assert.match(readFileSync(join(folder, "run.html"), "utf8"), /<script/);
      });

      it("is a typed library that validates a model in process", async () => {
        writeFileSync(join(folder, "main.ts"), PROGRAM);
        const compiler = join(PACKAGE_ROOT, "node_modules/typescript/bin/tsc");
        await run(
          folder,
          process.execPath,
          compiler,
          "--strict",
          "--module",
          "nodenext",
          "main.ts",
        );
        const printed = JSON.parse(await run(folder, process.execPath, "main.js"));
        assert.deepEqual(printed, { verdict: "conforms", delivered: 20 });
      });
    });
  }

  describe("installed either way", { concurrency: true }, () => {
    const folder = FOLDERS["a tarball"];
    const nocspec = nocspecIn(folder);

    it("has the same files, so that what follows holds for both", () => {
      const [fromTarball, fromGit] = Object.values(FOLDERS).map((each) => {
        const root = join(each, "node_modules/nocspec");
        return readdirSync(root, { recursive: true })
          .filter((file) => statSync(join(root, file)).isFile())
          .map((file) => `${file} ${hashOf(readFileSync(join(root, file), "latin1"))}`)
          .sort();
      });
      assert.deepEqual(fromGit, fromTarball);
    });

    for (const language of LANGUAGES) {
      it(`writes a template in ${language} that passes`, async () => {
        await nocspec(`init ${language} ${language}`);
        const flags = "--quick --strict --jobs 1 --no-report --json";
        assert.ok(JSON.parse(await nocspec(`validate ${language} ${flags}`)).passed > 0);
      });
    }

    it("has all that its README links to", () => {
      const root = join(folder, "node_modules/nocspec");
      const links = readFileSync(join(root, "README.md"), "utf8").match(
        /(?<=\]\()[^):#]+(?=[)#])/g,
      );
      const dead = links.filter((link) => !existsSync(join(root, link)));
      assert.deepEqual(dead, []);
    });

    it("runs the other commands, with their workers and plots", async () => {
      assert.equal(JSON.parse(await nocspec("deadlock --mesh 3x3 --json")).deadlockFree, true);
      assert.ok(JSON.parse(await nocspec("map dvopd --mesh 3x3x4 --effort 0.01 --json")).cost > 0);
      await nocspec(
        "sweep --mesh 2x2 --rate 0.1,0.2 --cycles 100 --no-saturation --jobs 2 --out curves",
      );
      assert.ok(readdirSync(join(folder, "curves")).some((file) => file.endsWith(".svg")));
      await nocspec("reproduce flexible-area --out ledger");
    });
  });
});
