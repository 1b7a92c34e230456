import { findSaturation } from "../../sweep/saturation.js";
import { chart, datum, finding, increase, latency, level } from "./experiment.js";
import { meanPeak, ood, reduction, runs } from "./experiment.js";
import type { Experiment, Figure, Finding, Metric, Question, Runs, Study } from "./experiment.js";
import { HIGHEST_WAIT, paperSetup, plainly } from "./flexible-setup.js";

const CASES = ["uniform", "all-z"].flatMap((traffic) =>
  ["rrfbr", "mffbr", "mffbr-yz", "ipfbr"].map((router) => ({ traffic, router })),
);
type Case = (typeof CASES)[number];

const LOADS = ["at saturation", "overloaded"] as const;
type Load = (typeof LOADS)[number];

const ARBITERS = { none: "round-robin", allocator: "order-aware" };

async function runsOf(
  study: Study,
  { traffic, router }: Case,
  load: Load,
  orderAware: string,
): Runs {
  const { rate: highest, ...paper } = plainly(paperSetup(study, traffic, 4, HIGHEST_WAIT), 1);
  const setup = { ...paper, mesh: "4x4x4", router, flowSize: 100, trackFlows: true };
  const rate =
    load === "overloaded" ? highest : (await findSaturation(study.measure, setup, 1)).rate;
  return runs(study, { ...setup, orderAware }, rate, study.scale.oodSeeds);
}

function rows(study: Study, each: Case): Promise<Finding>[] {
  const plain = (load: Load): Runs => runsOf(study, each, load, "none");
  const aware = (load: Load): Runs => runsOf(study, each, load, "allocator");
  const about = (name: string, what: string, unit: string): Question => ({
    id: `order-${name}-${each.router}-${each.traffic}`,
    source: null,
    quantity: `${what}: ${each.router}, ${each.traffic}`,
    unit,
    claim: null,
  });
  const ofOrder = (
    question: Question,
    figure: (metric: Metric, load: Load) => Figure,
  ): Promise<Finding> =>
    finding(question, figure(ood, "at saturation"), {
      "mean of per-flow peaks": figure(meanPeak, "at saturation"),
      overloaded: figure(ood, "overloaded"),
      "overloaded, mean of peaks": figure(meanPeak, "overloaded"),
    });
  const delay = (load: Load): Figure => increase(latency, plain(load), aware(load));
  return [
    ofOrder(about("ood", "OOD", "packets"), (metric, load) => level(metric, plain(load))),
    ofOrder(about("reduction", "OOD taken back", "%"), (metric, load) =>
      reduction(metric, plain(load), aware(load)),
    ),
    finding(about("delay", "Change in delay", "%"), delay("at saturation"), {
      overloaded: delay("overloaded"),
    }),
  ];
}

const PLOTS = [
  ["flexible-order-ood.svg", "OOD", ood],
  ["flexible-order-peaks.svg", "Mean of per-flow peaks", meanPeak],
] as const;

export const flexibleOrder: Experiment = {
  title: "The OOD of flexible buffers, and order-aware arbitration",
  paper: null,
  covers: "beyond the paper",
  method:
    "A 4x4x4 mesh, depth 4, fixed 5-cycle links, Bernoulli sources, 1,000 one-flit packets a node in flows of 100, at each " +
    "router's saturation point on seed 1; overloaded is a load of 0.167. cbr keeps every flow in order, " +
    "so all the OOD is the flexible buffers'. What is taken back, and the change in delay, compare " +
    "`--order-aware allocator` with round-robin outputs.",
  findings: (study) => CASES.flatMap((each) => rows(study, each)),
  charts: (study) =>
    PLOTS.map(([file, title, metric]) =>
      chart(
        {
          file,
          title: `${title} of the flexible routers, by output arbiter`,
          kind: "bars",
          xTitle: "router",
          yTitle: "packets",
        },
        LOADS.flatMap((load) =>
          CASES.flatMap((each) =>
            Object.entries(ARBITERS).map(([mode, series]) =>
              datum(
                { panel: `${each.traffic}, ${load}`, series, x: each.router },
                level(metric, runsOf(study, each, load, mode)),
              ),
            ),
          ),
        ),
      ),
    ),
};
