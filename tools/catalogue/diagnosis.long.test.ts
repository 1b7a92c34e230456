import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { answer } from "../../spec-model/conformance/judging/answer.js";
import { summaryLines } from "../../harness/validation/report/summary.js";
import { validate } from "../../harness/validation/validate.js";
import { DESIGNS } from "./designs.js";
import { noPathFromSourceTo, packetsFrom, payloadsOf } from "./limits.js";
import { responseOf } from "./respond.js";

const SMALL = { routing: "xy", orderAware: "none", mesh: "3x3", depth: 4 };

function undeclared(altered, router = "baseline", parameters = {}, options = {}) {
  const sizes = { router, ...SMALL, ...(router === "baseline" && { vcs: 2 }), ...parameters };
  return validate(
    {
      answer: altered.answer ?? ((stimulus) => responseOf(altered, stimulus)),
      protocol: 2,
      implements: [{ subjects: ["mesh"], parameters: sizes }],
    },
    { quick: true, ...options },
  );
}

const lines = ({ hints }) => hints.map(({ add }) => add);

describe("a sound design that has not declared itself", () => {
  const TOLD = {
    "no-self-path": '"selfAddressed": false',
    "no-short-packet": '"shortestPacket": 3',
    "no-long-packet": '"longestPacket": 6',
    "slow-to-wake": '"settleCycles": 5',
    "no-stalls": '"sinkStalls": false',
    "no-pauses-wormhole": '"sourcePauses": false',
    "no-resets": '"resets": false',
    "narrow-payload": '"payloadBits": 9, "headPayloadBits": 0',
    yx: '"routes": "yx"',
    "odd-even-wormhole": '"routes": "odd-even"',
    "shared-buffers": '"sharedBuffers": true',
    // Its log has nothing of its headers, so it cannot show how many they are.
    "header-flits": '"headerFlits": 1',
    bypass: '"bypass": true',
    speedup: '"speedup": 2',
    "serial-links": '"cyclesPerFlit": 32',
  };
  for (const [id, line] of Object.entries(TOLD)) {
    it(`is told to add ${line}`, async () => {
      const design = DESIGNS.find((each) => each.id === id);
      const report = await undeclared(design, design.router);
      assert.deepEqual([report.ok, lines(report)], [false, [line]]);
    });
  }

  it("is told to narrow its heads alone, if its other flits carry every bit", async () => {
    const report = await undeclared({ plain: payloadsOf(32, 20) });
    assert.deepEqual(lines(report), ['"headPayloadBits": 20']);
  });

  it("is told of two keys at once", async () => {
    const plain = { ...packetsFrom(2), routes: DESIGNS.find(({ id }) => id === "yx").plain.routes };
    const report = await undeclared({ plain });
    assert.deepEqual(lines(report), ['"shortestPacket": 2, "routes": "yx"']);
    assert.match(summaryLines(report).join("\n"), /If that is by design, add this under "design"/);
  });

  it("is told of the size above which it fails", async () => {
    const narrow = (stimulus) => {
      const isWide = parseInt(stimulus.parameters.mesh) > 8;
      return { ...answer(stimulus), ...(isWide && { records: [] }) };
    };
    const ids = ["*/side-*", "*/every-pair", "*/naps", "*/zero-load"];
    const sizes = { mesh: undefined, z: 1 };
    const report = await undeclared({ answer: narrow }, "cbr", sizes, { quick: false, ids });
    assert.deepEqual([report.hints[0].under, lines(report)], ["parameters", ['"x": { "max": 5 }']]);
  });
});

it("a broken router is told to declare nothing", async () => {
  const report = await undeclared({ plain: noPathFromSourceTo(2) });
  assert.deepEqual([report.ok, report.hints], [false, []]);
});
