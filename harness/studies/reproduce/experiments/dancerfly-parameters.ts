import type { Setup } from "../../sweep/point.js";
import { chart, finding, reduction, riseInReduction } from "./experiment.js";
import type { Experiment, Finding, Runs, Study } from "./experiment.js";
import { byOodReading, paperSetup, reductionBars, saturatedPair } from "./dancerfly-setup.js";

/** A name for the row's id, its label, its change to the setup, and the stated reduction. */
type Variant = readonly [string, string, Setup, number];

interface Panel {
  readonly title: string;
  readonly source: string;
  /** The id of the row for its trend, if the paper states one. */
  readonly trend?: string;
  readonly variants: readonly Variant[];
}

const PANELS: readonly Panel[] = [
  {
    title: "packet size",
    source: "§5.2.2, Fig. 7a",
    trend: "ood-trend-flits",
    variants: [
      ["flits-1", "1 flit", {}, 28.1],
      ["flits-2", "2 flits", { packetFlits: 2 }, 18.8],
      ["flits-4", "4 flits", { packetFlits: 4 }, 19.1],
    ],
  },
  {
    title: "flow size",
    source: "§5.2.3, Fig. 7b",
    variants: [
      ["flow-300", "300 packets", { flowSize: 300 }, 36.3],
      ["flow-500", "500 packets", { flowSize: 500 }, 14.8],
      ["flow-700", "700 packets", { flowSize: 700 }, 27.8],
    ],
  },
  {
    title: "buffers",
    source: "§5.2.4, Fig. 7c",
    trend: "ood-trend-vcs",
    variants: [
      ["vcs-2", "2 VCs of 20", {}, 28.1],
      ["vcs-4", "4 VCs of 10", { vcs: 4, depth: 10 }, 17.2],
      ["vcs-8", "8 VCs of 5", { vcs: 8, depth: 5 }, 16],
    ],
  },
  {
    title: "mesh",
    source: "§5.2.5, Fig. 7d",
    variants: [
      ["mesh-4x4", "4x4", { mesh: "4x4" }, 23.8],
      ["mesh-16x16", "16x16", { mesh: "16x16" }, 26.7],
    ],
  },
];

const CASES = PANELS.flatMap(({ variants, ...panel }) =>
  variants.map(([name, label, change, value]) => ({ ...panel, name, label, change, value })),
);

function pairOf(study: Study, change: Setup): [Runs, Runs] {
  return saturatedPair(study, { ...paperSetup(study, "footprint", "shuffle"), ...change });
}

function variantRow(study: Study, each: (typeof CASES)[number]): Promise<Finding> {
  const { title, source, trend, name, label, change, value } = each;
  return finding(
    {
      id: `ood-${name}`,
      source,
      quantity: `OOD reduction by ${title}: ${label}`,
      unit: "%",
      claim: { kind: "change", value },
      ...(Object.keys(change).length === 0 ? { repeats: "ood-footprint-shuffle" } : { trend }),
    },
    ...byOodReading((metric) => reduction(metric, ...pairOf(study, change))),
  );
}

/** The paper has the reduction fall from the first variant to the last. */
function trendRow(study: Study, id: string, { source, variants }: Panel): Promise<Finding> {
  const [[, most, first], [, least, last]] = [variants[0], variants[variants.length - 1]];
  return finding(
    {
      id,
      source,
      quantity: `Fall in the OOD reduction from ${most} to ${least}`,
      unit: "points",
      claim: { kind: "better" },
    },
    ...byOodReading((metric) => riseInReduction(metric, pairOf(study, last), pairOf(study, first))),
  );
}

export const dancerflyParameters: Experiment = {
  title: "Packet size, flow size, VC count and mesh size",
  paper: "dancerfly",
  covers: "Fig. 7",
  method:
    "One parameter of the OOD experiment is changed at a time, and the baseline's saturation point " +
    "is found again. The paper names no routing or traffic here; its 28.1% for the defaults is its " +
    "figure for Footprint under shuffle, so those are used. The abstract's 36.3% is the row for flows of 300.",
  reason:
    "§5.1 keeps every other parameter at its default, and §5.2.2 takes the OOD at saturation. " +
    "§5.2.2 and §5.2.4 also state a trend, that smaller packets and fewer VCs gain more.",
  findings: (study) => [
    ...CASES.map((each) => variantRow(study, each)),
    ...PANELS.flatMap((panel) => (panel.trend ? [trendRow(study, panel.trend, panel)] : [])),
  ],
  charts: (study) => [
    chart(
      {
        file: "dancerfly-fig-7.svg",
        title: "DancerFly's OOD reduction at saturation: Footprint, shuffle (Fig. 7)",
        kind: "bars",
        xTitle: "",
        yTitle: "reduction (%)",
      },
      CASES.flatMap(({ title: panel, label: x, change, value }) =>
        reductionBars({ panel, x }, pairOf(study, change), value),
      ),
    ),
  ],
};
