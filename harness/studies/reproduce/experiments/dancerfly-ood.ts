import type { Setup } from "../../sweep/point.js";
import { chart, finding, level, meanPeak, ood, reduction } from "./experiment.js";
import type { Experiment, Finding, Metric, Question, Runs, Study } from "./experiment.js";
import {
  BELOW,
  byOodReading,
  curves,
  forOtherRouters,
  LOAD_TITLE,
  loadAt,
  OOD_CURVE,
  paperSetup,
  reductionBars,
  ROUTER_REASON,
  ROUTING_TITLES,
  runsAt,
  saturatedPair,
} from "./dancerfly-setup.js";

/** DancerFly §5.2.1: percent less OOD at saturation. */
const STATED = {
  footprint: { shuffle: 28.1, bitrev: 14.6, badperm: 22.7, uniform: 9.1 },
  dyxy: { shuffle: 23.7, bitrev: 27.2, badperm: 12.5, uniform: 8.3 },
};
const FIGURE = { footprint: 5, dyxy: 6 };
const ROUTINGS = ["footprint", "dyxy"] as const;

const CASES = ROUTINGS.flatMap((routing) =>
  Object.entries(STATED[routing]).map(([traffic, value]) => ({ routing, traffic, value })),
);

function reductionRow(
  study: Study,
  { routing, traffic, value }: (typeof CASES)[number],
): Promise<Finding> {
  const setup = paperSetup(study, routing, traffic);
  const [ours, readings] = byOodReading((metric) =>
    reduction(metric, ...saturatedPair(study, setup)),
  );
  const isHeadline = routing === "footprint" && traffic === "shuffle";
  return finding(
    {
      id: `ood-${routing}-${traffic}`,
      source: `§5.2.1, Fig. ${FIGURE[routing]}`,
      quantity: `OOD reduction: ${ROUTING_TITLES[routing]}, ${traffic}`,
      unit: "%",
      claim: { kind: "change", value },
    },
    ours,
    {
      ...readings,
      ...(isHeadline &&
        forOtherRouters(setup, (other) => reduction(ood, ...saturatedPair(study, other)))),
    },
  );
}

/** The baseline's OOD at saturation. A flow has 100 packets, so it is its own percentage. */
function baselineRow(study: Study, traffic: string, question: Question): Promise<Finding> {
  const setup = { ...paperSetup(study, "footprint", traffic), router: "baseline" };
  const saturated = (of: Setup): Runs => runsAt(study, of, loadAt(study, of, 1));
  const [ours, readings] = byOodReading((metric) => level(metric, saturated(setup)));
  const below = runsAt(study, setup, loadAt(study, setup, BELOW), study.scale.seeds);
  return finding(question, ours, {
    ...readings,
    "90% of saturation": level(ood, below),
    ...(traffic === "shuffle" && forOtherRouters(setup, (other) => level(ood, saturated(other)))),
  });
}

/** Seed by seed, the mean OOD of one router over both routings and some patterns. */
async function pooled(study: Study, router: string, patterns: readonly string[]): Runs {
  const all = await Promise.all(
    CASES.filter(({ traffic }) => patterns.includes(traffic)).map(({ routing, traffic }) => {
      const setup = { ...paperSetup(study, routing, traffic), router };
      return runsAt(study, setup, loadAt(study, setup, 1));
    }),
  );
  return all[0].map((run, seed) => {
    const mean = (metric: Metric): number =>
      all.reduce((sum, runs) => sum + metric(runs[seed]), 0) / all.length;
    return { ...run, ood: mean(ood), meanPeak: mean(meanPeak) };
  });
}

function uniformRows(study: Study): Promise<Finding>[] {
  const uniform = pooled(study, "baseline", ["uniform"]);
  const others = pooled(study, "baseline", ["shuffle", "bitrev", "badperm"]);
  return [
    finding(
      {
        id: "ood-uniform",
        source: "§5.2.1",
        quantity: "OOD reduction: both routings together, uniform",
        unit: "%",
        claim: { kind: "change", value: 10 },
        repeats: "ood-footprint-uniform",
      },
      reduction(ood, uniform, pooled(study, "dancerfly", ["uniform"])),
    ),
    finding(
      {
        id: "ood-uniform-is-low",
        source: "§5.2.1",
        quantity: "Baseline's OOD is lower under uniform than under the other patterns, by",
        unit: "%",
        claim: { kind: "better" },
      },
      reduction(ood, others, uniform),
      { "mean of per-flow peaks": reduction(meanPeak, others, uniform) },
    ),
    baselineRow(study, "uniform", {
      id: "ood-uniform-level",
      source: null,
      quantity: "Baseline's OOD, of a possible 99: Footprint, uniform",
      unit: "packets",
      claim: null,
    }),
  ];
}

export const dancerflyOod: Experiment = {
  title: "OOD against load",
  paper: "dancerfly",
  covers: "Figs. 5, 6",
  method:
    "An 8x8 mesh with 2 VCs of 20 flits, `--input-speedup 2` and `--route-once`; one-flit packets, " +
    "flows of 100 packets, and 30,000 measured cycles after 15,000. The OOD is the largest peak of any flow. Both routers run at the " +
    "baseline's saturation point on seed 1. DyXY and Footprint are this specification's reconstructions. " +
    "The curves, and the reading at 90% of saturation, have 3 seeds.",
  reason: `${ROUTER_REASON} §5.2.2 takes the maximum OOD, at saturation, as what sizes a reorder buffer.`,
  findings: (study) => [
    ...CASES.map((each) => reductionRow(study, each)),
    ...uniformRows(study),
    baselineRow(study, "shuffle", {
      id: "ood-share-of-flow",
      source: "§5.2.1, Fig. 5a",
      quantity: "Baseline's OOD as a share of the flow: Footprint, shuffle",
      unit: "%",
      claim: { kind: "level", value: 32 },
    }),
  ],
  charts: (study) => [
    ...ROUTINGS.map((routing) =>
      chart(
        {
          file: `dancerfly-fig-${FIGURE[routing]}.svg`,
          title: `OOD under ${ROUTING_TITLES[routing]}, up to saturation (Fig. ${FIGURE[routing]})`,
          kind: "curves",
          xTitle: LOAD_TITLE,
          yTitle: "OOD (packets)",
        },
        Object.keys(STATED[routing]).flatMap((traffic) =>
          curves(study, traffic, paperSetup(study, routing, traffic), ood, OOD_CURVE),
        ),
      ),
    ),
    chart(
      {
        file: "dancerfly-reductions.svg",
        title: "DancerFly's OOD reduction at saturation",
        kind: "bars",
        xTitle: "traffic",
        yTitle: "reduction (%)",
      },
      CASES.flatMap(({ routing, traffic, value }) => {
        const pair = saturatedPair(study, paperSetup(study, routing, traffic));
        return reductionBars({ panel: ROUTING_TITLES[routing], x: traffic }, pair, value);
      }),
    ),
  ],
};
