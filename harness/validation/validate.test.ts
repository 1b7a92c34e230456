import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import fc from "fast-check";
import { answer } from "../../spec-model/conformance/judging/answer.js";
import { scratchFolder } from "../cli/run.test.helper.js";
import { FIELDS } from "../formats/protocol/rows.js";
import { FailingTraces } from "./report/failing-traces.js";
import { htmlReport } from "./report/html.js";
import { junitXml } from "./report/junit.js";
import { summaryLines } from "./report/summary.js";
import { writeReports } from "./report/write-reports.js";
import { openCorpus } from "../formats/vectors/store.js";
import { altered, corrupting, MESH, SORTER } from "./samples.test.helper.js";
import { validate } from "./validate.js";

const vectors = [SORTER, MESH];
const ALL = ["unit", "rules", "exact"];
const outcomes = (report) => report.results.map(({ outcome }) => outcome);
const summary = (report) => summaryLines(report).join("\n");

const late = altered((r) => ("cycle" in r ? { ...r, cycle: r.cycle + 1 } : r));
const deliveries = altered((r) => (r.kind === "deliver" ? r : undefined));
const thin = (stimulus) => ({ ...deliveries(stimulus), events: ["deliver"] });

describe("a model in this process", () => {
  it("is run once a vector, and judged at each level asked", async () => {
    let calls = 0;
    const report = await validate(async (s) => (calls++, answer(s)), { vectors, levels: ALL });
    assert.equal(calls, 2);
    assert.deepEqual([report.verdict, report.passed, report.failed], ["conforms", 2, 0]);
    assert.deepEqual(
      report.results[1].levels.map(({ level }) => level),
      ["rules", "exact"],
    );
  });

  it("passes with other timing, unless it claims exact", async () => {
    assert.equal((await validate(late, { vectors })).verdict, "conforms");
    const report = await validate({ answer: late, levels: ALL }, { vectors });
    assert.deepEqual(outcomes(report), ["pass", "fail"]);
    assert.equal(report.results[1].violation.rule, "NET-12");
    assert.match(summary(report), /does not conform at exact: 1 of 2 vectors passed, 1 failed/);
  });

  it("cannot change what it is judged by", async () => {
    const idle = (stimulus) => {
      stimulus.records.length = 0;
      return { subject: "mesh", events: ["deliver"], status: "done", records: [] };
    };
    const { results } = await validate(idle, { vectors: [MESH] });
    assert.equal(results[0].violation.rule, "NET-1");
  });

  const BAD = {
    throws: [() => assert.fail("broken"), "error", /the model threw .*broken/],
    "returns nothing": [() => undefined, "error", /^the response: /],
    "gives NaN": [altered((r) => ({ ...r, buffer: NaN })), "error", /"buffer" .* not NaN/],
    "answers too little": [altered(() => undefined), "error", /asks for 6 answers/],
    "never resolves": [() => new Promise(() => {}), "time-out", /within 0.01 s/],
    "ends on an x": [(s) => ({ ...answer(s), status: "unknown" }), "fail", /unknown \(x or z\)/],
    stalls: [(s) => ({ ...answer(s), status: "budget" }), "fail", /stopped answering/],
  };
  for (const [name, [model, outcome, message]] of Object.entries(BAD)) {
    it(`that ${name} does not pass`, async () => {
      const { ok, results } = await validate(model, { vectors: [SORTER], timeout: 0.01 });
      assert.deepEqual([ok, results[0].outcome], [false, outcome]);
      assert.match(results[0].message, message);
    });
  }

  it("gets a report whatever numbers it answers with", async () => {
    const corpus = await openCorpus();
    const shortest = new Map();
    for (const { id, subject, parameters } of corpus.entries.toSorted(
      (a, b) => b.count - a.count,
    )) {
      shortest.set(`${subject} ${"vcs" in parameters}`, id);
    }
    const samples = await Promise.all([...shortest.values()].map(corpus.load));
    const value = fc.oneof(fc.nat(9), fc.constantFrom(31, 32, 255, 2 ** 31, 2 ** 32 - 1));
    const damage = fc.tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(), value);
    await fc.assert(
      fc.asyncProperty(damage, async ([vector, row, column, number]) => {
        const records = vector.golden.map((record) => ({ ...record }));
        const record = records[row % records.length];
        const field = FIELDS[record.kind][column % FIELDS[record.kind].length];
        const isSame = record[field] === number;
        record[field] = number;
        const model = (stimulus) => ({ ...answer(stimulus), records });
        const report = await validate(model, { vectors: [vector], levels: ALL });
        assert.match(summary(report) + htmlReport(report), /\d of 1 vector passed/);
        if (vector.stimulus.subject === "mesh") assert.equal(report.ok, isSame);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

describe("what applies", () => {
  const PARTS = [
    [{ router: ["cbr", "ipfbr"], z: 1, depth: { min: 2 }, mesh: "2X2x1" }, "pass"],
    [{ router: "ipfbr" }, "not-applicable"],
    [{ depth: { max: 1 } }, "not-applicable"],
    [{ depth: [1, 3] }, "not-applicable"],
    [{ packetFlits: 1 }, "not-applicable"],
  ];
  for (const [parameters, outcome] of PARTS) {
    it(`${JSON.stringify(parameters)}: ${outcome}`, async () => {
      const model = { answer, implements: [{ subjects: ["mesh"], parameters }] };
      assert.deepEqual(outcomes(await validate(model, { vectors })), ["not-applicable", outcome]);
    });
  }

  it("a run in which no vector applies is not a pass, in JUnit either", async () => {
    const report = await validate({ answer, implements: [{ subjects: ["ood"] }] }, { vectors });
    assert.deepEqual([report.ok, report.verdict, report.failed], [false, "inconclusive", 0]);
    assert.match(summary(report), /no vector applies/);
    assert.match(junitXml(report), /<testsuites name="model" tests="3" failures="1"/);
  });

  it("a run in which no vector applies says what keeps the nearest out", async () => {
    const lines = async (claims) => summary(await validate({ answer, ...claims }, { vectors }));
    const far = { subjects: ["sorter"], parameters: { router: "cbr", depth: 7, z: 1 } };
    const near = { subjects: ["mesh"], parameters: { router: "cbr", depth: 7, packetFlits: 1 } };
    assert.match(
      await lines({ implements: [far, near] }),
      /nearest is mesh\/cbr\/two-packets: it has depth 2 and packetFlits 2, which "parameters"/,
    );
    assert.match(
      await lines({ implements: [{ subjects: ["sorter"] }], levels: ["rules"] }),
      /nearest is sorter\/one: it is judged at unit, which "levels"/,
    );
    assert.match(
      await lines({ implements: [{ subjects: ["ood"] }] }),
      /nearest is sorter\/one: its subject is sorter, which "implements"/,
    );
    const filtered = await validate(answer, { vectors, ids: ["mesh"], levels: ["unit"] });
    assert.match(summary(filtered), /No vector matches all of the filters/);
  });

  it("a filtered run does not claim conformance", async () => {
    const report = await validate(answer, { vectors, rules: ["sort"] });
    assert.deepEqual([report.results.length, report.filteredOut], [1, 1]);
    assert.match(summary(report), /passes the vectors chosen at unit/);
  });

  it("a thin log gets a partial verdict, which strict fails", async () => {
    const report = await validate(thin, { vectors: [MESH] });
    assert.deepEqual([report.verdict, report.ok], ["partial", true]);
    const { status, checked, needs } = report.rules.find(({ rule }) => rule === "NET-9");
    assert.deepEqual([status, checked, needs.includes("free")], ["not-shown", 0, true]);
    assert.match(summary(report), /could not show:[^]*NET-9/);
    assert.match(htmlReport(report), /Rules not shown[^]*NET-9/);
    assert.equal((await validate(thin, { vectors: [MESH], strict: true })).ok, false);
  });
});

describe("a known failure", () => {
  it("of one rule excuses the difference from the golden trace that comes with it", async () => {
    const knownFailures = [{ vectors: MESH.id, reason: "a reason", rule: "NET-3" }];
    const model = { answer: corrupting, knownFailures };
    assert.deepEqual(outcomes(await validate(model, { vectors, levels: ["exact"] })), [
      "known-failure",
    ]);
  });

  const CASES = [
    ["excuses its vector", corrupting, {}, "known-failure"],
    ["excuses its rule", corrupting, { rule: "NET-3" }, "known-failure"],
    ["excuses no other rule", corrupting, { rule: "NET-1" }, "fail"],
    ["excuses no other vector", corrupting, { vectors: ["sorter/*"] }, "fail"],
    ["excuses its level", late, { level: "exact" }, "known-failure"],
    ["excuses no lower level", corrupting, { level: "exact" }, "fail"],
    ["excuses no other simulator", corrupting, { simulator: "icarus" }, "fail"],
    ["excuses no error", () => undefined, {}, "error"],
    ["is reported when it passes", answer, {}, "unexpected-pass"],
    ["is not reported if its rule was not shown", thin, { rule: "NET-9" }, "pass"],
  ];
  for (const [name, model, entry, outcome] of CASES) {
    it(name, async () => {
      const knownFailures = [{ vectors: "mesh/*/two-*", reason: "a reason", ...entry }];
      const report = await validate(
        { answer: model, knownFailures },
        { vectors: [MESH], levels: ALL },
      );
      assert.deepEqual(outcomes(report), [outcome]);
      assert.equal(report.ok, outcome === "pass" || outcome === "known-failure");
      assert.notEqual(report.verdict, "conforms");
    });
  }
});

describe("a report", () => {
  it("names the rule, the cycle, the router and the packet, with what led there", async () => {
    const traces = new FailingTraces();
    const report = await validate(corrupting, { vectors, onResponse: traces.add });
    // Packet 1 is created in cycle 1, crosses one link in 2, leaves in 3 and arrives in 4 (FLEX-1).
    assert.match(
      summary(report),
      /FAIL NET-3 \w.*\n.*two-packets.*\n +at +cycle 4, router 0, packet 1\n/,
    );
    assert.match(summary(report), /\n +expected .*\n +actual /);
    const page = htmlReport(report, traces.forPage(report));
    assert.match(page, /packet 1 flit 0 is injected[^]*<mark>packet 1 flit 0 is delivered<\/mark>/);
    assert.match(page, /class="nocspec-trace"/);
    assert.match(junitXml(report), /name="mesh\/cbr\/two-packets"><failure type="NET-3"/);
    assert.equal(report.rules.find(({ rule }) => rule === "NET-3").status, "fail");
  });

  it("shows a block's wrong answer beside its question", async () => {
    const unlabelled = altered((r) => ({ ...r, buffer: r.occupancy }));
    const page = htmlReport(await validate(unlabelled, { vectors: [SORTER] }));
    assert.match(page, /SORT-2/);
    assert.match(page, /<td>0<\/td><td><mark>sort: E 5, W 0,.*<mark>sorted: buffer E, occupancy 0/);
  });

  it("is written whole or not at all", async () => {
    const folder = scratchFolder({ "index.html": "", "junit.xml/in-the-way": "" });
    const report = await validate(answer, { vectors });
    assert.throws(() => writeReports(report, folder), /junit.xml: cannot write it/);
    assert.deepEqual(readdirSync(folder), ["index.html", "junit.xml"]);
    assert.equal(readFileSync(join(folder, "index.html"), "utf8"), "");
  });

  it("keeps a user's text as text", async () => {
    const name = '"><img src=x onerror=alert(1)>&\x1b';
    const report = await validate({ name, answer: () => assert.fail(name) }, { vectors });
    for (const text of [htmlReport(report), junitXml(report)]) {
      assert.ok(text.includes("&quot;&gt;&lt;img src=x onerror=alert(1)&gt;&amp;"));
      assert.ok(!text.includes("<img") && !text.includes("\x1b"));
    }
  });
});
