import assert from "node:assert/strict";
import { it } from "node:test";
import { FULL } from "./experiment.js";
import { judgeFindings } from "../judge.js";
import { dancerflyOod } from "./dancerfly-ood.js";
import { dancerflyParameters } from "./dancerfly-parameters.js";

/** The baseline's OOD is 40, or 10 under uniform. DancerFly gains 5% a flit and loses 2% a VC. */
async function measure({ router, traffic, packetFlits = 1, vcs, rate }) {
  const gain = router === "baseline" ? 0 : 0.05 * packetFlits - 0.02 * (vcs - 2);
  const ood = (traffic === "uniform" ? 10 : 40) * (1 - gain);
  return {
    ood,
    meanPeak: ood,
    occupancyHistogram: [0, 1],
    averageLatency: 10,
    cutShort: rate > 0.3,
  };
}

for (const [experiment, id, mean, verdict] of [
  [dancerflyOod, "ood-uniform-is-low", 75, "reproduced"],
  [dancerflyParameters, "ood-trend-vcs", 12, "reproduced"],
  [dancerflyParameters, "ood-trend-flits", -15, "not reproduced"],
  // It is within 10% of the paper's 19.1, but the trend runs the wrong way.
  [dancerflyParameters, "ood-flits-4", 20, "same direction"],
  [dancerflyParameters, "ood-flits-1", 5, null],
  [dancerflyParameters, "ood-vcs-2", 5, null],
]) {
  it(`works out ${id} from the runs`, async () => {
    const findings = await Promise.all(experiment.findings({ measure, scale: FULL }));
    const row = judgeFindings(findings, false).find((each) => each.id === id);
    assert.deepEqual([Number(row.ours.mean.toFixed(2)), row.verdict], [mean, verdict]);
  });
}
