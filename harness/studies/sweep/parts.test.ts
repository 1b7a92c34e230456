import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { TEXT_FORMS } from "../../io/input/file-forms.test.helper.js";
import { itReadsEachForm, itSurvivesAnyBytes } from "../../io/input/reader.test.helper.js";
import { describeEstimate, increaseOf, meanOf, reductionOf } from "../estimates/estimate.js";
import { median } from "../estimates/median.js";
import { parseRates } from "./plan.js";
import { describePoint, measurePoint } from "./point.js";
import { findSaturation } from "./saturation.js";
import { readReceipt } from "./shard.js";
import { readPointFile } from "./store.js";

function assertNear(actual: number, expected: number, within = 0.001) {
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected}`);
}

describe("an estimate", () => {
  it("has Student's interval: the tables give 4.303 for 3 values and 2.262 for 10", () => {
    const three = meanOf([1, 2, 3]);
    assertNear(three.high, 2 + 4.303 / Math.sqrt(3));
    assertNear(three.low, 2 - 4.303 / Math.sqrt(3));
    // The sample deviation is √(10/9), so the standard error is 1/3.
    assertNear(meanOf([1, -1, 1, -1, 1, -1, 1, -1, 1, -1]).high, 2.262 / 3);
  });

  it("has no interval from one seed", () => {
    assert.deepEqual(meanOf([7]), { mean: 7, low: null, high: null, least: 7, most: 7, seeds: 1 });
  });

  it("pairs the seeds, so a steady ratio has no spread however the seeds differ", () => {
    const quarter = { mean: 25, low: 25, high: 25, least: 25, most: 25, seeds: 3 };
    assert.deepEqual(reductionOf([4, 40, 400], [3, 30, 300]), quarter);
  });

  it("compares means, so swapped values are no change", () => {
    // The residuals are 50, 0 and −50 points: a deviation of 50.
    const { mean, high, least, most } = increaseOf([15, 20, 25], [25, 20, 15]);
    assert.deepEqual([mean, least], [0, -40]);
    assertNear(most, 66.667);
    assertNear(high, (4.303 * 50) / Math.sqrt(3), 0.02);
  });

  it("turns the interval round for a reduction, and has none from nothing", () => {
    const [up, down] = [increaseOf([10, 10], [7, 8]), reductionOf([10, 10], [7, 8])];
    assert.deepEqual([down.low, down.mean, down.high], [-up.high, 25, -up.low]);
    assert.equal(reductionOf([0, 0], [1, 1]), null);
  });

  it("is printed with half its interval, and never as minus zero", () => {
    const printed = [[1, 2, 3], [0.26], [-0.01]].map((values) =>
      describeEstimate(meanOf(values), 1),
    );
    assert.deepEqual(printed, ["2.0 ± 2.5", "0.3", "0.0"]);
  });
});

it("takes a median by value, and between the middle two of an even count", () => {
  assert.deepEqual([[7], [10, 2, 9], [10, 1, 2, 4]].map(median), [7, 9, 3]);
});

describe("the saturation point", () => {
  const search = (run) => findSaturation(async ({ rate }) => run(rate), { mesh: "4x4" }, 1);

  it("is where the latency triples", async () => {
    // 10 / (1 − 2r) is 10.1 at the idle load of 0.005, and three times that at 0.335.
    const found = await search((rate) => ({
      averageLatency: rate < 0.5 ? 10 / (1 - 2 * rate) : 1e6,
    }));
    assert.ok(found.rate <= 0.335 && found.unsustainedRate > 0.335);
    assert.ok(found.rate >= 0.98 * found.unsustainedRate);
  });

  for (const flag of ["cutShort", "deadlocked"]) {
    it(`is below any run that is ${flag}`, async () => {
      const { rate } = await search((load) => ({ averageLatency: 10, [flag]: load > 0.2 }));
      assert.ok(rate > 0.196 && rate <= 0.2);
    });
  }

  it("is 1 if every load is sustained, and 0 if none is", async () => {
    assert.equal((await search(() => ({ averageLatency: 10 }))).rate, 1);
    assert.equal((await search(() => ({ averageLatency: 10, cutShort: true }))).rate, 0);
    assert.equal((await search(() => ({ averageLatency: null }))).rate, 0);
  });

  it("of one link lies just under what the link can carry", async () => {
    // A link of 4 cycles carries 0.25. As an M/D/1 queue it holds a packet for 2ρ / (1 − ρ) cycles,
    // which is twice the 3 cycles of an idle run at ρ = 0.75, a load of 0.19.
    const setup = { router: "cbr", mesh: "2x1", transferCycles: 4, warmup: 0, cycles: 4000 };
    const { rate } = await findSaturation(async (point) => measurePoint(point), setup, 1);
    assert.ok(rate > 0.16 && rate < 0.25, String(rate));
  });
});

describe("a point", () => {
  const point = { rate: 0.1, seed: 1 };

  it("is the same whether a default is given or left out", () => {
    assert.equal(
      describePoint({ ...point, router: "baseline", vcs: 2, mesh: "8x8" }),
      describePoint(point),
    );
  });

  it("differs with every option", () => {
    const changes = Object.entries({
      ...{
        router: "dancerfly",
        mesh: "4x4",
        routing: "dyxy",
        vcs: 3,
        depth: 3,
        traffic: "shuffle",
      },
      ...{
        rate: 0.2,
        seed: 2,
        packetFlits: 2,
        flowSize: 2,
        includeSelf: true,
        warmup: 2,
        cycles: 2,
      },
      ...{ packetsPerNode: 2, trackFlows: false, backlogLimit: 2 },
    }).map(([key, value]) => describePoint({ ...point, [key]: value }));
    assert.equal(new Set([describePoint(point), ...changes]).size, changes.length + 1);
  });
});

it("reads ranges of loads without the error of adding tenths", () => {
  assert.deepEqual(parseRates("0.5, 0.1:0.3:0.1,0.6:0.75:0.1"), [0.1, 0.2, 0.3, 0.5, 0.6, 0.7]);
});

describe("a stored point of version 1", () => {
  const measures = {
    ...{ offeredRate: 0.1, acceptedRate: 0.1, nodeThroughput: 0.1, averageLatency: 9.5 },
    ...{ p99Latency: 12, averageNetworkLatency: 9, blockings: 3, ood: null, meanPeak: null },
    ...{ occupancyHistogram: [], bufferShare: { E: 0.5, W: 0.5 }, entryPosition: [4, 1] },
    ...{ saturated: false, cutShort: false, deadlocked: false },
  };
  const text = `${JSON.stringify({ format: "nocspec-point", version: 1, point: {}, measures }, null, 1)}\n`;
  itReadsEachForm(TEXT_FORMS, text, readPointFile, measures);
  itSurvivesAnyBytes(text, readPointFile, 50);
});

describe("a shard's receipt of version 1", () => {
  const plan = { routers: ["cbr"], traffic: ["uniform"], rates: [0.1], seeds: [1], mesh: "2x2" };
  const receipt = { index: 2, count: 3, model: "0123", plan };
  const text = `${JSON.stringify({ format: "nocspec-shard", version: 1, ...receipt }, null, 1)}\n`;
  itReadsEachForm(TEXT_FORMS, text, readReceipt, receipt);
  itSurvivesAnyBytes(text, readReceipt, 50);
});
