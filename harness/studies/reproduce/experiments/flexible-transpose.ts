import { chart, datum, finding, latency, reduction, riseInReduction, under } from "./experiment.js";
import type { Experiment, Figure, Finding, Runs, Study } from "./experiment.js";
import {
  curve,
  FIXED_LINKS,
  LOAD_TITLE,
  loadOf,
  NAMED_WAIT,
  paperSetup,
  runsOf,
  type Loaded,
} from "./flexible-setup.js";

const ROUTERS = ["cbr", "rrfbr", "mffbr", "ipfbr"];
const DEPTHS = [4, 8, 16];
/** §5.3: percent less delay than cbr, at each depth. */
const STATED: Readonly<Record<string, readonly number[]>> = {
  ipfbr: [17.39, 17.03, 16.29],
  mffbr: [17.5, 18.07, 18.44],
};
/** §5.3: whether a router's gain grows with depth. */
const TRENDS = { rrfbr: -1, ipfbr: -1, mffbr: 1 };

/** The busiest link carries 7 flows, so it is full at a load of 0.029 to 0.036. k = 20 is 0.039. */
const KNEE_WAIT = 20;
const CURVE_WAITS = [60, 40, KNEE_WAIT, 14];

/** Taken at the first depth only. */
const READINGS: Record<string, Partial<Loaded>> = {
  "fixed 5-cycle links": FIXED_LINKS,
  "at 0.133": { rate: loadOf(NAMED_WAIT) },
};

function setupOf(study: Study, depth: number, wait: number = KNEE_WAIT): Loaded {
  return paperSetup(study, "transpose1", depth, wait);
}

function pairOf(
  study: Study,
  router: string,
  depth: number,
  change: Partial<Loaded> = {},
): [Runs, Runs] {
  const setup = { ...setupOf(study, depth), ...change };
  return [runsOf(study, setup, "cbr"), runsOf(study, setup, router)];
}

function gainRow(study: Study, router: string, depth: number, value: number): Promise<Finding> {
  const gain = (change?: Partial<Loaded>): Figure =>
    reduction(latency, ...pairOf(study, router, depth, change));
  return finding(
    {
      id: `transpose-delay-${router}-depth-${depth}`,
      source: "§5.3, Fig. 13c",
      quantity: `Reduction in delay against cbr: ${router}, depth ${depth}`,
      unit: "%",
      claim: { kind: "change", value },
      trend: `transpose-trend-${router}`,
    },
    gain(),
    depth === DEPTHS[0] ? under(READINGS, gain) : {},
  );
}

function trendRow(study: Study, router: string, sign: number): Promise<Finding> {
  const [from, to] = (sign > 0 ? [4, 16] : [16, 4]).map((depth) => pairOf(study, router, depth));
  return finding(
    {
      id: `transpose-trend-${router}`,
      source: "§5.3, Fig. 13c",
      quantity: `${sign > 0 ? "Rise" : "Fall"} in that reduction from depth 4 to 16: ${router}`,
      unit: "points",
      claim: { kind: "better" },
    },
    riseInReduction(latency, from, to),
  );
}

export const flexibleTranspose: Experiment = {
  title: "Transpose-I at three depths",
  paper: "flexible-buffering",
  covers: "Fig. 13",
  method:
    "An 8x8x8 mesh, 1,000 one-flit packets a node, under the handshake. Node (x, y, z) sends to " +
    "(7−y, 7−x, 7−z), at k = 20, a load of 0.039.",
  reason:
    "§5.3 defines neither the pattern (TRAFFIC-12) nor the rate of its percentages. §5.2 takes its " +
    "reductions in delay at saturation, and k = 20 is the first of that simulator's rates that the busiest " +
    "link, with its seven flows, cannot carry.",
  findings: (study) => [
    ...Object.entries(STATED).flatMap(([router, values]) =>
      DEPTHS.map((depth, index) => gainRow(study, router, depth, values[index])),
    ),
    ...Object.entries(TRENDS).map(([router, sign]) => trendRow(study, router, sign)),
  ],
  charts: (study) => [
    chart(
      {
        file: "flexible-fig-13ab.svg",
        title: "Delay under Transpose-I (Figs. 13a and 13b)",
        kind: "curves",
        xTitle: LOAD_TITLE,
        yTitle: "mean delay (cycles)",
        logarithmic: true,
      },
      [4, 16].flatMap((depth) =>
        ROUTERS.flatMap((router) => {
          const setups = CURVE_WAITS.map((wait) => setupOf(study, depth, wait));
          return curve(study, `depth ${depth}`, router, setups, latency);
        }),
      ),
    ),
    chart(
      {
        file: "flexible-fig-13c.svg",
        title: "Reduction in delay against cbr: Transpose-I, load 0.039 (Fig. 13c)",
        kind: "bars",
        firstColour: 1,
        xTitle: "depth",
        yTitle: "reduction (%)",
      },
      ROUTERS.slice(1).flatMap((series) =>
        DEPTHS.map((depth, index) =>
          datum(
            { panel: "", series, x: String(depth), stated: STATED[series]?.[index] },
            reduction(latency, ...pairOf(study, series, depth)),
          ),
        ),
      ),
    ),
  ],
};
