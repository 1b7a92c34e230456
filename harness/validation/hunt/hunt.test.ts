import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { answer } from "../../../spec-model/conformance/judging/answer.js";
import { nocspec, scratchFolder } from "../../cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { huntLines } from "../report/hunt-summary.js";
import { writeHunt } from "../report/write-hunt.js";
import { altered, miniature } from "../samples.test.helper.js";
import { validate } from "../validate.js";
import { hunt } from "./hunt.js";

const parameters = { router: "cbr", orderAware: "none", z: 1, x: { max: 3 }, y: { max: 3 } };
const mesh = (model, more = {}) => ({
  answer: model,
  protocol: 2,
  implements: [{ subjects: ["mesh"], parameters }],
  ...more,
});

/** Loses the fourth flit of a packet whose source paused before it. */
function losesAfterPause(stimulus) {
  const paused = stimulus.records.filter(({ pauses }) => pauses?.[3] > 0).map((p) => p.packet);
  const isLost = (r) => r.kind === "deliver" && r.flit === 3 && paused.includes(r.packet);
  const response = answer(stimulus);
  return { ...response, records: response.records.filter((r) => !isLost(r)) };
}

const failsWhen = (isBad, fail) => (stimulus) => (isBad(stimulus) ? fail() : answer(stimulus));
const hasFive = ({ records }) => records.some(({ flits }) => flits >= 5);

describe("a hunt", () => {
  it("cuts a failure down to the one packet, length and pause that it needs", async () => {
    const { failure } = await hunt(mesh(losesAfterPause), { runs: 200 });
    const { records, conditions, parameters: network } = failure.vector.stimulus;
    assert.deepEqual([failure.rule, failure.packets, failure.isSmallest], ["NET-1", 1, true]);
    assert.deepEqual([records[0].cycle, records[0].pauses], [0, [0, 0, 0, 1]]);
    assert.deepEqual([conditions.stalls, conditions.resets], [[], []]);
    assert.ok(["1x1", "2x1", "1x2"].includes(network.mesh), network.mesh);
  });

  it("comes to an end when a sink could move towards either of two sources", async () => {
    const row = { ...parameters, x: 6, y: 1 };
    const isBad = ({ records }) =>
      records.some(
        (a) => a.src === 0 && records.some((b) => b.src === 5 && b.dst === a.dst && a.dst % 5 > 0),
      );
    const model = mesh(failsWhen(isBad, assert.fail), {
      implements: [{ subjects: ["mesh"], parameters: row }],
    });
    const { failure } = await hunt(model, { runs: 200 });
    assert.deepEqual([failure.packets, failure.isSmallest], [2, true]);
  });

  it("gives the same result whatever the number of jobs, and another for another seed", async () => {
    const uneven = async (stimulus) => {
      await sleep(stimulus.records.length % 3);
      return losesAfterPause(stimulus);
    };
    const run = (options) => hunt(mesh(uneven), { runs: 200, seed: 5, ...options });
    const [one, many, other] = [await run({}), await run({ jobs: 7 }), await run({ seed: 6 })];
    assert.deepEqual(many, one);
    assert.notDeepEqual(other.coverage, one.coverage);
  });

  it("keeps within what the design declares, and counts no bin that it rules out", async () => {
    const design = { selfAddressed: false, shortestPacket: 2, longestPacket: 4, sinkStalls: false };
    const isOutside = ({ records, conditions }) =>
      conditions.stalls.length > 0 ||
      records.some(({ src, dst, flits }) => src === dst || flits < 2 || flits > 4);
    const strict = mesh(failsWhen(isOutside, assert.fail), { design });
    const { failure, coverage } = await hunt(strict, { runs: 40 });
    assert.equal(failure, null);
    const names = coverage.bins.map(({ row, name }) => `${row} ${name}`).join("\n");
    assert.doesNotMatch(names, /L→L|stall|lone flit/);
    // Under XY a router with four links has 4 turns from L, 4 from each of E and W, 2 from N and S.
    assert.equal(coverage.bins.filter(({ row }) => row === "router with 4 links").length, 16);
  });

  it("lists apart the bins that its events cannot show", async () => {
    const thin = (stimulus) => ({
      ...altered((r) => (r.kind === "deliver" ? r : undefined))(stimulus),
      events: ["deliver"],
    });
    const { coverage } = await hunt(mesh(thin, { protocol: 1 }), { runs: 3 });
    assert.deepEqual([coverage.hit, coverage.total], [0, 0]);
    assert.ok(coverage.bins.length > 50 && coverage.bins.every(({ needs }) => needs.length > 0));
  });

  it("shrinks a crash and a hang", async () => {
    const crash = await hunt(mesh(failsWhen(hasFive, assert.fail)), { runs: 200 });
    const never = () => new Promise(() => {});
    const hang = await hunt(mesh(failsWhen(hasFive, never)), { runs: 200, timeout: 0.02 });
    for (const [{ failure }, rule] of [
      [crash, "crash"],
      [hang, "hang"],
    ]) {
      // prettier-ignore
      assert.deepEqual([failure.rule, failure.packets], [rule, 1]);
      assert.equal(failure.vector.stimulus.records[0].flits, 5);
    }
  });

  it("says so when a failure does not repeat", async () => {
    let calls = 0;
    const report = await hunt(mesh(failsWhen(() => ++calls === 3, assert.fail)), { runs: 3 });
    assert.deepEqual([report.failure.run, report.failure.repeats], [3, false]);
    assert.match(huntLines(report).at(-1), /did not fail that way when it was run again/);
  });

  it("passes over the failures that it is told of", async () => {
    const report = await hunt(mesh(losesAfterPause), {
      runs: 30,
      except: ["NET-1", "NET-6", "END-4"],
    });
    assert.deepEqual([report.failure, report.excepted > 0], [null, true]);
  });

  it("shrinks a long vector of validate's", async () => {
    const model = mesh(failsWhen(({ records }) => records.some((p) => p.flits > 200), assert.fail));
    const { failure } = await hunt(model, { shrink: "mesh/cbr/hard/length" });
    assert.deepEqual([failure.packets, failure.vector.stimulus.records[0].flits], [1, 201]);
  });

  it("leaves vectors that validate fails the same way, and scenarios that run", async () => {
    const unlabelled = altered((r) => ({ ...r, buffer: r.occupancy > 1 ? 0 : r.buffer }));
    const sorter = { answer: unlabelled, implements: [{ subjects: ["sorter"] }] };
    const features = [];
    for (const model of [mesh(losesAfterPause), sorter]) {
      const folder = scratchFolder();
      const report = await hunt(model, { runs: 200 });
      await writeHunt(report, folder);
      const { results } = await validate(model, { vectors: folder, diagnose: false });
      assert.deepEqual(results[0].violation, report.failure.result.violation);
      assert.equal(report.failure.packets, 1);
      features.push(join(folder, "failure.feature"));
    }
    const cucumber = "node_modules/@cucumber/cucumber/bin/cucumber.js";
    const options = { cwd: PACKAGE_ROOT, encoding: "utf8" } as const;
    assert.match(
      spawnSync("node", [cucumber, ...features], options).stdout,
      /2 scenarios \(2 passed/,
    );
  });
});

describe("the hunt command", () => {
  it("refuses bad limits, and a folder with a page of the user's", async () => {
    const cwd = scratchFolder({ "mine/index.html": "mine" });
    const folder = miniature("exit 1");
    for (const [flags, message] of [
      ["--runs 5 --seconds 5", /not both/],
      ["--runs 0", /--runs must be/],
      ["--except NET-99", /--except takes/],
      ["--subject mesh", /nothing to hunt in/],
      ["--out mine", /will not replace it/],
    ]) {
      const { status, stderr } = await nocspec(`hunt ${folder} ${flags}`, { cwd });
      assert.deepEqual([status, message.test(stderr)], [2, true], stderr);
    }
  });

  it("says once, to a pipe too, that it has begun to shrink", async () => {
    const cwd = scratchFolder();
    const { status, stderr } = await nocspec(`hunt ${miniature("exit 1")} --json`, { cwd });
    assert.deepEqual([status, stderr], [1, "Found a failure; shrinking it\n"]);
  });

  it("keeps what it has found at Ctrl-C", async () => {
    const cwd = scratchFolder();
    // The first run crashes, and the second, which is to see whether that repeats, waits.
    const folder = miniature("if [ -e once ]; then touch waits; sleep 60; fi; touch once; exit 1");
    const args = [join(PACKAGE_ROOT, "bin/nocspec.js"), "hunt", folder, "--runs", "1", "--json"];
    const child = spawn(process.execPath, args, { cwd });
    let stdout = "";
    child.stdout.on("data", (text) => (stdout += text));
    while (!existsSync(join(folder, "waits"))) await sleep(20);
    child.kill("SIGINT");
    assert.deepEqual(await once(child, "close"), [null, "SIGINT"]);
    assert.deepEqual([JSON.parse(stdout).failure.rule, JSON.parse(stdout).runs], ["crash", 1]);
    assert.match(readFileSync(join(cwd, "nocspec-hunt/manifest.json"), "utf8"), /sorter\/hunt/);
  });
});
