import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder } from "../../cli/run.test.helper.js";
import { TEXT_FORMS } from "../../io/input/file-forms.test.helper.js";
import { itReadsEachForm, itSurvivesAnyBytes } from "../../io/input/reader.test.helper.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { parseDescription } from "../../formats/description/description.js";
import {
  GOOD,
  MESH,
  miniature,
  SORTER,
  sorterVector,
  vectorFolder,
} from "../samples.test.helper.js";
import { validate } from "../validate.js";

const vectors = [SORTER];
const many = [..."abcdef"].map((name) => sorterVector(name));
const outcomes = (report) => report.results.map(({ outcome }) => outcome);
const linesOf = (folder, file) => readFileSync(join(folder, file), "utf8").trim().split("\n");

/** Waits for the processes whose ids a script wrote down; the test times out if one lives on. */
async function assertEnded(folder: string): Promise<void> {
  const hasProc = existsSync("/proc/self");
  const stateOf = (pid) =>
    hasProc
      ? spawnSync("cut", ["-d", " ", "-f3", `/proc/${pid}/stat`], { encoding: "utf8" }).stdout
      : spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout;
  for (const pid of linesOf(folder, "pids")) {
    assert.match(pid, /^\d+$/);
    while (/^\s*[^Z\s]/.test(stateOf(pid))) await sleep(20);
  }
}

describe("a bad implementation", { concurrency: true, timeout: 60_000 }, () => {
  const CHILD = "sleep 100 & echo $! >> pids";
  const BAD = {
    "crashes after a good answer": [`${GOOD}; echo oops >&2; exit 3`, /exited with status 3/],
    "is killed": [`${GOOD}; kill -TERM $$`, /ended by SIGTERM/],
    "writes nothing": ["true", /wrote no response/],
    "writes an empty file": [': > "$2"', /the response is empty/],
    "writes a short file": ['head -n 4 good.hex > "$2"', /response.hex:4: .* no end record/],
    "copies the stimulus": ['cp "$1" "$2"', /this is a stimulus/],
    "makes a pipe of the response": ['mkfifo "$2"', /wrote no response/],
    "floods its output": ["exec yes", /printed more than 64 MB/],
    "floods the response": ['dd of="$2" bs=1048576 seek=257 count=0; sleep 100', /than 256 MB/],
    "leaves a child": [`${GOOD}; ${CHILD}`, /left a process running/],
    "leaves a silent child": [`${GOOD}; exec >&- 2>&-; ${CHILD}`, /left a process running/],
  };
  for (const [name, [script, message]] of Object.entries(BAD)) {
    it(`that ${name} gets an error`, async () => {
      const folder = miniature(script);
      const report = await validate(folder, { vectors });
      assert.deepEqual([report.ok, report.verdict, report.failed], [false, "inconclusive", 1]);
      assert.deepEqual(outcomes(report), ["error"]);
      assert.match(report.results[0].message, message);
      if (script.includes("pids")) await assertEnded(folder);
      if (script.includes("oops")) assert.equal(report.results[0].output, "oops");
    });
  }

  it("that hangs is stopped with its children, though it ignores TERM", async () => {
    const folder = miniature(`trap '' TERM; echo $$ >> pids; ${CHILD}; wait`, { timeout: 1 });
    assert.deepEqual(outcomes(await validate(folder, { vectors })), ["time-out"]);
    await assertEnded(folder);
  });

  if (process.platform === "linux") {
    it("is stopped with children in another group or session", async () => {
      const folder = miniature(`timeout 100 ${CHILD}; setsid ${CHILD}; wait`);
      assert.deepEqual(outcomes(await validate(folder, { vectors, timeout: 1 })), ["time-out"]);
      await assertEnded(folder);
    });
  }

  it("that gives an x fails", async () => {
    const report = await validate(miniature(`sed '3s/00000003/0000000x/' good.hex > "$2"`), {
      vectors,
    });
    assert.deepEqual(outcomes(report), ["fail"]);
    assert.match(report.results[0].message, /unknown value, 0000000x, as "buffer".*line 3/);
  });

  it("that ends on an unknown value is shown with what its bench printed", async () => {
    const script = `sed '$s/00000006 00000000/00000006 00000002/' good.hex > "$2"; echo ready is x`;
    const [{ outcome, output }] = (await validate(miniature(script), { vectors })).results;
    assert.deepEqual([outcome, output], ["fail", "ready is x"]);
  });

  it("that cannot be started gets an error", async () => {
    for (const [program, why] of [
      ["./none", /no such program/],
      ["./run.sh", /not executable/],
    ]) {
      const { results } = await validate(miniature("", { run: [program] }), { vectors });
      assert.match(results[0].message, why);
    }
  });

  it("does not pass on a response kept from an earlier run", async () => {
    const keep = scratchFolder();
    assert.equal((await validate(miniature(GOOD), { vectors, keep })).passed, 1);
    assert.ok(existsSync(join(keep, "runs/sorter.one/response.hex")));
    assert.equal((await validate(miniature("true"), { vectors, keep })).passed, 0);
  });

  it("leaves no process and no file after Ctrl-C", async () => {
    const folder = miniature(`${CHILD}; echo $$ >> pids; : > started; wait`);
    const [cwd, temporary] = [scratchFolder(), scratchFolder()];
    const args = ["validate", folder, "--vectors", await vectorFolder(vectors)];
    const child = spawn(process.execPath, [join(PACKAGE_ROOT, "bin/nocspec.js"), ...args], {
      cwd,
      env: { ...process.env, TMPDIR: temporary },
    });
    while (!existsSync(join(folder, "started")) && child.exitCode === null) await sleep(20);
    child.kill("SIGINT");
    assert.deepEqual(await once(child, "exit"), [null, "SIGINT"]);
    await assertEnded(folder);
    assert.deepEqual([readdirSync(cwd), readdirSync(temporary)], [[], []]);
  });
});

describe("the smoke check", () => {
  it("blames the adapter if an empty stimulus fails too, and soon gives up", async () => {
    const folder = miniature("echo run >> runs; exit 1");
    const { results, counts } = await validate(folder, { vectors: many, jobs: 1 });
    assert.equal(counts.error, 6);
    assert.equal(results[0].adapter, "broken");
    assert.match(results[3].message, /not run/);
    assert.equal(linesOf(folder, "runs").length, 3 + 1);
  });

  it("gives up the run only when two subjects hang and nothing is answered", async () => {
    const implemented = { implements: [{ subjects: ["ood", "reorder", "sorter"] }] };
    const options = { ids: ["ood/table-1", "reorder/dancerfly/head", "sorter/distinct"], jobs: 1 };
    const report = await validate(miniature("sleep 100", implemented), {
      ...options,
      timeout: 0.05,
    });
    assert.deepEqual(outcomes(report), ["time-out", "time-out", "error"]);
    assert.match(report.results[2].message, /not run/);
  });

  it("runs every vector if the adapter works", async () => {
    const folder = miniature(`case "$1" in *sorter.[a-e]/*) exit 1;; esac; ${GOOD}`);
    const report = await validate(folder, { vectors: many, jobs: 1 });
    assert.deepEqual(outcomes(report), [...Array(5).fill("error"), "pass"]);
    assert.equal(report.results[0].adapter, "works");
  });

  it("lets one crash cost one vector, though the adapter cannot take an empty stimulus", async () => {
    const folder = miniature(`case "$1" in *sorter.a*) exit 1;; esac; ${GOOD}`);
    assert.equal((await validate(folder, { vectors: many, jobs: 1 })).passed, 5);
  });
});

describe("commands", () => {
  const note = (file, ...words) => ["sh", "-c", `echo "$*" >> ${file}`, "sh", ...words];

  it("are given the stimulus, and nothing else of the vector", async () => {
    const folder = miniature(`ls "$(dirname "$1")" > seen; ${GOOD}`);
    assert.equal((await validate(folder, { vectors })).verdict, "conforms");
    assert.deepEqual(linesOf(folder, "seen"), ["scratch", "stimulus.hex"]);
  });

  it("get odd file names as they are", async () => {
    const odd = join(scratchFolder(), `a b'"$(x);{depth}*é`);
    const run = ["sh", "{folder}/run.sh", "{stimulus}", "{response}"];
    renameSync(miniature(GOOD, { run }), odd);
    assert.equal((await validate(odd, { vectors, keep: join(odd, "{build} kept") })).passed, 1);
  });

  it("build once for each distinct expansion", async () => {
    const build = [note("once", "{shared}"), note("each", "{depth}", "{build}")];
    const folder = miniature(GOOD, { build });
    const sized = [5, 6, 5, 6, 5].map((depth, at) => sorterVector(`v${at}`, depth));
    assert.equal((await validate(folder, { vectors: sized, jobs: 3 })).passed, 5);
    assert.equal(linesOf(folder, "once").length, 1);
    const builds = linesOf(folder, "each")
      .sort()
      .map((line) => line.split(" "));
    assert.deepEqual(
      builds.map(([depth]) => depth),
      ["5", "6"],
    );
    assert.notEqual(builds[0][1], builds[1][1]);
  });

  it("charge a failed build only to the vectors that need it", async () => {
    const folder = miniature(GOOD, { build: ["sh", "-c", "echo too deep; test {depth} -lt 9"] });
    const sized = [9, 9, 9, 9, 5].map((depth, at) => sorterVector(`v${at}`, depth));
    const report = await validate(folder, { vectors: sized, jobs: 1 });
    assert.deepEqual([report.counts.error, report.passed], [4, 1]);
    const [{ message, output }] = report.results;
    assert.deepEqual([message, output], ["the build exited with status 1", "too deep"]);
  });

  it("list no old waveform after a failed build, and are rerun with the same limits", async () => {
    const folder = miniature(GOOD, { build: ["false"], waveform: { run: ["{waveform}"] } });
    const waveform = scratchFolder({ "sorter.one.vcd": "old" });
    const options = { vectors: await vectorFolder(vectors), waveform, buildTimeout: 2000 };
    const [{ waveforms, rerun }] = (await validate(folder, options)).results;
    assert.deepEqual(waveforms, []);
    assert.match(rerun, / --build-timeout 2000 /);
  });

  it("of a long vector are shrunk with the same limits", async () => {
    const folder = miniature("true", { implements: [{ subjects: ["mesh"] }] });
    const options = { ids: ["mesh/cbr/hard/naps"], timeout: 500, buildTimeout: 2000 };
    const [{ shrink }] = (await validate(folder, options)).results;
    assert.match(shrink, / --shrink mesh\/cbr\/hard\/naps --timeout 500 --build-timeout 2000$/);
  });

  it("take the most specific setting, with variables and the waveform's arguments", async () => {
    const folder = miniature(`${GOOD}; echo wave > "$3"`, {
      variables: { top: "general", flags: ["-x{x}", "{{y}"] },
      implements: [{ subjects: ["sorter"], variables: { top: "{subject}_bench" } }],
      simulators: {
        first: { build: ["false"] },
        second: {
          build: note("built", "{top}", "{flags}", "{router}={routerCode}"),
          waveform: { build: ["--trace"], run: ["{waveform}"] },
        },
      },
    });
    const waveform = scratchFolder();
    const report = await validate(folder, { vectors, simulator: "second", waveform });
    assert.deepEqual(linesOf(folder, "built"), ["sorter_bench -x3 {y} mffbr=4 --trace"]);
    assert.deepEqual(report.results[0].waveforms, [join(waveform, "sorter.one.vcd")]);
    assert.equal((await validate(folder, { vectors })).simulator, "first");
  });
});

describe("a description", () => {
  const clean = readFileSync(join(miniature(""), "nocspec.json"), "utf8");
  itReadsEachForm(TEXT_FORMS, clean, parseDescription, JSON.parse(clean));
  itSurvivesAnyBytes(clean, parseDescription);

  it("is as the manual shows it", async () => {
    const manual = readFileSync(join(PACKAGE_ROOT, "docs/implementations.md"), "utf8");
    const examples = [...manual.matchAll(/```json\n([^`]*)```/g)];
    assert.ok(examples.length >= 2);
    for (const [, text] of examples) {
      const folder = scratchFolder({ "nocspec.json": text });
      const report = await validate(folder, { vectors: [SORTER, MESH], responses: folder });
      assert.equal(report.counts["not-applicable"], 0);
    }
  });

  const part = (parameters) => ({ implements: [{ subjects: ["sorter"], parameters }] });
  const WRONG = {
    "a newer version": [{ version: 2 }, /version 2 .* is newer/],
    "a misspelt key": [{ biuld: ["make"] }, /nocspec.json:\d+:\d+: unknown key "biuld"/],
    "a command as one string": [{ run: "sh run.sh" }, /there is no shell/],
    "no run command": [{ run: undefined }, /no run command for sorter/],
    "a misspelt placeholder": [{ run: ["x", "{stimuls}"] }, /did you mean \{stimulus\}/],
    "a run's placeholder in a build": [{ build: ["x", "{response}"] }, /only in run/],
    "a list inside an argument": [{ variables: { a: ["b"] }, run: ["x{a}"] }, /whole argument/],
    "a variable with a placeholder's name": [{ variables: { depth: "4" } }, /built in/],
    "an unknown router": [part({ router: "cbf" }), /must be one of baseline/],
    "an empty range": [part({ depth: { min: 4, max: 2 } }), /min is above max/],
    "a known failure with no reason": [
      { knownFailures: [{ vectors: "a", reason: " " }] },
      /reason/,
    ],
    "a known failure of no rule": [
      { knownFailures: [{ vectors: "sorter", rule: "SORTS-1", reason: "r" }] },
      /did you mean SORT-1/,
    ],
    "a missing program": [
      { requires: { sh: "", "no-such-simulator": "apt install it" } },
      /requires no-such-simulator, .*: apt install it/,
    ],
  };
  for (const [name, [description, message]] of Object.entries(WRONG)) {
    it(`is refused for ${name}`, () =>
      assert.rejects(validate(miniature(GOOD, description), { vectors }), {
        name: "InputError",
        message,
      }));
  }
});
