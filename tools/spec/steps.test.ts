import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Random } from "../../spec-model/traffic/random.js";
import { SUBJECTS } from "../../steps/subjects/index.js";
import { expectCell } from "../../steps/support/cells.js";
import { drawOf } from "../../steps/support/draw.js";
import { Pattern } from "../../steps/support/pattern.js";
import { World } from "../../steps/support/world.js";
import { STEPS } from "../../steps/vocabulary.js";
import { readRunnables } from "./scenarios.js";

/** Each step is its text, then the rows of its table. */
function run(...steps) {
  const world = new World();
  for (const [text, ...rows] of steps) {
    const { pattern, run } = STEPS.find((step) => step.pattern.match(text));
    run(world, ...pattern.match(text), { raw: () => rows.map((row) => row.split("|")) });
  }
}

describe("a cell", () => {
  for (const [cell, right, wrong] of [
    ["3", 3, 4],
    ["above 3", 4, 3],
    ["below 3", 2, 3],
    ["3 to 5", 5, 6],
    ["3 ± 1", 2, 1.9],
    ["1, 2", [1, 2], [2, 1]],
    ["none", [], [0]],
    ["none", null, 0],
    ["no", false, undefined],
    ['"side"', "a side of 0", null],
  ]) {
    it(`reads ${cell}`, () => {
      expectCell("it", right, cell);
      assert.throws(() => expectCell("it", wrong, cell), /was expected/);
    });
  }
});

describe("a draw", () => {
  for (const [text, all] of [
    ["-, 1 to 3", "-|1|2|3"],
    ["{1 to 2}x{a, b}", "1xa|1xb|2xa|2xb"],
    ["0 to 2 of E, W", "E|E, E|E, W|W|W, E|W, W|none"],
    ["an order of 0 to 2", "0, 1, 2|0, 2, 1|1, 0, 2|1, 2, 0|2, 0, 1|2, 1, 0"],
  ]) {
    it(`of ${text} reaches each value, in full and at random`, () => {
      const [draw, random] = [drawOf(text), new Random(1)];
      const drawn = new Set(Array.from({ length: 200 }, () => draw.any(random)));
      assert.equal(draw.all().sort().join("|"), all);
      assert.equal([...drawn].sort().join("|"), all);
    });
  }
});

describe("a scenario fails", () => {
  const ARBITER = ["the round-robin arbiter with pointer 1"];
  const ORDERS = (count) => [
    ["the OOD meter with first 0"],
    [`it is given all ${count} cases of:`, "input|drawn from", "arrivals|an order of 0 to 3"],
  ];
  const RUN = [
    ["a 2x1 mesh of cbr routers"],
    ["these packets are offered:", "src|dst", "0|1", "0|1"],
  ];
  for (const [why, message, ...steps] of [
    [
      "on a wrong answer",
      /pick is 3, where 0/,
      ARBITER,
      ["it answers:", "requesters|pick?", "0 3|0"],
    ],
    ["on a misspelt heading", /"pik\?" is not/, ARBITER, ["it answers:", "requesters|pik?", "0|0"]],
    ["if it asks nothing", /no heading ends/, ARBITER, ["it answers:", "requesters", "0"]],
    ["on a claim with no case", /no case/, ARBITER, ["in every case, so"]],
    ["on a wrong number of cases", /there are 24/, ...ORDERS(25)],
    ["on an unknown claim", /the claims about/, ...ORDERS(24), ["in every case, so"]],
    [
      "with its counterexample",
      /arrivals: 1, 0, 3, 2/,
      ...ORDERS(24),
      ["in every case, Algorithm 1 gives the OOD"],
    ],
    ["on a wrong count", /count is 24/, ...ORDERS(24), ["in 23 cases, the formula gives the OOD"]],
    [
      "on a false claim of a run",
      /does not hold/,
      ...RUN,
      ["in the run, the events are those of the run before"],
    ],
    ["on a missing event", /deep-equal/, ...RUN, ["the deliver events are exactly:", "cycle", "3"]],
    [
      "on a miscount of events",
      /is 2, where 1/,
      ...RUN,
      ["the deliver events are exactly:", "router|count", "1|1"],
    ],
  ]) {
    it(why, () => assert.throws(() => run(...steps), message));
  }
});

it("has no answer and no claim that the scenarios do not use", () => {
  const steps = readRunnables().flatMap((scenario) => scenario.steps);
  const headings = new Set(steps.flatMap(({ table }) => table?.[0] ?? []));
  const sentences = steps.flatMap(({ text }) => /^in [^,]+, (.+)/.exec(text)?.[1] ?? []);
  const unused = SUBJECTS.flatMap(({ answers = {}, claims = {} }) => [
    ...Object.keys(answers).filter((name) => !headings.has(`${name}?`)),
    ...Object.keys(claims).filter(
      (text) => !sentences.some((each) => new Pattern(text).match(each)),
    ),
  ]);
  assert.deepEqual(unused, []);
});
