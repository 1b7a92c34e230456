import { meanOf } from "../../estimates/estimate.js";
import { chart, datum, finding, latency, reduction } from "../experiment.js";
import type { Experiment, Figure, Finding, Metric, Study } from "../experiment.js";
import {
  curve,
  LOAD_TITLE,
  NAMED_RATE,
  networkLatency,
  PAPER_ROUTERS,
  paperSetup,
  runsOf,
  under,
  type Loaded,
} from "./flexible-setup.js";

const DEPTHS = [4, 8, 16];
/** §5.3: percent less delay than cbr, at each depth. */
const STATED: Readonly<Record<string, readonly number[]>> = {
  ipfbr: [17.39, 17.03, 16.29],
  mffbr: [17.5, 18.07, 18.44],
};
/** §5.3: whether a router's gain grows with depth. */
const TRENDS = { rrfbr: -1, ipfbr: -1, mffbr: 1 };

/** A true load of 0.0298. The busiest link carries 7 flows, so it is full at 0.2 / 7 = 0.0286. */
const KNEE_RATE = 0.035;
const CURVE_RATES = [0.02, 0.028, 0.032, KNEE_RATE, 0.045, 0.07, NAMED_RATE];

/** A change to the setup, and what is taken as delay. */
type Reading = readonly [Partial<Loaded>, Metric];

function setupOf(study: Study, depth: number, rate: number = NAMED_RATE): Loaded {
  return paperSetup(study, "transpose1", depth, rate);
}

function figures(
  study: Study,
  figure: (reading: Reading) => Figure,
): [Figure, Record<string, Figure>] {
  const readings: Record<string, Reading> = {
    "just past saturation": [{ rate: setupOf(study, DEPTHS[0], KNEE_RATE).rate }, latency],
    "delay from injection": [{}, networkLatency],
    "Transpose-I mirrors each coordinate": [{ traffic: "bitcomp" }, latency],
  };
  return [figure([{}, latency]), under(readings, figure)];
}

function gain(study: Study, router: string, depth: number, [change, metric]: Reading): Figure {
  const setup = { ...setupOf(study, depth), ...change };
  return reduction(metric, runsOf(study, setup, "cbr"), runsOf(study, setup, router));
}

function trendRow(study: Study, router: string, sign: number): Promise<Finding> {
  const gains = async (depth: number, [change, metric]: Reading): Promise<number[]> => {
    const setup = { ...setupOf(study, depth), ...change };
    const [cbr, ours] = await Promise.all(["cbr", router].map((of) => runsOf(study, setup, of)));
    return ours.map((run, seed) => 100 * (1 - metric(run) / metric(cbr[seed])));
  };
  return finding(
    {
      id: `transpose-trend-${router}`,
      source: "§5.3, Fig. 13c",
      quantity: `${sign > 0 ? "Rise" : "Fall"} in that reduction from depth 4 to 16: ${router}`,
      unit: "points",
      claim: { kind: "better" },
    },
    ...figures(study, async (reading) => {
      const [shallow, deep] = await Promise.all([gains(4, reading), gains(16, reading)]);
      return meanOf(deep.map((value, seed) => sign * (value - shallow[seed])));
    }),
  );
}

export const flexibleTranspose: Experiment = {
  title: "Transpose-I at three depths",
  paper: "flexible-buffering",
  covers: "Fig. 13",
  method:
    "An 8x8x8 mesh, 1,000 one-flit packets a node, 5-cycle links. The paper defines neither the " +
    "pattern nor the rate of its percentages. Node (x, y, z) sends to (7−y, 7−x, 7−z), at 0.133, the " +
    "only rate that the paper names for this mesh, taken as a load of 0.08.",
  findings: (study) => [
    ...Object.entries(STATED).flatMap(([router, values]) =>
      DEPTHS.map((depth, index) =>
        finding(
          {
            id: `transpose-delay-${router}-depth-${depth}`,
            source: "§5.3, Fig. 13c",
            quantity: `Reduction in delay against cbr: ${router}, depth ${depth}`,
            unit: "%",
            claim: { kind: "change", value: values[index] },
          },
          ...figures(study, (reading) => gain(study, router, depth, reading)),
        ),
      ),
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
        PAPER_ROUTERS.flatMap((router) => {
          const setups = CURVE_RATES.map((rate) => setupOf(study, depth, rate));
          return curve(study, `depth ${depth}`, router, setups, latency);
        }),
      ),
    ),
    chart(
      {
        file: "flexible-fig-13c.svg",
        title: "Reduction in delay against cbr: Transpose-I, load 0.08 (Fig. 13c)",
        kind: "bars",
        firstColour: 1,
        xTitle: "depth",
        yTitle: "reduction (%)",
      },
      PAPER_ROUTERS.slice(1).flatMap((series) =>
        DEPTHS.map((depth, index) =>
          datum(
            { panel: "", series, x: String(depth), stated: STATED[series]?.[index] },
            gain(study, series, depth, [{}, latency]),
          ),
        ),
      ),
    ),
  ],
};
