import assert from "node:assert/strict";
import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { findProgram } from "../programs/programs.js";
import { GOOD, miniature, SORTER, vectorFolder } from "../samples.test.helper.js";
import { BuildCache } from "./cache.js";
import { digest } from "./fingerprint.js";

/** Stands in for Icarus: it includes `deep/inner.vh` from the first folder that has it. */
const ICARUS = `#!/bin/sh
[ "$1" = -V ] && exec cat "$0.version"
for each in second first new; do [ -f $each/deep/inner.vh ] && inner=$each/deep/inner.vh; done
echo "$inner" > "\${1#-Mall=}"
cat "$inner" > "$3"
[ -z "$MEANWHILE" ] || echo edited > "$inner"
`;

const BUILD = ["iverilog", "-o", "{build}/sim", "-Inew", "-Ifirst", "-f", "outer.f"];
const vectors = await vectorFolder([SORTER]);

async function project(build: unknown = BUILD) {
  const folder = miniature(`cat "$3" > ran.log; ${GOOD}`, {
    build,
    run: ["sh", "run.sh", "{stimulus}", "{response}", "{build}/sim"],
  });
  const write = (name: string, text: string): void => {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), text, { mode: 0o755 });
  };
  write("bin/iverilog", ICARUS);
  write("bin/iverilog.version", "11");
  write("outer.f", "// a list in a list\n-f inner.f\n");
  write("inner.f", "+incdir+second $TOP.v\n");
  write("top.v", "top");
  write("first/other.vh", "");
  write("second/deep/inner.vh", "one");
  const cache = scratchFolder();
  const PATH = join(folder, "bin") + delimiter + process.env.PATH;
  /** Whether it built. */
  const builds = async (more = {}, cwd?: string): Promise<boolean> => {
    // A file that is as new as a build may have changed during it.
    await sleep(12);
    const env = { PATH, NOCSPEC_CACHE: cache, TOP: "top", ...more };
    const args = ["validate", folder, "--vectors", vectors, "--no-report"];
    const { status, stdout, stderr } = await nocspec(args, { env, cwd });
    assert.equal(status, 0, stdout + stderr);
    return /^Building the design$/m.test(stderr);
  };
  const ran = (): string => fs.readFileSync(join(folder, "ran.log"), "utf8").trim();
  const outputs = (): string[] =>
    fs
      .readdirSync(cache, { recursive: true, encoding: "utf8" })
      .flatMap((name) => (name.endsWith("sim") ? [join(cache, name)] : []));
  return { write, builds, ran, outputs };
}

describe("a build", () => {
  it("is reused when nothing that it read has changed", async () => {
    const { write, builds } = await project();
    assert.equal(await builds(), true);
    write("second/deep/inner.vh", "one");
    write("notes.txt", "no source");
    assert.equal(await builds({ UNRELATED: "1" }), false);
  });

  const CHANGES = {
    "an included file": ["second/deep/inner.vh", "two", "two"],
    "a new file that hides an included one": ["first/deep/inner.vh", "new", "new"],
    "a new folder on the search path": ["new/deep/inner.vh", "new", "new"],
    "a source in a list": ["top.v", "pot"],
    "a list in a list": ["inner.f", "+incdir+second +define+X $TOP.v\n"],
    "the tool's version": ["bin/iverilog.version", "12"],
    "the tool": ["bin/iverilog", `${ICARUS}# patched\n`],
  };
  for (const [what, [name, text, built = "one"]] of Object.entries(CHANGES)) {
    it(`is made again after a change of ${what}`, async () => {
      const { write, builds, ran } = await project();
      await builds();
      write(name, text);
      assert.deepEqual([await builds(), ran(), await builds()], [true, built, false]);
    });
  }

  it("is made again for another environment, and kept for each", async () => {
    const { builds } = await project();
    const all = [{}, { TOP: "other" }, { IVERILOG_ICONFIG: "x" }];
    for (const env of all) assert.equal(await builds(env), true);
    for (const env of all) assert.equal(await builds(env), false);
    assert.equal(await builds({ NOCSPEC_CACHE: "off" }), true);
  });

  it("is kept where NOCSPEC_CACHE says, from the folder in which nocspec was started", async () => {
    const { builds } = await project();
    const cwd = scratchFolder();
    await builds({ NOCSPEC_CACHE: "kept" }, cwd);
    assert.deepEqual(fs.readdirSync(cwd), ["kept"]);
    assert.equal(await builds({ NOCSPEC_CACHE: join(cwd, "kept") }), false);
  });

  it("is made again if a source was edited as it ran, or its output is damaged", async () => {
    const { builds, ran, outputs } = await project();
    await builds({ MEANWHILE: "1" });
    assert.deepEqual([await builds(), ran()], [true, "edited"]);
    fs.writeFileSync(outputs()[0], "");
    assert.deepEqual([await builds(), ran()], [true, "edited"]);
  });

  it("is always made if what it reads or writes is not known", async () => {
    const unknown = [
      [BUILD, ["true", "{build}"]],
      ["iverilog", "-o", "sim", "{build}"],
    ];
    for (const build of unknown) {
      const { builds } = await project(build);
      assert.deepEqual([await builds(), await builds()], [true, true]);
    }
  });

  it("serves runs that start together", async () => {
    const { builds } = await project();
    await Promise.all([builds(), builds(), builds()]);
    assert.equal(await builds(), false);
  });

  it("is made again under GHDL when a library changes in a vendor's layout", async () => {
    const { write, builds } = await project(["ghdl", "-a", "--workdir={build}", "-Plibs", "top.v"]);
    write("bin/ghdl", "#!/bin/sh\necho GHDL mcode\n");
    write("libs/own/v08/own-obj08.cf", "one");
    assert.deepEqual([await builds(), await builds()], [true, false]);
    write("libs/own/v08/own-obj08.cf", "two");
    assert.deepEqual([await builds(), await builds()], [true, false]);
  });

  it("is refused under Verilator 4, in plain words", async () => {
    const folder = miniature(GOOD, {
      build: ["./verilator", "-f", "{benches}/verilog/verilator.f", "--Mdir", "{build}"],
    });
    const script = "#!/bin/sh\necho Verilator 4.038 2020-07-11\n";
    fs.writeFileSync(join(folder, "verilator"), script, { mode: 0o755 });
    const { status, stderr } = await nocspec(["validate", folder, "--vectors", vectors], {
      cwd: folder,
    });
    assert.equal(status, 2);
    assert.match(stderr, /needs Verilator 5 or later, but .* is Verilator 4.038/);
  });
});

describe("the cache", () => {
  it("drops what was used longest ago when it is full, but nothing in use", async () => {
    const root = scratchFolder();
    const visit = async (name: string, close = true): Promise<BuildCache> => {
      await sleep(12);
      const cache = new BuildCache(root, 250);
      if (!cache.find(digest(name))) {
        const folder = cache.begin(digest(name));
        fs.writeFileSync(join(folder, "sim"), "x".repeat(100));
        cache.store({ folder }, { files: [], folders: [] });
      }
      if (close) cache.close();
      return cache;
    };
    const held = (): string =>
      [..."abcde"]
        .filter((name) => fs.readdirSync(root).some((e) => digest(name).startsWith(e.slice(0, 24))))
        .join("");
    for (const name of "abac") await visit(name);
    assert.equal(held(), "ac");
    const running = await visit("a", false);
    for (const name of "de") await visit(name);
    assert.equal(held(), "ade");
    running.close();
  });
});

describe("a required program", () => {
  it("is found by its ending on Windows only", () => {
    const cwd = scratchFolder();
    fs.writeFileSync(join(cwd, "vsim.exe"), "", { mode: 0o755 });
    assert.equal(findProgram("vsim", { cwd, env: { Path: cwd } }, "win32"), join(cwd, "vsim.exe"));
    assert.equal(findProgram("vsim", { cwd, env: { PATH: cwd } }, "linux"), undefined);
  });
});
