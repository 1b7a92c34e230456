import assert from "node:assert/strict";
import { readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { answer } from "../../spec-model/conformance/judging/answer.js";
import { nocspec, scratchFolder } from "../cli/run.test.helper.js";
import { htmlReport } from "./report/html.js";
import { junitXml } from "./report/junit.js";
import { summaryLines } from "./report/summary.js";
import { altered, MESH } from "./samples.test.helper.js";
import { validate } from "./validate.js";

const CBR = [{ subjects: ["mesh"], parameters: { router: "cbr", z: 1, orderAware: "none" } }];
const summary = (report) => summaryLines(report).join("\n");
const quickly = (model, options = {}) =>
  validate({ answer, implements: CBR, ...model }, { quick: true, diagnose: false, ...options });
const silent = () => ({ subject: "mesh", events: ["deliver"], status: "budget", records: [] });

describe("the verdict", () => {
  it("says in every report what was declared, tried and not tried", async () => {
    const report = await quickly({ design: { selfAddressed: false, longestPacket: 3 } });
    for (const text of [summary(report), htmlReport(report), junitXml(report)]) {
      assert.match(text, /selfAddressed false, longestPacket 3/);
      assert.match(text, /packets from a node to itself; packets of more than 3 flits/);
      assert.match(text, /meshes up to 3x3.*depth up to 3[^]*up to 3 flits[^]*sinks never stalled/);
      assert.match(text, /\d+ long vectors, which --quick leaves out/);
      assert.match(text, /protocol.*2.* would add/);
    }
    assert.match(summary(report), /passes the quick vectors at rules, as declared/);
  });

  it("under protocol 2 has stalls, pauses and resets", async () => {
    const { ok, scope } = await quickly({ protocol: 2 });
    assert.deepEqual([ok, scope.sinkStalls, scope.sourcePauses, scope.resets], Array(4).fill(true));
  });

  it("under fail-fast stops at the first failure, and says how many are left", async () => {
    let calls = 0;
    const report = await quickly({ answer: () => (calls++, silent()) }, { failFast: true });
    assert.deepEqual([calls, report.failed, report.leftOut.afterFailure], [1, 1, 16]);
    assert.match(summary(report), /16 vectors after the first failure/);
  });

  it("finds a flit that is lost late in a long vector, with what led there", async () => {
    const losing = altered((r) => (r.kind === "deliver" && r.packet === 9000 ? undefined : r));
    const { results } = await quickly({ answer: losing }, { quick: false, ids: ["*/wear"] });
    assert.deepEqual([results[0].outcome, results[0].violation.packet], ["fail", 9000]);
    assert.ok(results[0].leadUp.some(({ packet }) => packet === 9000));
  });

  it("gives the place of every group of failures, not only of the first three", async () => {
    const FAULTS = [
      (r) => ({ ...r, data: 7 }),
      (r) => ({ ...r, node: 1 }),
      () => [],
      (r) => [r, r],
    ];
    const vectors = FAULTS.map((_, at) => ({ ...MESH, id: `mesh/cbr/${at}` }));
    let turn = 0;
    const model = (stimulus) => {
      const fault = FAULTS[turn++];
      const records = answer(stimulus).records.filter(({ kind }) => kind === "deliver");
      return {
        ...silent(),
        status: "done",
        records: records.flatMap((r) => (r.packet === 1 ? fault(r) : r)),
      };
    };
    const text = summary(await validate(model, { vectors, diagnose: false }));
    assert.equal(text.match(/^FAIL /gm).length, 4);
    assert.equal(text.match(/^ +what /gm).length, 4);
  });
});

describe("known failures", () => {
  const known = (vectors) => ({ knownFailures: [{ vectors, reason: "a reason" }] });

  it("do not excuse a router that delivers nothing", async () => {
    for (const options of [{}, { ids: ["*/zero-load"] }]) {
      const report = await quickly({ answer: silent, ...known("*") }, options);
      assert.deepEqual([report.ok, report.verdict], [false, "inconclusive"]);
      assert.match(summary(report), /delivered no flit at all/);
    }
  });

  it("do not excuse every vector", async () => {
    const corrupt = altered((r) => (r.kind === "deliver" ? { ...r, data: 7 } : r));
    const report = await quickly({ answer: corrupt, ...known("*") });
    assert.deepEqual([report.ok, report.verdict], [false, "inconclusive"]);
  });

  it("are pointed out if they match nothing", async () => {
    const report = await quickly(known("mesh/cbr/3x3/haevy"), { ids: ["*/zero-load"] });
    assert.equal(report.ok, true);
    assert.match(summary(report), /haevy" matches no vector.*nearest is mesh\/cbr\/3x3\/heavy/);
  });
});

it("responses to the stored vectors alone are judged, and the rest are named as lacking", async () => {
  const cwd = scratchFolder();
  await nocspec("vectors export out --id mesh/cbr/1x4-depth-1 --golden", { cwd });
  for (const name of readdirSync(join(cwd, "out")).filter((each) => each.includes(".golden."))) {
    renameSync(join(cwd, "out", name), join(cwd, "out", name.replace(".golden.", ".response.")));
  }
  const judge = "validate --responses out --id mesh/cbr/1x4-depth-1,mesh/cbr/hard --no-report";
  const { status, stdout } = await nocspec(judge, { cwd });
  assert.equal(status, 0);
  assert.match(stdout, /\d+ fitted or long vectors that the folder lacks[^]*3 of 3 vectors passed/);
  await nocspec("vectors export out --id mesh/cbr/hard/naps --protocol 1", { cwd });
  assert.equal((await nocspec(judge, { cwd })).status, 1);
  rmSync(cwd, { recursive: true });
});

it("a folder of responses that cannot be read is refused, with the cause", async () => {
  const cwd = scratchFolder({ file: "", "odd/index.csv/file": "" });
  for (const [folder, message] of [
    ["none", /^nocspec: none: there is no such folder/],
    ["file", /^nocspec: file: cannot read it/],
    ["odd", /^nocspec: odd.*: cannot read it/],
  ]) {
    const { status, stderr } = await nocspec(`validate --responses ${folder}`, { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
});
