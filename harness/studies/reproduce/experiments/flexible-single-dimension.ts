import jStat from "jstat";
import type { Datum } from "../../plots/chart.js";
import { reductionOf } from "../../estimates/estimate.js";
import { chart, datum, finding, latency, level, reduction } from "./experiment.js";
import type { Experiment, Figure, Finding, Metric, Study } from "./experiment.js";
import {
  blockings,
  curve,
  HIGHEST_WAIT,
  LOAD_TITLE,
  NAMED_WAIT,
  paperSetup,
  PLAIN_READING,
  plainly,
  runsOf,
  type Loaded,
} from "./flexible-setup.js";

const PATTERNS = ["all-x", "all-y", "all-z"];
const ROUTERS = ["cbr", "rrfbr", "mffbr", "ipfbr"];
const PROPOSED = ["mffbr", "ipfbr"];
const BUFFERS = "EWNSUD";
const CURVE_WAITS = [20, 10, NAMED_WAIT, 4, HIGHEST_WAIT];

/** §5.1: traffic, router, buffers, and the percentage of packets that those store. */
const SHARES = [
  ["all-x", "cbr", "E", 50],
  ["all-x", "cbr", "W", 50],
  ["all-x", "rrfbr", "E", 45],
  ["all-x", "rrfbr", "W", 45],
  ["all-x", "rrfbr", "NSUD", 10],
  ["all-x", "mffbr", "NSUD", 35],
  ["all-x", "ipfbr", "NSUD", 35],
  ["all-z", "rrfbr", "EWNS", 47.7],
  ["all-z", "mffbr", "EWNS", 46.2],
  ["all-z", "ipfbr", "EWNS", 46],
] as const;

/** Under all-x, E and W have equal shares of what the other buffers leave. */
const FOLLOWS_FROM: Readonly<Record<string, string>> = {
  "share-all-x-cbr-w": "share-all-x-cbr-e",
  "share-all-x-rrfbr-e": "share-all-x-rrfbr-nsud",
  "share-all-x-rrfbr-w": "share-all-x-rrfbr-nsud",
};

/** §5.1, under all-z. */
const DEVIATIONS = { rrfbr: 3.71, mffbr: 3.81, ipfbr: 3.79 };

function share(buffers: string): Metric {
  return (run) => [...buffers].reduce((sum, buffer) => sum + 100 * run.bufferShare[buffer], 0);
}

function deviation(buffers: string = BUFFERS, sample: boolean = false): Metric {
  return (run) =>
    jStat.stdev(
      [...buffers].map((buffer) => share(buffer)(run)),
      sample,
    );
}

function setupOf(study: Study, traffic: string, wait: number = HIGHEST_WAIT): Loaded {
  return paperSetup(study, traffic, 1, wait);
}

/** With buffers of one slot, ipfbr makes every choice that mffbr does: its rows repeat those. */
function identity(id: string): Pick<Finding, "id" | "repeats"> {
  return { id, repeats: id.includes("ipfbr") ? id.replace("ipfbr", "mffbr") : FOLLOWS_FROM[id] };
}

/** The figure at the highest rate, and under the other reading of the timing. */
function figures(
  study: Study,
  traffic: string,
  figure: (setup: Loaded) => Figure,
): [Figure, Record<string, Figure>] {
  const setup = setupOf(study, traffic);
  return [figure(setup), { [PLAIN_READING]: figure(plainly(setup, 1)) }];
}

function bestRow(
  study: Study,
  traffic: string,
  router: string,
  [name, source, metric]: readonly [string, string, Metric],
): Promise<Finding> {
  return finding(
    {
      ...identity(`${name}-${traffic}-${router}`),
      source,
      quantity: `Reduction in ${name} against the better of cbr and rrfbr: ${router}, ${traffic}`,
      unit: "%",
      claim: { kind: "better" },
    },
    ...figures(study, traffic, async (setup) => {
      const [cbr, rrfbr, ours] = await Promise.all(
        ["cbr", "rrfbr", router].map(async (each) =>
          (await runsOf(study, setup, each)).map(metric),
        ),
      );
      return reductionOf(jStat.mean(cbr) < jStat.mean(rrfbr) ? cbr : rrfbr, ours);
    }),
  );
}

function dimensionRow(study: Study, router: string): Promise<Finding> {
  return finding(
    {
      ...identity(`delay-z-against-x-${router}`),
      source: "§5.1, Fig. 8",
      quantity: `Reduction in delay from all-x to all-z: ${router}`,
      unit: "%",
      claim: { kind: "better" },
    },
    ...figures(study, "all-x", (setup) => {
      const alongZ = { ...setup, traffic: "all-z" };
      return reduction(latency, runsOf(study, setup, router), runsOf(study, alongZ, router));
    }),
  );
}

function shareRow(
  study: Study,
  [traffic, router, buffers, value]: (typeof SHARES)[number],
): Promise<Finding> {
  return finding(
    {
      ...identity(`share-${traffic}-${router}-${buffers.toLowerCase()}`),
      source: "§5.1, Fig. 10a",
      quantity: `Share of packets stored in ${[...buffers].join(", ")}: ${router}, ${traffic}`,
      unit: "%",
      claim: { kind: "level", value },
    },
    ...figures(study, traffic, (setup) => level(share(buffers), runsOf(study, setup, router))),
  );
}

function deviationRow(study: Study, router: string, value: number): Promise<Finding> {
  const of = (metric: Metric, setup = setupOf(study, "all-z")): Figure =>
    level(metric, runsOf(study, setup, router));
  const [ours, readings] = figures(study, "all-z", (setup) => of(deviation(), setup));
  return finding(
    {
      ...identity(`deviation-all-z-${router}`),
      source: "§5.1, Fig. 10b",
      quantity: `Standard deviation of the six shares: ${router}, all-z`,
      unit: "points",
      claim: { kind: "level", value },
    },
    ours,
    {
      ...readings,
      "sample deviation": of(deviation(BUFFERS, true)),
      "deviation of E, W, N, S only": of(deviation("EWNS")),
    },
  );
}

const COMPARED = [
  ["delay", "§5.1, Fig. 8", latency],
  ["blockings", "§5.1, Fig. 9", blockings],
] as const;

export const flexibleSingleDimension: Experiment = {
  title: "Traffic in a single dimension",
  paper: "flexible-buffering",
  covers: "Figs. 8 to 10",
  method:
    "An 8x8x8 mesh, depth 1, 1,000 one-flit packets a node, with the handshake and the sources of the " +
    "first author's simulator (FLEX-12, FLEX-13, TRAFFIC-20), at its highest rate, k = 1. A deviation is " +
    "the population's, over the six shares. At depth 1 ipfbr and mffbr are one router, counted once.",
  reason:
    "The paper gives no timing. That simulator has its mesh, its packet count and its rate of 0.133, and " +
    "its results file has columns for Figs. 10 and 12, so every flexible experiment follows it. §5.1 " +
    "takes its counts at the highest rate possible.",
  findings: (study) => [
    ...COMPARED.flatMap((compared) =>
      PATTERNS.flatMap((traffic) =>
        PROPOSED.map((router) => bestRow(study, traffic, router, compared)),
      ),
    ),
    ...["rrfbr", ...PROPOSED].map((router) => dimensionRow(study, router)),
    ...SHARES.map((stated) => shareRow(study, stated)),
    ...Object.entries(DEVIATIONS).map(([router, value]) => deviationRow(study, router, value)),
  ],
  charts(study) {
    const bar = (place: Omit<Datum, "y">, traffic: string, metric: Metric): Promise<Datum> =>
      datum(place, level(metric, runsOf(study, setupOf(study, traffic), place.series)));
    const cases = PATTERNS.flatMap((traffic) => ROUTERS.map((series) => ({ traffic, series })));
    const byTraffic = (metric: Metric): Promise<Datum>[] =>
      cases.map(({ traffic, series }) => bar({ panel: "", series, x: traffic }, traffic, metric));
    return [
      chart(
        {
          file: "flexible-fig-8.svg",
          title: "Delay under traffic in a single dimension (Fig. 8)",
          kind: "curves",
          xTitle: LOAD_TITLE,
          yTitle: "mean delay (cycles)",
          logarithmic: true,
        },
        cases.flatMap(({ traffic, series }) => {
          const setups = CURVE_WAITS.map((wait) => setupOf(study, traffic, wait));
          return curve(study, traffic, series, setups, latency);
        }),
      ),
      chart(
        {
          file: "flexible-fig-9.svg",
          title: "Blockings at the highest rate (Fig. 9)",
          kind: "bars",
          xTitle: "traffic",
          yTitle: "blockings",
        },
        byTraffic(blockings),
      ),
      chart(
        {
          file: "flexible-fig-10a.svg",
          title: "Where packets are stored, at the highest rate (Fig. 10a)",
          kind: "bars",
          xTitle: "buffer",
          yTitle: "share of stored packets (%)",
        },
        cases.flatMap(({ traffic, series }) =>
          [...BUFFERS].map((x) => bar({ panel: traffic, series, x }, traffic, share(x))),
        ),
      ),
      chart(
        {
          file: "flexible-fig-10b.svg",
          title: "Standard deviation of the six shares (Fig. 10b)",
          kind: "bars",
          xTitle: "traffic",
          yTitle: "deviation (points)",
        },
        byTraffic(deviation()),
      ),
    ];
  },
};
