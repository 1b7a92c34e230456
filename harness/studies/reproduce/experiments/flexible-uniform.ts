import { chart, datum, finding, increase, latency, level, reduction } from "../experiment.js";
import type { Experiment, Figure, Finding, Metric, Study } from "../experiment.js";
import {
  blockings,
  curve,
  HIGHEST_RATE,
  LOAD_TITLE,
  NAMED_RATE,
  networkLatency,
  PAPER_ROUTERS,
  paperSetup,
  runsOf,
  saturationLoads,
  saturationRate,
  throughput,
  TRANSFER_CYCLES,
  under,
  type Loaded,
} from "./flexible-setup.js";

const DEPTH = 4;
const POSITIONS = ["1st (head)", "2nd", "3rd", "4th (tail)"];
const CURVE_RATES = [0.05, 0.08, 0.1, NAMED_RATE, 0.2, HIGHEST_RATE];

function storedAt(position: number): Metric {
  return (run) => run.entryPosition[position];
}

/** What §5.2 states: for a router against another, a percentage. */
const COMPARISONS = [
  {
    name: "throughput",
    source: "§5.2, Fig. 11a",
    what: "Increase in throughput",
    change: increase,
    metric: throughput,
    stated: {
      cbr: { mffbr: 15.36, ipfbr: 15.36, "mffbr-yz": 6.1 },
      rrfbr: { mffbr: 6.05, ipfbr: 6.05 },
    },
  },
  {
    name: "delay",
    source: "§5.2, Fig. 11b",
    what: "Reduction in delay",
    change: reduction,
    metric: latency,
    stated: {
      cbr: { mffbr: 83.48, ipfbr: 83.48, "mffbr-yz": 60.79 },
      rrfbr: { mffbr: 48.69, ipfbr: 48.69 },
    },
  },
  {
    name: "blockings",
    source: "Table 3",
    what: "Reduction in blockings",
    change: reduction,
    metric: blockings,
    stated: { cbr: { rrfbr: 24.1, mffbr: 35, "mffbr-yz": 22.44, ipfbr: 33 } },
  },
  {
    name: "heads",
    source: "Table 4",
    what: "Increase in packets stored first",
    change: increase,
    metric: storedAt(0),
    stated: { cbr: { rrfbr: -13.19, mffbr: 19.1, "mffbr-yz": 36.46, ipfbr: -26.49 } },
  },
  {
    name: "tails",
    source: "Table 4",
    what: "Reduction in packets stored last",
    change: reduction,
    metric: storedAt(DEPTH - 1),
    stated: { cbr: { rrfbr: -15.85, mffbr: 22.2, "mffbr-yz": 22.96, ipfbr: -40.41 } },
  },
];

function setupOf(study: Study, rate: number = NAMED_RATE): Loaded {
  return paperSetup(study, "uniform", DEPTH, rate);
}

function comparisonRows(
  study: Study,
  comparison: (typeof COMPARISONS)[number],
): Promise<Finding>[] {
  const { name, source, what, change, metric } = comparison;
  const named = setupOf(study);
  const readings = {
    "at the highest rate": setupOf(study, HIGHEST_RATE),
    "0.133 is the true load": { ...named, rate: NAMED_RATE },
    "1-cycle links, load 0.133": { ...named, transferCycles: 1, rate: NAMED_RATE },
    "1-cycle links, as busy": { ...named, transferCycles: 1, rate: TRANSFER_CYCLES * named.rate },
  };
  return Object.entries(comparison.stated).flatMap(([other, stated]) =>
    Object.entries<number>(stated).map(([router, value]) => {
      const figure = (setup: Loaded, of: Metric = metric): Figure =>
        change(of, runsOf(study, setup, other), runsOf(study, setup, router));
      return finding(
        {
          id: `uniform-${name}-${router}-against-${other}`,
          source,
          quantity: `${what}: ${router} against ${other}`,
          unit: "%",
          claim: { kind: "change", value },
        },
        figure(named),
        {
          ...under(readings, figure),
          ...(metric === latency && { "delay from injection": figure(named, networkLatency) }),
        },
      );
    }),
  );
}

function saturationRow(study: Study, router: string): Promise<Finding> {
  const loads = saturationLoads(study, { ...setupOf(study), router });
  return finding(
    {
      id: `uniform-saturation-${router}`,
      source: "§5.2",
      quantity: `Saturation rate: ${router}`,
      unit: "packets a node a cycle",
      claim: { kind: "level", value: NAMED_RATE },
    },
    saturationRate(loads),
    { "0.133 is the true load": saturationRate(loads, (load) => load) },
  );
}

const CURVES = [
  ["a", "Throughput", "throughput (packets a node a cycle)", throughput],
  ["b", "Delay", "mean delay (cycles)", latency],
  ["c", "Blockings", "blockings", blockings],
] as const;

export const flexibleUniform: Experiment = {
  title: "Uniform traffic",
  paper: "flexible-buffering",
  covers: "Figs. 11, 12; Tables 3, 4",
  method:
    "An 8x8x8 mesh, depth 4, 1,000 one-flit packets a node, 5-cycle links. Every comparison is at " +
    "the paper's saturation rate, 0.133, taken as a load of 0.08. Throughput is the mean over nodes of " +
    "packets received ÷ the cycle of the last. Delay runs from creation. A blocking is one refused head in one cycle.",
  findings: (study) => [
    ...["mffbr", "ipfbr"].map((router) => saturationRow(study, router)),
    ...COMPARISONS.flatMap((comparison) => comparisonRows(study, comparison)),
  ],
  charts: (study) => [
    ...CURVES.map(([part, title, yTitle, metric]) =>
      chart(
        {
          file: `flexible-fig-11${part}.svg`,
          title: `${title} under uniform traffic (Fig. 11${part})`,
          kind: "curves",
          xTitle: LOAD_TITLE,
          yTitle,
          logarithmic: metric === latency,
        },
        PAPER_ROUTERS.flatMap((router) => {
          const setups = CURVE_RATES.map((rate) => setupOf(study, rate));
          return curve(study, "", router, setups, metric);
        }),
      ),
    ),
    chart(
      {
        file: "flexible-fig-12.svg",
        title: "A packet's place in its buffer on entry, at load 0.08 (Fig. 12)",
        kind: "bars",
        xTitle: "place",
        yTitle: "packets stored",
      },
      PAPER_ROUTERS.flatMap((series) =>
        POSITIONS.map((x, position) =>
          datum(
            { panel: "", series, x },
            level(storedAt(position), runsOf(study, setupOf(study), series)),
          ),
        ),
      ),
    ),
  ],
};
