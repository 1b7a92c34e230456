import { chart, finding, meanPeak, ood, reduction } from "./experiment.js";
import type { Experiment, Runs, Study } from "./experiment.js";
import { loadAt, paperSetup, reductionBars, ROUTING_TITLES, runsAt } from "./dancerfly-setup.js";

const MECHANISMS = { buffer: "buffer alone", allocator: "allocator alone", both: "both" };

const CASES = (["footprint", "dyxy"] as const).flatMap((routing) =>
  Object.entries(MECHANISMS).map(([orderAware, label]) => ({ routing, orderAware, label })),
);

function pairOf(study: Study, { routing, orderAware }: (typeof CASES)[number]): [Runs, Runs] {
  const setup = paperSetup(study, routing, "shuffle");
  const load = loadAt(study, setup, 1);
  return [
    runsAt(study, { ...setup, router: "baseline" }, load),
    runsAt(study, { ...setup, router: "dancerfly", orderAware }, load),
  ];
}

export const dancerflyMechanisms: Experiment = {
  title: "Each of DancerFly's mechanisms alone",
  paper: null,
  covers: "beyond the paper",
  method:
    "The OOD experiment under shuffle, with only the order-aware buffer, only the order-aware " +
    "allocator, or both. The paper measures the two only together.",
  findings: (study) =>
    CASES.map((each) =>
      finding(
        {
          id: `mechanism-${each.routing}-${each.orderAware}`,
          source: null,
          quantity: `OOD reduction: ${ROUTING_TITLES[each.routing]}, ${each.label}`,
          unit: "%",
          claim: null,
        },
        reduction(ood, ...pairOf(study, each)),
        { "mean of per-flow peaks": reduction(meanPeak, ...pairOf(study, each)) },
      ),
    ),
  charts: (study) => [
    chart(
      {
        file: "dancerfly-mechanisms.svg",
        title: "OOD reduction by mechanism: shuffle, at saturation",
        kind: "bars",
        xTitle: "",
        yTitle: "reduction (%)",
      },
      CASES.flatMap((each) =>
        reductionBars({ panel: ROUTING_TITLES[each.routing], x: each.label }, pairOf(study, each)),
      ),
    ),
  ],
};
