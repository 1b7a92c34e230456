import assert from "node:assert/strict";
import { it } from "node:test";
import { resolveNetwork } from "../../network/config.js";
import { EVENT_KINDS } from "../../network/events.js";
import { adaptiveRouting, DYXY, FOOTPRINT } from "../../rules/routing.js";
import { answerAs } from "../judging/answer.js";
import { targetOf } from "../fitting/target.js";
import { judge } from "../judging/judge.js";
import { REFERENCE } from "../parts.js";
import { CHOICE_RECIPES } from "../recipes/choice.js";
import { vectorFrom } from "../recipes/recipe.js";

function judged(name, network, change, events = EVENT_KINDS) {
  const target = targetOf(resolveNetwork({ mesh: "4x4", depth: 4, ...network }), {}, 2);
  const recipe = CHOICE_RECIPES.find((one) => one.name === name && one.suits(target));
  const vector = vectorFrom(recipe, target, name);
  const vcRules = (config) => ({ ...REFERENCE.vcRules(config), ...change });
  const response = answerAs({ ...REFERENCE, vcRules }, vector.stimulus);
  const records = response.records.filter(({ kind }) => events.includes(kind));
  return judge(vector, { ...response, events, records }, "rules");
}

const ENDPOINTS = ["inject", "deliver"];
const RUNS = [["choice"], ["choice-blocked", ENDPOINTS]];
const SLOW = { timing: { injection: 5, traversal: 9, credit: 40, sinkCredit: 20 } };

for (const [routing, rule, right] of [
  ["dyxy", "ROUTE-3", DYXY],
  ["footprint", "ROUTE-4", FOOTPRINT],
]) {
  it(`sees a ${routing} mesh go round a busy port, and accuses no other timing`, () => {
    for (const [name, events] of RUNS) {
      const { violations, checked, choices } = judged(name, { routing }, {}, events);
      assert.deepEqual(violations, []);
      assert.ok(checked.includes(rule));
      assert.ok(choices.seen.includes("an idle port in place of a busy one"));
      assert.deepEqual(judged(name, { routing, mesh: "3x3", depth: 1 }, SLOW).violations, []);
    }
  });

  for (const [mistake, merit, runs] of [
    ["never adapts", () => 0, RUNS],
    ["prefers the busier port", (...args) => -right.merit(...args), RUNS],
    // With Y blocked it falls back on the escape VC of X, so its endpoints show nothing.
    ["always takes Y first", (_, port) => port & 2, RUNS.slice(0, 1)],
  ]) {
    it(`names ${rule} for a mesh that ${mistake}`, () => {
      const change = { routing: adaptiveRouting({ ...right, merit }) };
      for (const [name, events] of runs) {
        assert.equal(judged(name, { routing, vcs: 3 }, change, events).violations[0]?.rule, rule);
      }
    });
  }
}

it("lists the choices that a log without routes could not show", () => {
  const { choices, checked } = judged("choice", { routing: "dyxy" }, {}, ENDPOINTS);
  assert.deepEqual(choices.seen, []);
  assert.ok(choices.notSeen.includes("the escape VC"));
  assert.ok(!checked.includes("ROUTE-3"));
});
