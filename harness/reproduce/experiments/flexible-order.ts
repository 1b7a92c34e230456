import { chart, datum, finding, increase, latency, level } from "../experiment.js";
import { meanPeak, ood, reduction, runs } from "../experiment.js";
import type { Experiment, Finding, Question, Runs, Study } from "../experiment.js";
import { HIGHEST_RATE, paperSetup } from "./flexible-setup.js";

const CASES = ["uniform", "all-z"].flatMap((traffic) =>
  ["rrfbr", "mffbr", "mffbr-yz", "ipfbr"].map((router) => ({ traffic, router })),
);
type Case = (typeof CASES)[number];

const ARBITERS = { none: "round-robin", allocator: "order-aware" };

function runsOf(study: Study, { traffic, router }: Case, orderAware: string): Runs {
  const { rate, ...paper } = paperSetup(study, traffic, 4, HIGHEST_RATE);
  const setup = { ...paper, mesh: "4x4x4", router, orderAware, flowSize: 100, trackFlows: true };
  return runs(study, setup, rate, study.scale.oodSeeds);
}

function rows(study: Study, each: Case): Promise<Finding>[] {
  const { traffic, router } = each;
  const [plain, aware] = Object.keys(ARBITERS).map((mode) => runsOf(study, each, mode));
  const about = (name: string, what: string, unit: string): Question => ({
    id: `${name}-${router}-${traffic}`,
    source: null,
    quantity: `${what}: ${router}, ${traffic}`,
    unit,
    claim: null,
  });
  return [
    finding(about("order-ood", "OOD", "packets"), level(ood, plain), {
      "mean of per-flow peaks": level(meanPeak, plain),
    }),
    finding(about("order-reduction", "OOD taken back", "%"), reduction(ood, plain, aware), {
      "mean of per-flow peaks": reduction(meanPeak, plain, aware),
    }),
    finding(about("order-delay", "Change in delay", "%"), increase(latency, plain, aware)),
  ];
}

export const flexibleOrder: Experiment = {
  title: "The OOD of flexible buffers, and order-aware arbitration",
  paper: null,
  method:
    "A 4x4x4 mesh, depth 4, 5-cycle links, 1,000 one-flit packets a node in flows of 100, at the " +
    "highest rate (a load of 0.167). cbr keeps every flow in order, so all the OOD is the flexible " +
    "buffers'. What is taken back, and the change in delay, compare `--order-aware allocator` with round-robin outputs.",
  findings: (study) => CASES.flatMap((each) => rows(study, each)),
  charts: (study) => [
    chart(
      {
        file: "flexible-order.svg",
        title: "OOD of the flexible routers, by output arbiter",
        kind: "bars",
        xTitle: "router",
        yTitle: "packets",
      },
      Object.entries({ OOD: ood, "mean of per-flow peaks": meanPeak }).flatMap(([name, metric]) =>
        CASES.flatMap((each) =>
          Object.entries(ARBITERS).map(([mode, series]) =>
            datum(
              { panel: `${each.traffic}: ${name}`, series, x: each.router },
              level(metric, runsOf(study, each, mode)),
            ),
          ),
        ),
      ),
    ),
  ],
};
