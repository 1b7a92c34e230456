import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { riseInReduction } from "./experiments/experiment.js";
import { judgeFindings } from "./judge.js";
import { rulingOn } from "./experiments/verdict.js";

const near = (mean, half = 0) => ({ mean, low: mean - half, high: mean + half });

describe("the verdict rule", () => {
  const cases = [
    ["change", 20, [18.5, 18, 19], "reproduced"],
    ["change", 20, [16, 11, 21], "reproduced"],
    ["change", 20, [12, 3, 21], "same direction"],
    ["change", 20, [30, 19, 41], "same direction"],
    ["change", 20, [17.9, 17, 19], "same direction"],
    ["change", 20, [40, 39, 41], "same direction"],
    ["change", 20, [19, -1, 39], "not reproduced"],
    ["change", 20, [-20, -21, -19], "not reproduced"],
    ["change", -20, [-21, -21.5, -20.5], "reproduced"],
    ["change", -20, [-5, -6, -4], "same direction"],
    ["change", -20, [5, 4, 6], "not reproduced"],
    ["change", 20, [3, null, null], "same direction"],
    ["level", 50, [54, 53, 55], "reproduced"],
    ["level", 50, [56, 55, 57], "not reproduced"],
    ["level", 50, [60, 48, 72], "not reproduced"],
    ["equal", undefined, [1, -3, 5], "reproduced"],
    ["equal", undefined, [0, -6, 6], "not reproduced"],
    ["better", undefined, [2, 1, 3], "reproduced"],
    ["better", undefined, [2, 0, 4], "not reproduced"],
  ];
  for (const [kind, value, [mean, low, high], verdict] of cases) {
    it(`calls ${mean} (${low} to ${high}) against ${kind} ${value ?? ""} ${verdict}`, () => {
      assert.equal(rulingOn({ kind, value }, { mean, low, high }).verdict, verdict);
    });
  }
});

describe("a row that agrees with the paper", () => {
  const row = (id, mean, other, more) => {
    const readings = [{ reading: "other", ours: near(other) }];
    return { id, claim: null, ours: near(mean), readings, ...more };
  };
  const verdicts = (kind, more, ...others) => {
    const [{ verdict, caveat, readings }] = judgeFindings(
      [row("point", 20, 20, { claim: { kind, value: 20 }, ...more }), ...others],
      false,
    );
    return [verdict, caveat, readings[0].verdict];
  };

  it("is not counted if it repeats another", () => {
    assert.deepEqual(verdicts("change", { repeats: "first" }), [null, undefined, null]);
  });

  it("is held to its series' trend under each reading", () => {
    assert.deepEqual(verdicts("change", { trend: "series" }, row("series", -1, 1)), [
      "same direction",
      "the trend is the opposite",
      "reproduced",
    ]);
  });

  it("must differ from the conventional router under each reading", () => {
    assert.deepEqual(verdicts("level", { control: "cbr" }, row("cbr", 19, 15)), [
      "not reproduced",
      "the conventional router does as well",
      "reproduced",
    ]);
  });

  it("cannot rest on a row that is not there", () => {
    assert.throws(() => verdicts("level", { control: "cbr" }), /no row cbr/);
  });
});

it("takes the rise from reductions of 10% and 20% to 50% and 40% as 30 points", async () => {
  const first = [
    [10, 10],
    [9, 8],
  ];
  const second = [
    [20, 10],
    [10, 6],
  ];
  const { least, mean, most } = await riseInReduction((run) => run, first, second);
  assert.deepEqual([least, mean, most].map(Math.round), [20, 30, 40]);
});
