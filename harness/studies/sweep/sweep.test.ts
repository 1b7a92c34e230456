import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { simulate } from "../../../spec-model/analysis/simulate.js";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";

const PLAN =
  "sweep --router baseline,dancerfly:buffer --routing dyxy --mesh 2x2 --traffic uniform,bitcomp " +
  "--rate 0.2:0.6:0.4 --seeds 2 --warmup 20 --cycles 100";
const cwd = scratchFolder();

async function json(args: string | string[]) {
  const list = typeof args === "string" ? args.split(" ") : args;
  const { status, stdout, stderr } = await nocspec([...list, "--json"], { cwd });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

async function assertRefused(args: string, message: RegExp) {
  const { status, stderr } = await nocspec(args, { cwd });
  assert.equal(status, 2);
  assert.match(stderr, message);
}

const read = (...path: string[]) => readFileSync(join(cwd, ...path), "utf8");

function points(folder: string) {
  const path = join(cwd, folder, "points");
  return existsSync(path) ? readdirSync(path).filter((name) => name.endsWith(".json")) : [];
}

function assertEqualsPlain(folder: string) {
  for (const name of ["sweep.json", "runs.csv", "summary.csv", "saturation.csv"]) {
    assert.equal(read(folder, name), read("plain", name), name);
  }
  assert.deepEqual(points(folder), points("plain"));
}

describe("sweep", () => {
  let plain;
  before(async () => (plain = await json(`${PLAN} --jobs 1 --out plain`)));

  it("gives each point what simulate gives it", () => {
    const { router, traffic, loads } = plain.curves[3];
    assert.deepEqual([router, traffic, loads[1].rate], ["dancerfly:buffer", "bitcomp", 0.6]);
    const alone = simulate({
      ...{ router: "dancerfly", orderAware: "buffer", routing: "dyxy", mesh: "2x2" },
      ...{ traffic: "bitcomp", rate: 0.6, seed: 2, warmup: 20, cycles: 100 },
    });
    for (const key of ["averageLatency", "acceptedRate", "ood", "blockings"]) {
      assert.equal(loads[1].runs[1][key], alone[key], key);
    }
  });

  it("writes a row for each run and for each load, and plots with bands", () => {
    const lines = (name: string) => read("plain", name).trimEnd().split("\n").length - 1;
    assert.deepEqual(["runs.csv", "summary.csv", "saturation.csv"].map(lines), [16, 8, 4]);
    for (const name of ["latency.svg", "throughput.svg", "ood.svg"]) {
      assert.equal(read("plain", name).match(/aria-roledescription="area mark"/g)?.length, 4);
    }
  });

  it("does not depend on the number of workers", async () => {
    await json(`${PLAN} --jobs 2 --out two --no-plots`);
    assertEqualsPlain("two");
  });

  it("runs nothing twice, and only what is new when the plan grows", async () => {
    cpSync(join(cwd, "plain"), join(cwd, "grown"), { recursive: true });
    const again = await nocspec(`${PLAN} --out grown --no-plots`, { cwd });
    assert.match(again.stdout, /^dancerfly:buffer, bitcomp: saturates at .*Ran 0 points/ms);
    const grown = await json(`${PLAN} --rate 0.2,0.4,0.6 --jobs 1 --out grown --no-plots`);
    assert.deepEqual([grown.computed, grown.reused], [8, plain.computed]);
  });

  it("goes on after a kill in mid-write, with no finished point lost", async () => {
    const args = `${PLAN} --jobs 1 --out killed --no-plots`;
    const killer = `
      const fs = require("node:fs");
      const rename = fs.renameSync;
      let left = 5;
      fs.renameSync = (...paths) => (left-- ? rename(...paths) : process.kill(process.pid, "SIGKILL"));`;
    writeFileSync(join(cwd, "killer.cjs"), killer);
    const program = ["--require", "./killer.cjs", join(PACKAGE_ROOT, "bin/nocspec.js")];
    const { signal } = spawnSync(process.execPath, [...program, ...args.split(" ")], { cwd });
    assert.equal(signal, "SIGKILL");
    const resumed = await json(args);
    assert.deepEqual([resumed.reused, resumed.computed], [5, plain.computed - 5]);
    assertEqualsPlain("killed");
  });

  describe("in shards", () => {
    const shards = [];
    before(async () => {
      for (const i of [1, 2, 3])
        shards.push(await json(`${PLAN} --jobs 1 --shard ${i}/3 --out s${i}`));
    });

    it("shares out the work, and merges to the plain sweep, plots included", async () => {
      assert.equal(shards[0].computed + shards[1].computed + shards[2].computed, plain.computed);
      await json("sweep --merge s3 s1 s2 --out merged");
      assertEqualsPlain("merged");
      assert.equal(read("merged", "latency.svg"), read("plain", "latency.svg"));
    });

    it("names a missing shard, and writes nothing", async () => {
      await assertRefused("sweep --merge s1 s3 --out gap", /missing or unfinished: shard 2\/3$/m);
      await assertRefused("sweep --merge plain --out gap", /no shard has finished/);
      await assertRefused("sweep --merge s1 s4 --out gap", /s4: cannot read it/);
      assert.ok(!existsSync(join(cwd, "gap")));
    });

    const damage = {
      "of another plan": [(text) => text.replace('"cycles":100', '"cycles":101'), /another sweep/],
      "of another model": [(text) => text.replace('"model":"', '"model":"0'), /behave otherwise/],
      "of a newer version": [(text) => text.replace('"version":1', '"version":2'), /is newer/],
    };
    for (const [name, [change, message]] of Object.entries(damage)) {
      it(`refuses a shard ${name}`, async () => {
        cpSync(join(cwd, "s2"), join(cwd, "odd"), { recursive: true });
        writeFileSync(join(cwd, "odd/shard-2-of-3.json"), change(read("s2/shard-2-of-3.json")));
        await assertRefused("sweep --merge s1 odd s3 --out gap", message);
      });
    }

    it("notices a point that a finished shard has lost", async () => {
      cpSync(join(cwd, "s2"), join(cwd, "lossy"), { recursive: true });
      rmSync(join(cwd, "lossy/points", points("lossy")[0]));
      await assertRefused("sweep --merge s1 lossy s3 --out lost", /has lost a point/);
      assert.ok(!existsSync(join(cwd, "lost/sweep.json")));
    });
  });

  it("writes a Slurm script whose tasks give the plain sweep, whatever the folder's name", async () => {
    const out = "it's $HOME; `x`";
    cpSync(join(cwd, "plain/points"), join(cwd, out, "points"), { recursive: true });
    const { script } = await json([...PLAN.split(" "), "--slurm", "1", "--no-plots", "--out", out]);
    assert.match(read(script), /^#SBATCH --array=1-1$/m);
    for (const task of ["1", "0"]) {
      const env = { ...process.env, SLURM_ARRAY_TASK_ID: task };
      assert.equal(spawnSync("sh", [join(cwd, script)], { env }).status, 0);
    }
    assertEqualsPlain(out);
  });

  it("takes a task graph, and keeps its name as text", async () => {
    const name = "=a,<b>.csv";
    writeFileSync(join(cwd, name), "src,dst,mbps\nin,out,10\n");
    const options =
      "--mesh 2x2 --rate 0.1 --seeds 1 --cycles 200 --no-saturation --jobs 1 --out graph";
    const { curves } = await json(["sweep", "--traffic", name, ...options.split(" ")]);
    // VC-1: two routers crossed, so 4 × 2 + 2 cycles at the least.
    assert.ok(curves[0].loads[0].averageLatency.mean >= 10);
    assert.equal(curves[0].saturation, null);
    assert.match(read("graph/runs.csv"), /^baseline,"'=a,<b>.csv",0.1,1,/m);
    assert.match(read("graph/latency.svg"), />=a,&lt;b&gt;.csv</);
  });

  it("gives each family of router its own options when both are swept", async () => {
    const { curves } = await json(
      "sweep --router cbr,baseline --mesh 2x2 --vcs 3 --transfer-cycles 2 --rate 0.1 --seeds 1 " +
        "--cycles 10 --no-saturation --no-plots --jobs 1 --out mixed",
    );
    assert.deepEqual([curves[0].parameters.transferCycles, curves[1].parameters.vcs], [2, 3]);
  });

  const refusals = {
    "--router baseline,mfbr": /did you mean "mffbr"/,
    "--router baseline,cbr": /default to 8x8 and 8x8x8: give --mesh/,
    "--router mffbr,cbr --vcs 2": /--vcs does not apply to mffbr/,
    "--router baseline:buffer": /does not apply to baseline/,
    "--traffic uniform,shuffle --mesh 10x10": /does not fit/,
    "--rate 0.5:1.5:0.5": /at most 1/,
    "--rate 0.5:0.1:0.1": /first:last:step/,
    "--rate 0.1-0.5": /first:last:step/,
    "--rate 0.1,0.10": /rate 0.1 is given twice/,
    "--rate 0.1:1:0.0000001": /the limit is 100000/,
    "--rate 0.001:1:0.001 --seeds 101": /101000 points; the limit is 100000/,
    "--shard 0/2": /from 1 to 2, not 0/,
    "--shard 2": /i\/n/,
    "--shard 1/2 --slurm 2": /not both/,
    "--rate 0.1 --merge s1": /--rate does not apply to --merge/,
  };
  for (const [args, message] of Object.entries(refusals)) {
    it(`refuses ${args} before anything runs`, async () => {
      await assertRefused(`sweep --out refused ${args}`, message);
      assert.ok(!existsSync(join(cwd, "refused")));
    });
  }
});
