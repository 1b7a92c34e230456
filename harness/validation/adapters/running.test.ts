import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { answer } from "../../../spec-model/conformance/judging/answer.js";
import { scratchFolder } from "../../cli/run.test.helper.js";
import { entryOf } from "../../formats/vectors/formats.js";
import { ComplaintReader } from "../programs/complaints.js";
import { openAdapter } from "../runner/open-adapter.js";
import { patienceFor } from "../programs/patience.js";
import { runCommand } from "../programs/process.js";
import { GOOD, MESH, miniature, SORTER } from "../samples.test.helper.js";
import { validate } from "../validate.js";

const vectors = [SORTER];

function complaintsIn(...lines: string[]) {
  const reader = new ComplaintReader();
  reader.read(`${lines.join("\n")}\n`);
  return reader.complaints();
}

describe("a design's complaint", () => {
  const LINES = {
    errors: [
      "ERROR: my rtl/fifo.sv:12: overflow",
      "so far so goodFATAL: fifo.sv:12: overflow",
      "[45] %Error: fifo.sv:12: Assertion failed in TOP.fifo: overflow",
      "fifo.vhd:12:5:@45ns:(assertion error): overflow",
      "fifo.vhd:12:5:@45ns:(report failure): overflow",
      "fifo.vhd:12:5:@45ns:(psl assertion error): overflow",
      "# UVM_ERROR scoreboard.sv(12) @ 45: uvm_test_top [FIFO] overflow",
      "# ** Error: Assertion error.",
    ],
    warnings: [
      "WARNING: fifo.sv:12: nearly full",
      "[45] %Warning: fifo.sv:12: TOP.fifo: nearly full",
      "[45] %Error: fifo.sv:12: Assertion failed in TOP.fifo: unique case, but none matched",
      "fifo.vhd:12:5:@45ns:(report warning): nearly full",
      "UVM_WARNING @ 45: reporter [FIFO] nearly full",
      "# ** Warning: nearly full",
      "ERROR: none so far",
    ],
  };
  for (const [kind, lines] of Object.entries(LINES)) {
    it(`is known among the ${kind}`, () => {
      for (const line of lines) {
        assert.deepEqual(complaintsIn(line), { errors: [], warnings: [], [kind]: [line] });
      }
    });
  }

  it("is not a count, a note or the bench's own refusal", () => {
    const lines = [
      "UVM_ERROR :    0",
      "# Errors: 0, Warnings: 0",
      "fifo.vhd:12:5:@45ns:(report note): no error",
      "FATAL: files.sv:9: nocspec: give +stimulus=<file>",
    ];
    assert.equal(complaintsIn(...lines), undefined);
  });

  it("is an error at time 0, and only a warning during the first reset", () => {
    const [early, noise, late] = [1, 2, 3].map((line) => `ERROR: a.sv:${line}: wrong`);
    const marks = ["begins", "ends"].map((word) => `nocspec: first reset ${word}`);
    assert.deepEqual(complaintsIn(early, marks[0], noise, marks[1], late, "   Time: 45"), {
      errors: [early, `${late} (Time: 45)`],
      warnings: [`during the first reset: ${noise}`],
    });
  });

  it("fails its vector from the midst of any output, though the command exits 0", async () => {
    const errors = "for n in 1 2 3; do echo ERROR: a.sv:7: lost flit $n; done";
    const folder = miniature(`seq 50000; ${errors} >&2; seq 50000; ${GOOD}`);
    const [result] = (await validate(folder, { vectors })).results;
    assert.equal(result.outcome, "fail");
    assert.match(result.message, /a.sv:7: lost flit 1/);
  });

  it("is not excused with a rule, or with a level above the lowest", async () => {
    const levels = ["unit", "exact"];
    const outcomeOf = async (script: string, entry: object, golden = SORTER.golden) => {
      const knownFailures = [{ vectors: SORTER.id, reason: "a reason", ...entry }];
      const folder = miniature(script, { knownFailures, levels });
      const { results } = await validate(folder, { vectors: [{ ...SORTER, levels, golden }] });
      return results[0].outcome;
    };
    const error = "echo ERROR: a.sv:7: lost flit";
    const unsorted = `sed '2{h;d};3G' good.hex > "$2"`;
    assert.equal(await outcomeOf(unsorted, { rule: "SORT-1" }), "known-failure");
    assert.equal(await outcomeOf(`${error}; ${unsorted}`, { rule: "SORT-1" }), "fail");
    assert.equal(await outcomeOf(`${error}; ${unsorted}`, {}), "known-failure");
    const other = SORTER.golden.toReversed();
    assert.equal(await outcomeOf(GOOD, { level: "exact" }, other), "known-failure");
    assert.equal(await outcomeOf(`${error}; ${GOOD}`, { level: "exact" }, other), "fail");
  });

  it("is not a compiler's error, whose cause is kept however much is printed", async () => {
    const cause = "%Error: a.sv:1:1: undefined reference to 'mix'";
    const build = ["sh", "-c", `seq 5000; echo "${cause}"; seq 5000; exit 1`];
    const [{ outcome, output }] = (await validate(miniature(GOOD, { build }), { vectors })).results;
    assert.equal(outcome, "error");
    assert.ok(output.includes(`\n${cause}\n`) && output.length < 5000, output);
  });
});

describe("the time-out", { concurrency: true }, () => {
  it("grows with a mesh's work, but less so for a design that has stopped writing", () => {
    assert.deepEqual(patienceFor(MESH.stimulus, 60), { silent: 60, stalled: 60, total: 480 });
    // 4 routers for 25,000 cycles are ten times the work that one time-out is for.
    const records = [{ ...MESH.stimulus.records[0], cycle: 25_000 }];
    const long = patienceFor({ ...MESH.stimulus, records }, 60);
    assert.deepEqual(long, { silent: 600, stalled: 60, total: 4800 });
  });

  const run = (script: string, patience: object) => {
    const cwd = scratchFolder();
    const launch = { cwd, env: process.env, response: join(cwd, "r"), patience };
    return runCommand(["sh", "-c", `seq 500 > r; ${script}`], launch);
  };

  it("spares a run that goes on writing", () =>
    run("for n in 1 2 3 4 5; do sleep 0.5; echo >> r; done", { silent: 2, stalled: 2, total: 60 }));

  it("stops one that has stopped writing, or never will", async () => {
    const hung = run("sleep 100", { silent: 60, stalled: 0.2, total: 60 });
    await assert.rejects(hung, /within 0.2 s of its last writing/);
    const endless = run("while sleep 0.05; do echo >> r; done", {
      silent: 1,
      stalled: 9,
      total: 1,
    });
    await assert.rejects(endless, /did not end within 1 s$/);
  });
});

describe("an adapter", () => {
  const entry = entryOf(SORTER);

  it("gives a sink the records, and keeps none", async () => {
    for (const implementation of [miniature(GOOD), answer]) {
      const adapter = await openAdapter(implementation, {});
      const seen = [];
      const sink = { begin: () => seen.push("begin"), record: (record) => seen.push(record) };
      const { records, status } = await adapter.answer(entry, SORTER.stimulus, sink);
      adapter.close?.();
      assert.deepEqual([records, status, seen], [[], "done", ["begin", ...SORTER.golden]]);
    }
  });

  it("stops when it is told to", { timeout: 30_000 }, async () => {
    for (const implementation of [miniature("sleep 100"), () => new Promise(() => {})]) {
      const adapter = await openAdapter(implementation, {});
      const answering = adapter.answer(entry, SORTER.stimulus, undefined, AbortSignal.timeout(100));
      await assert.rejects(answering, { name: "TimeoutError" });
      adapter.close?.();
    }
  });

  it("fills in what is declared, unless a variable has the name", async () => {
    const run = ["sh", "run.sh", "{stimulus}", "{response}", "{seqBits} {bypass} {speedup}"];
    const more = { run, design: { seqBits: 5 }, variables: { speedup: "mine" } };
    const folder = miniature(`echo "$3" > seen; ${GOOD}`, more);
    await validate(folder, { vectors });
    assert.equal(readFileSync(join(folder, "seen"), "utf8"), "5 0 mine\n");
  });
});

describe("kept files", () => {
  it("of two runs at once stay apart", async () => {
    const keep = scratchFolder();
    const reports = await Promise.all([
      validate(miniature(`${GOOD}; sleep 0.5`), { vectors, keep }),
      validate(miniature('sleep 0.2; : > "$2"'), { vectors, keep }),
    ]);
    assert.deepEqual([reports[0].passed, reports[1].passed], [1, 0]);
    for (const folder of ["", "concurrent-2"]) {
      assert.ok(existsSync(join(keep, folder, "runs/sorter.one/response.hex")));
    }
  });

  it("reach a folder of any name, which the command never sees", async () => {
    const plain = 'case "$*" in *Projects*|*józef*) exit 1;; esac';
    const folder = miniature(`${plain}; ${GOOD}; echo wave > "$3"`, {
      waveform: { run: ["{waveform}"] },
    });
    const [keep, waveform] = ["My Projects", "józef"].map((name) => join(scratchFolder(), name));
    assert.equal((await validate(folder, { vectors, keep, waveform })).passed, 1);
    assert.ok(existsSync(join(keep, "runs/sorter.one/response.hex")));
    assert.deepEqual(readdirSync(waveform), ["sorter.one.vcd"]);
  });

  it("do not replace a user's folder of the same name", async () => {
    const keep = scratchFolder({ "runs/sorter.one/notes.txt": "mine" });
    await assert.rejects(validate(miniature(GOOD), { vectors, keep }), /did not write it/);
    assert.deepEqual(readdirSync(join(keep, "runs/sorter.one")), ["notes.txt"]);
  });
});
