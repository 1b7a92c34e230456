import { meanOf } from "../../estimates/estimate.js";
import { chart, datum, finding, increase, latency, level, reduction, under } from "./experiment.js";
import type { Experiment, Figure, Finding, Metric, Study } from "./experiment.js";
import {
  blockings,
  HIGHEST_WAIT,
  LOAD_TITLE,
  loadCharts,
  NAMED_WAIT,
  PAPER_ROUTERS,
  paperSetup,
  PLAIN_READING,
  plainly,
  runsOf,
  saturationRates,
  throughput,
  type Loaded,
} from "./flexible-setup.js";

const NAMED_RATE = 0.133;
const DEPTH = 4;
const POSITIONS = ["1st (head)", "2nd", "3rd", "4th (tail)"];
const CURVE_WAITS = [20, 12, 9, NAMED_WAIT, 4, HIGHEST_WAIT];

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

function setupOf(study: Study, wait: number = HIGHEST_WAIT): Loaded {
  return paperSetup(study, "uniform", DEPTH, wait);
}

function comparisonRows(
  study: Study,
  comparison: (typeof COMPARISONS)[number],
): Promise<Finding>[] {
  const { name, source, what, change, metric } = comparison;
  const [named, highest] = [setupOf(study, NAMED_WAIT), setupOf(study)];
  const [main, readings]: [Loaded, Record<string, Loaded>] =
    metric === latency
      ? [named, { "at the highest rate": highest, [PLAIN_READING]: plainly(named, NAMED_RATE) }]
      : [highest, { "at 0.133": named, [PLAIN_READING]: plainly(highest, 1) }];
  return Object.entries(comparison.stated).flatMap(([other, stated]) =>
    Object.entries<number>(stated).map(([router, value]) => {
      const figure = (setup: Loaded): Figure =>
        change(metric, runsOf(study, setup, other), runsOf(study, setup, router));
      // Three ratios among four routers fix the fourth.
      const follows = router === "ipfbr" && other === "rrfbr";
      return finding(
        {
          id: `uniform-${name}-${router}-against-${other}`,
          source,
          quantity: `${what}: ${router} against ${other}`,
          unit: "%",
          claim: { kind: "change", value },
          repeats: follows ? `uniform-${name}-ipfbr-against-cbr` : undefined,
        },
        figure(main),
        under(readings, figure),
      );
    }),
  );
}

function saturationRow(study: Study, router: string): Promise<Finding> {
  const stated = router !== "cbr";
  return finding(
    {
      id: `uniform-saturation-${router}`,
      source: stated ? "§5.2" : null,
      quantity: `Saturation rate: ${router}`,
      unit: "packets a node a cycle",
      claim: stated ? { kind: "level", value: NAMED_RATE } : null,
      control: stated ? "uniform-saturation-cbr" : undefined,
    },
    saturationRates(study, { ...setupOf(study), router }).then(meanOf),
  );
}

export const flexibleUniform: Experiment = {
  title: "Uniform traffic",
  paper: "flexible-buffering",
  covers: "Figs. 11, 12; Tables 3, 4",
  method:
    "An 8x8x8 mesh, depth 4, 1,000 one-flit packets a node, under the handshake. Delay is compared at " +
    "the rate 0.133 (k = 7, a load of 0.08), and all else at the highest. Throughput is the mean over nodes " +
    "of packets received ÷ the cycle of the last. Delay runs from creation. A blocking is one refused head in " +
    "one cycle. A saturation rate is the highest of that simulator's rates that is sustained.",
  reason:
    "§5.2 names 0.133 for the delays alone. For its other figures it names no rate, so they are taken " +
    "where §5.1 takes its counts.",
  findings: (study) => [
    ...["cbr", "mffbr", "ipfbr"].map((router) => saturationRow(study, router)),
    ...COMPARISONS.flatMap((comparison) => comparisonRows(study, comparison)),
  ],
  charts: (study) => [
    ...loadCharts(
      study,
      { figure: 11, parts: 3, traffic: "uniform traffic", xTitle: LOAD_TITLE },
      () => CURVE_WAITS.map((wait) => setupOf(study, wait)),
    ),
    chart(
      {
        file: "flexible-fig-12.svg",
        title: "A packet's place in its buffer on entry, at the highest rate (Fig. 12)",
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
