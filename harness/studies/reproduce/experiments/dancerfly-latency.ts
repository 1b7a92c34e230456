import { meanOf } from "../../estimates/estimate.js";
import type { Setup } from "../../sweep/point.js";
import { findSaturation } from "../../sweep/saturation.js";
import { chart, finding, increase, latency, level, overSeeds } from "./experiment.js";
import type { Experiment, Figure, Finding, Metric, Study } from "./experiment.js";
import {
  ABOVE,
  BELOW,
  curves,
  forOtherRouters,
  LOAD_TITLE,
  loadAt,
  NAMED_LOAD,
  OOD_CURVE,
  pairAt,
  paperSetup,
  ROUTING_TITLES,
  runsAt,
  type AdaptiveRouting,
} from "./dancerfly-setup.js";

const FIGURE = { dyxy: 8, footprint: 9 };
const ROUTINGS = ["dyxy", "footprint"] as const;
const PATTERNS = ["shuffle", "bitrev"];

const accepted: Metric = (run) => run.acceptedRate;

function equalityRows(study: Study, routing: AdaptiveRouting, traffic: string): Promise<Finding>[] {
  const setup = paperSetup(study, routing, traffic);
  const at = (fraction: number, metric: Metric): Figure =>
    increase(metric, ...pairAt(study, setup, loadAt(study, setup, fraction), study.scale.seeds));
  const row = (name: string, what: string, figure: Figure, saturated: Figure): Promise<Finding> =>
    finding(
      {
        id: `${name}-${routing}-${traffic}`,
        source: `§5.3, Fig. ${FIGURE[routing]}`,
        quantity: `Change in ${what}: ${ROUTING_TITLES[routing]}, ${traffic}`,
        unit: "%",
        claim: { kind: "equal" },
      },
      figure,
      { "at saturation": saturated },
    );
  return [
    row("latency", "latency at 90% of saturation", at(BELOW, latency), at(1, latency)),
    row("throughput", "throughput at 110% of saturation", at(ABOVE, accepted), at(1, accepted)),
  ];
}

function kneeRow(study: Study, routing: AdaptiveRouting): Promise<Finding> {
  const setup = { ...paperSetup(study, routing, "shuffle"), router: "baseline" };
  const knee = async (of: Setup, seeds: number): Figure => {
    const points = await overSeeds(seeds, (seed) => findSaturation(study.measure, of, seed));
    return meanOf(points.map(({ rate }) => rate));
  };
  return finding(
    {
      id: `knee-${routing}`,
      source: `§5.3, Fig. ${FIGURE[routing]}`,
      quantity: `Load at which the curves part, taken as saturation: ${ROUTING_TITLES[routing]}, shuffle`,
      unit: "flits a node a cycle",
      claim: { kind: "level", value: NAMED_LOAD[routing] },
    },
    knee(setup, study.scale.seeds),
    {
      "load carried at 110% of saturation": level(
        accepted,
        runsAt(study, setup, loadAt(study, setup, ABOVE), study.scale.seeds),
      ),
      ...forOtherRouters(setup, (other) => knee(other, 1)),
    },
  );
}

export const dancerflyLatency: Experiment = {
  title: "Latency and throughput",
  paper: "dancerfly",
  covers: "Figs. 8, 9",
  method:
    "The network of the OOD experiment. A change is DancerFly's figure against the baseline's. The " +
    "other routers' saturation points are of seed 1 alone.",
  reason:
    "§5.3 has the curves coincide, so latency is compared below saturation and throughput above it. " +
    "It states no saturation point, only a load at which each pair of shuffle curves differs a " +
    "little, as curves do at their knee.",
  findings: (study) =>
    ROUTINGS.flatMap((routing) => [
      ...PATTERNS.flatMap((traffic) => equalityRows(study, routing, traffic)),
      kneeRow(study, routing),
    ]),
  charts: (study) => [
    chart(
      {
        file: "dancerfly-fig-8-9.svg",
        title: "Latency, to 110% of saturation (Figs. 8 and 9)",
        kind: "curves",
        xTitle: LOAD_TITLE,
        yTitle: "mean latency (cycles)",
        logarithmic: true,
      },
      ROUTINGS.flatMap((routing) =>
        PATTERNS.flatMap((traffic) => {
          const panel = `${ROUTING_TITLES[routing]}, ${traffic}`;
          return curves(study, panel, paperSetup(study, routing, traffic), latency, [
            ...OOD_CURVE,
            ABOVE,
          ]);
        }),
      ),
    ),
  ],
};
