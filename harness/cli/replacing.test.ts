import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { OWN } from "../io/output/own-files.js";
import { PACKAGE_ROOT } from "../io/package-root.js";
import { nocspec, scratchFolder } from "./run.test.helper.js";

const SMALL = "--mesh 2x2 --warmup 5 --cycles 30";
const SWEEP = `sweep ${SMALL} --rate 0.1 --seeds 1 --no-saturation --jobs 1 --out .`;
const LOG = join(PACKAGE_ROOT, "tools/package/samples/log.jsonl");

const COMMANDS = [
  `simulate ${SMALL} --trace t.jsonl.gz --deliveries d.csv`,
  `view ${LOG}`,
  "map dvopd --mesh 6x6 --effort 0.01 --out m.csv --minizinc m.mzn",
  "deadlock --mesh 2x2 --proof p.csv",
  "deadlock --mesh 2x2 --routing dyxy --no-escape-vc --depth 1 --svg r.svg --stimulus s.csv",
  "vectors export . --id mesh/cbr/3x3/zero-load --golden --vcd",
  "vectors export . --id ood/table-1 --golden --files json",
  `validate --responses ${PACKAGE_ROOT}examples --id ood/table-1 --report .`,
  SWEEP,
  `${SWEEP} --shard 1/2`,
  `${SWEEP} --slurm 2`,
  "reproduce flexible-area --quick --jobs 1 --out . --store points",
];

const filesIn = (folder: string): string[] =>
  fs.readdirSync(folder).filter((name) => name !== "points");

describe("a command that writes files", () => {
  for (const command of COMMANDS) {
    it(`replaces its own, and no other: ${command.replaceAll(PACKAGE_ROOT, "")}`, async () => {
      const cwd = scratchFolder();
      const first = await nocspec(command, { cwd });
      assert.notEqual(first.status, 2, first.stderr);
      const again = await nocspec(command, { cwd });
      assert.equal(again.status, first.status, again.stderr);
      assert.ok(filesIn(cwd).length > 0);
      for (const name of filesIn(cwd)) {
        const theirs = scratchFolder({ [name]: "my own work\n" });
        const { status, stdout, stderr } = await nocspec(command, { cwd: theirs });
        assert.deepEqual([status, stdout, fs.readdirSync(theirs)], [2, "", [name]]);
        assert.ok(stderr.includes(`${name}: it is not an earlier result`), stderr);
        assert.equal(fs.readFileSync(join(theirs, name), "utf8"), "my own work\n");
      }
    });
  }

  it("replaces the deliveries of a table, whichever columns that has", async () => {
    const cwd = scratchFolder();
    for (const [columns, cells] of [
      ["", ""],
      ["", ""],
      [",seq", ",4"],
      [",flow", ",a"],
      ["", ""],
    ]) {
      const stdin = `cycle,src,dst,flits${columns}\n0,0,1,1${cells}\n`;
      const run = await nocspec("simulate --packets - --deliveries d.csv", { cwd, stdin });
      assert.deepEqual([run.status, run.stderr], [0, ""]);
    }
  });

  it("spares a user's file of the same family", async () => {
    const cases = {
      "d.csv": [COMMANDS[0], "packet,cycle,src,dst,flits,arrival\n0,0,1,2,1,9\n"],
      "s.csv": [COMMANDS[4], "packet,cycle,src,dst,flits\n0,0,1,2,1\n1,5,2,1,1\n"],
      "m.csv": [COMMANDS[2], "task,node\n0,1\n"],
      "junit.xml": [COMMANDS[7], '<?xml version="1.0"?>\n<testsuites tests="1"></testsuites>\n'],
      "runs.csv": [`${SWEEP} --traffic runs.csv`, "src,dst,mbps\na,b,10\n"],
      "ood/table-1.json": ["vectors generate . --mesh 2x1", "{}"],
    };
    const { ids } = JSON.parse(
      (await nocspec("vectors generate . --mesh 2x1 --json", { cwd: scratchFolder() })).stdout,
    );
    for (const [key, [command, text]] of Object.entries(cases)) {
      const name = key.includes("/") ? `${ids.at(-1)}.json` : key;
      const cwd = scratchFolder({ [name]: text });
      assert.match((await nocspec(command, { cwd })).stderr, /will not replace it/, name);
      assert.equal(fs.readdirSync(join(cwd, dirname(name))).length, 1);
    }
  });

  it("writes over an empty file, but not through a link to its input", async () => {
    const cwd = scratchFolder({ "d.csv": "" });
    assert.equal((await nocspec(COMMANDS[0], { cwd })).status, 0);
    fs.symlinkSync("d.csv", join(cwd, "link.csv"));
    const again = await nocspec("simulate --mesh 2x2 --packets d.csv --deliveries link.csv", {
      cwd,
    });
    assert.match(again.stderr, /both name link.csv/);
  });

  it("leaves no plot of its own from an earlier run, and any other", async () => {
    const cwd = scratchFolder();
    await nocspec(SWEEP, { cwd });
    for (const name of ["flexible-fig-8.svg", "flexible-fig-8-mine.svg"]) {
      fs.copyFileSync(join(cwd, "latency.svg"), join(cwd, name));
    }
    fs.writeFileSync(join(cwd, "ood.svg"), "<svg>mine</svg>");
    await nocspec(`${SWEEP} --no-plots`, { cwd });
    await nocspec(COMMANDS[11], { cwd });
    const plots = filesIn(cwd).filter((name) => name.endsWith(".svg"));
    assert.deepEqual(plots, ["flexible-fig-8-mine.svg", "ood.svg"]);
  });

  it("knows what the first release wrote", () => {
    const file = join(PACKAGE_ROOT, "tools/package/samples/openings.json");
    for (const [kind, opening] of Object.entries(JSON.parse(fs.readFileSync(file, "utf8")))) {
      assert.match(opening, OWN[kind], kind);
    }
  });

  it("obeys Ctrl-C in the search that follows its first file", { timeout: 30_000 }, async () => {
    const cwd = scratchFolder();
    const args = "map dvopd --mesh 6x6 --effort 1000 --minizinc m.mzn".split(" ");
    const child = spawn(process.execPath, [join(PACKAGE_ROOT, "bin/nocspec.js"), ...args], {
      cwd,
      timeout: 20_000,
      killSignal: "SIGKILL",
    });
    while (!fs.existsSync(join(cwd, "m.mzn")) && child.exitCode === null) await sleep(20);
    await sleep(200);
    child.kill("SIGINT");
    assert.deepEqual(await once(child, "exit"), [null, "SIGINT"]);
  });
});

describe("a job array", () => {
  it("that Slurm would refuse by default comes with a note", async () => {
    const noteFor = async (shards) =>
      (await nocspec(`${SWEEP} --slurm ${shards}`, { cwd: scratchFolder() })).stderr;
    assert.equal(await noteFor(1000), "");
    assert.match(await noteFor(1001), /MaxArraySize of 1002/);
  });
});
