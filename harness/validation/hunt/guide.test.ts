import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Bins } from "../../../spec-model/conformance/bins/bins.js";
import { contention, turn } from "../../../spec-model/conformance/bins/places.js";
import { E, L, N, W } from "../../../spec-model/rules/ports.js";
import { randomFor } from "../../../spec-model/traffic/named-random.js";
import { Guide } from "./guide.js";

const RIVALS = contention(N, (1 << E) | (1 << W) | (1 << L));

/** The runs, of 600 drawn on size 0, that the guide changes after these lessons from size 3. */
function steered(...lessons) {
  const guide = new Guide();
  for (const lesson of lessons) {
    const bins = new Bins();
    lesson(bins);
    guide.learn({ ground: 3 }, bins);
  }
  const [drawn, random] = [{ ground: 0 }, randomFor("guide")];
  return Array.from({ length: 600 }, () => guide.steer(drawn, random)).filter((c) => c !== drawn);
}

describe("a hunt's guide", () => {
  it("brings about a set of rivals that has not met, and gives it up after six tries", () => {
    const aimed = { ground: 3, aims: [{ output: N, inputs: [E, W, L] }] };
    assert.deepEqual(
      steered((bins) => bins.open(RIVALS)),
      Array(6).fill(aimed),
    );
  });

  it("draws an ordinary run on the size that has a hole of another kind", () => {
    assert.deepEqual(
      steered((bins) => bins.open(turn(2, L, N))),
      Array(6).fill({ ground: 3, aims: [] }),
    );
  });

  it("does not aim at a bin that any run has hit, or that the log cannot show", () => {
    const open = (bins) => bins.open(RIVALS);
    const hit = (bins) => (bins.open(RIVALS), bins.hit(RIVALS));
    assert.deepEqual([steered(open, hit), steered(hit, open)], [[], []]);
    assert.deepEqual(
      steered((bins) => bins.open(RIVALS, ["store"])),
      [],
    );
  });
});
