/* NET-13, for every legal variant: random networks, stimuli, kinds of event and orders in a cycle. */
import assert from "node:assert/strict";
import { it } from "node:test";
import { randomFor } from "../../spec-model/traffic/named-random.js";
import { judge } from "../../spec-model/conformance/judging/judge.js";
import { isFlexible, ROUTERS } from "../../spec-model/network/config.js";
import { DESIGNS } from "./designs.js";
import { drawNetwork, drawStimulus, shuffled } from "./draw.test.helper.js";
import { responseOf } from "./respond.js";
import { VARIANTS } from "./variants.js";

const RUNS = Number(process.env.NOCSPEC_RUNS ?? 4);

const references = ROUTERS.map((router) => ({ id: router, routers: [router] }));

for (const variant of [...references, ...VARIANTS, ...DESIGNS]) {
  const { id, design = {}, plain, routers = [variant.router] } = variant;

  it(`finds no breach in ${RUNS} random runs of ${id}, whatever it logs and in any order`, () => {
    const random = randomFor(id);
    for (let run = 0; run < RUNS; run++) {
      const parameters = drawNetwork(random, random.pick(routers), !plain);
      const stimulus = drawStimulus(random, parameters, design);
      const whole = responseOf(variant, stimulus);
      assert.equal(whole.status, "done");
      const some = () => whole.events.filter((kind) => kind === "deliver" || random.below(2));
      for (const events of [whole.events, some(), some()]) {
        const records = shuffled(random, whole.records, isFlexible(parameters)).filter(({ kind }) =>
          events.includes(kind),
        );
        const vector = { id, rules: [], stimulus, golden: [], design };
        const { violations } = judge(vector, { ...whole, events, records }, "rules");
        const where = `run ${run} on ${JSON.stringify(parameters)}, with ${events.join(", ")}`;
        assert.equal(violations.length, 0, `${where}: ${JSON.stringify(violations[0])}`);
      }
    }
  });
}

it("shuffles the events of one router, and keeps a flit's own in order", () => {
  const random = randomFor("shuffle");
  const { records } = responseOf({}, drawStimulus(random, drawNetwork(random, "baseline"), {}));
  const mixed = shuffled(random, records, false);
  const atNode0 = ({ node }) => node === 0;
  assert.notDeepEqual(mixed.filter(atNode0), records.filter(atNode0));
  const ofOneFlit = (event) => atNode0(event) && event.packet === records[0].packet && !event.flit;
  assert.deepEqual(mixed.filter(ofOneFlit), records.filter(ofOneFlit));
});
