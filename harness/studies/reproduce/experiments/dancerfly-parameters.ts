import type { Setup } from "../../sweep/point.js";
import { chart, datum, finding, meanPeak, ood, reduction } from "../experiment.js";
import type { Experiment, Study } from "../experiment.js";
import { loadAt, oodReductions, pairAt, paperSetup } from "./dancerfly-setup.js";

/** A name for the row's id, its label, its change to the setup, and the stated reduction. */
type Variant = readonly [string, string, Setup, number];

const PANELS: readonly { title: string; source: string; variants: readonly Variant[] }[] = [
  {
    title: "packet size",
    source: "§5.2.2, Fig. 7a",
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

const CASES = PANELS.flatMap(({ title, source, variants }) =>
  variants.map(([name, label, change, value]) => ({ title, source, name, label, change, value })),
);

/** The variant, and the one whose saturation it shares: under shuffle a flow size moves no packet. */
function setupsOf(study: Study, change: Setup): [Setup, Setup] {
  const base = paperSetup(study, "footprint", "shuffle");
  const setup = { ...base, ...change };
  return [setup, { ...setup, flowSize: base.flowSize }];
}

export const dancerflyParameters: Experiment = {
  title: "Packet size, flow size, VC count and mesh size",
  paper: "dancerfly",
  covers: "Fig. 7",
  method:
    "One parameter of the OOD experiment is changed at a time, and the baseline's saturation point " +
    "is found again. The paper names no routing or traffic here; its 28.1% for the defaults is its " +
    "figure for Footprint under shuffle, so those are used. The abstract's 36.3% is the row for flows of 300.",
  findings: (study) =>
    CASES.map(({ title, source, name, label, change, value }) =>
      finding(
        {
          id: `ood-${name}`,
          source,
          quantity: `OOD reduction by ${title}: ${label}`,
          unit: "%",
          claim: { kind: "change", value },
        },
        ...oodReductions(study, ...setupsOf(study, change)),
      ),
    ),
  charts: (study) => [
    chart(
      {
        file: "dancerfly-fig-7.svg",
        title: "DancerFly's OOD reduction at saturation: Footprint, shuffle (Fig. 7)",
        kind: "bars",
        xTitle: "",
        yTitle: "reduction (%)",
      },
      CASES.flatMap(({ title: panel, label: x, change, value }) => {
        const [setup, saturating] = setupsOf(study, change);
        const pair = pairAt(study, setup, loadAt(study, saturating, 1));
        return [
          datum({ panel, x, series: "OOD", stated: value }, reduction(ood, ...pair)),
          datum({ panel, x, series: "mean of per-flow peaks" }, reduction(meanPeak, ...pair)),
        ];
      }),
    ),
  ],
};
