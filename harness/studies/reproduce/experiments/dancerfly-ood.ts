import type { Measures } from "../../sweep/point.js";
import { chart, datum, finding, level, meanPeak, ood, reduction } from "../experiment.js";
import type { Experiment, Figure, Finding, Runs, Study } from "../experiment.js";
import {
  ABOVE,
  BELOW,
  curves,
  LOAD_TITLE,
  loadAt,
  NAMED_LOAD,
  oodReductions,
  pairAt,
  paperSetup,
  ROUTING_TITLES,
  runsAt,
  type AdaptiveRouting,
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
  const [ours, readings] = oodReductions(study, setup);
  const byPair = { ...setup, flowSize: undefined };
  // Under a permutation the packets are the same, and only their flows differ.
  const saturating = traffic === "shuffle" || traffic === "bitrev" ? setup : byPair;
  const at = (load: number | Promise<number>, of = setup): Figure =>
    reduction(ood, ...pairAt(study, of, load));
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
      "90% of saturation": at(loadAt(study, setup, BELOW)),
      "a flow is a source-destination pair": at(loadAt(study, saturating, 1), byPair),
      ...(traffic === "shuffle" && { "at the load that §5.3 names": at(NAMED_LOAD[routing]) }),
    },
  );
}

function baselineRow(study: Study): Promise<Finding> {
  const setup = paperSetup(study, "footprint", "shuffle");
  const at = (load: number | Promise<number>): Runs => {
    return runsAt(study, { ...setup, router: "baseline" }, load);
  };
  const saturated = at(loadAt(study, setup, 1));
  return finding(
    {
      id: "ood-share-of-flow",
      source: "§5.2.1, Fig. 5a",
      quantity: "Baseline's OOD as a share of the flow: Footprint, shuffle",
      unit: "%",
      claim: { kind: "level", value: 32 },
    },
    // A flow has 100 packets, so an OOD is its own percentage.
    level(ood, saturated),
    {
      "mean of per-flow peaks": level(meanPeak, saturated),
      "110% of saturation": level(ood, at(loadAt(study, setup, ABOVE))),
      "90% of saturation": level(ood, at(loadAt(study, setup, BELOW))),
      "at the load that §5.3 names": level(ood, at(NAMED_LOAD.footprint)),
    },
  );
}

/** Seed by seed, the two routings' OODs are added. */
function uniformRow(study: Study): Promise<Finding> {
  const pooled = async (router: string): Runs => {
    const of = (routing: AdaptiveRouting): Runs => {
      const setup = paperSetup(study, routing, "uniform");
      return runsAt(study, { ...setup, router }, loadAt(study, setup, 1));
    };
    const [first, second] = await Promise.all(ROUTINGS.map(of));
    return first.map((run, seed): Measures => ({ ...run, ood: ood(run) + ood(second[seed]) }));
  };
  return finding(
    {
      id: "ood-uniform",
      source: "§5.2.1",
      quantity: "OOD reduction: both routings together, uniform",
      unit: "%",
      claim: { kind: "change", value: 10 },
    },
    reduction(ood, pooled("baseline"), pooled("dancerfly")),
  );
}

export const dancerflyOod: Experiment = {
  title: "OOD against load",
  paper: "dancerfly",
  covers: "Figs. 5, 6",
  method:
    "An 8x8 mesh with 2 VCs of 20 flits, one-flit packets, flows of 100 packets, and 30,000 measured " +
    "cycles after 15,000. The OOD is the largest peak of any flow. Both routers run at the " +
    "baseline's saturation point on seed 1. DyXY and Footprint are this specification's reconstructions.",
  findings: (study) => [
    ...CASES.map((each) => reductionRow(study, each)),
    uniformRow(study),
    baselineRow(study),
  ],
  charts: (study) => [
    ...ROUTINGS.map((routing) =>
      chart(
        {
          file: `dancerfly-fig-${FIGURE[routing]}.svg`,
          title: `OOD under ${ROUTING_TITLES[routing]}, to 110% of saturation (Fig. ${FIGURE[routing]})`,
          kind: "curves",
          xTitle: LOAD_TITLE,
          yTitle: "OOD (packets)",
        },
        Object.keys(STATED[routing]).flatMap((traffic) =>
          curves(study, traffic, paperSetup(study, routing, traffic), ood),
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
        const setup = paperSetup(study, routing, traffic);
        const pair = pairAt(study, setup, loadAt(study, setup, 1));
        const place = { panel: ROUTING_TITLES[routing], x: traffic };
        return [
          datum({ ...place, series: "OOD", stated: value }, reduction(ood, ...pair)),
          datum({ ...place, series: "mean of per-flow peaks" }, reduction(meanPeak, ...pair)),
        ];
      }),
    ),
  ],
};
