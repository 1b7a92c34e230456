import { DVOPD } from "../../../../spec-model/traffic/dvopd.js";
import { mapTasks } from "../../../../spec-model/traffic/mapping/map-tasks.js";
import type { TaskGraph } from "../../../../spec-model/traffic/task-graph.js";
import { increaseOf, meanOf } from "../../estimates/estimate.js";
import { finding, increase, under } from "./experiment.js";
import type { Experiment, Figure, Finding, Study } from "./experiment.js";
import {
  FIXED_LINKS,
  HIGHEST_WAIT,
  loadCharts,
  paperSetup,
  runsOf,
  saturationRates,
  throughput,
  type Loaded,
} from "./flexible-setup.js";

const MESH = "3x3x4";
const CURVE_WAITS = [20, 12, 9, 7, 6, 5, 4, 3, 2, HIGHEST_WAIT];

/** §5.4's rates are those of k = 6 and k = 4, as a mean over 36 nodes of which 30 send. */
const SENDING = 30 / 36;

/** §5.4. */
const SATURATION = { cbr: 0.128, rrfbr: 0.185, mffbr: 0.185, "mffbr-yz": 0.185, ipfbr: 0.185 };
const SATURATION_GAIN = 44.53;
const SPEEDUP = { rrfbr: 22.58, mffbr: 22.58, "mffbr-yz": 18.54, ipfbr: 22.58 };

interface Reading {
  readonly change?: Partial<Loaded>;
  /** cbr takes the flexible routers' mapping. */
  readonly sameMapping?: boolean;
}

/** Each task's edges are scaled to add up to the same rate. One task has a single edge, so it is 1. */
function withEqualSenders({ tasks, edges }: TaskGraph): TaskGraph {
  const sent = (task: number): number =>
    edges.reduce((sum, { src, mbps }) => sum + (src === task ? mbps : 0), 0);
  return { tasks, edges: edges.map((edge) => ({ ...edge, mbps: edge.mbps / sent(edge.src) })) };
}

const READINGS: Record<string, Reading> = {
  "fixed 5-cycle links": { change: FIXED_LINKS },
  "edges in proportion to bandwidth": { change: { traffic: "dvopd" } },
  "one mapping for all": { sameMapping: true },
};

const placements = new Map<string, readonly number[]>();

function placementOf(hopOrder: "none" | "zyx", effort: number): readonly number[] {
  const key = `${hopOrder} ${effort}`;
  const placement =
    placements.get(key) ?? mapTasks(DVOPD, { mesh: MESH, hopOrder, seed: 1, effort }).placement;
  placements.set(key, placement);
  return placement;
}

function setupOf(study: Study, router: string, reading: Reading, wait = HIGHEST_WAIT): Loaded {
  const hopOrder = router === "cbr" && !reading.sameMapping ? "none" : "zyx";
  return {
    ...paperSetup(study, "dvopd", 8, wait),
    router,
    mesh: MESH,
    traffic: withEqualSenders(DVOPD),
    placement: placementOf(hopOrder, study.scale.mappingEffort),
    ...reading.change,
  };
}

async function ratesOf(study: Study, router: string, reading: Reading): Promise<number[]> {
  const rates = await saturationRates(study, setupOf(study, router, reading));
  return rates.map((rate) => SENDING * rate);
}

function figures(figure: (reading: Reading) => Figure): [Figure, Record<string, Figure>] {
  return [figure({}), under(READINGS, figure)];
}

function saturationRow(study: Study, router: string, value: number): Promise<Finding> {
  return finding(
    {
      id: `dvopd-saturation-${router}`,
      source: "§5.4, Fig. 15b",
      quantity: `Saturation rate: ${router}`,
      unit: "packets a cycle",
      claim: { kind: "level", value },
      control: router === "cbr" ? undefined : "dvopd-saturation-cbr",
    },
    ...figures((reading) => ratesOf(study, router, reading).then(meanOf)),
  );
}

function gainRow(study: Study, router: string): Promise<Finding> {
  return finding(
    {
      id: `dvopd-saturation-gain-${router}`,
      source: "§5.4, Fig. 15b",
      quantity: `Increase in saturation rate: ${router} against cbr`,
      unit: "%",
      claim: { kind: "change", value: SATURATION_GAIN },
      repeats: `dvopd-saturation-${router}`,
    },
    ...figures(async (reading) => {
      const [cbr, ours] = await Promise.all(
        ["cbr", router].map((of) => ratesOf(study, of, reading)),
      );
      return increaseOf(cbr, ours);
    }),
  );
}

function speedupRow(study: Study, router: string, value: number): Promise<Finding> {
  return finding(
    {
      id: `dvopd-throughput-${router}`,
      source: "§5.4, Fig. 15a",
      quantity: `Increase in throughput: ${router} against cbr`,
      unit: "%",
      claim: { kind: "change", value },
    },
    ...figures((reading) => {
      const [cbr, ours] = ["cbr", router].map((of) =>
        runsOf(study, setupOf(study, of, reading), of),
      );
      return increase(throughput, cbr, ours);
    }),
  );
}

export const flexibleDvopd: Experiment = {
  title: "The dVOPD video decoder",
  paper: "flexible-buffering",
  covers: "Fig. 15",
  method:
    "A 3x3x4 mesh, depth 8, under the handshake. `nocspec map` with seed 1 places the tasks: freely for " +
    "cbr, and under Z ≥ Y ≥ X for the others. Each task with an edge sends 1,000 packets at the same " +
    "rate, shared among its edges by bandwidth. A rate is given as 30/36 × 1 / (k + 0.5). Throughput is " +
    "compared at the highest rate.",
  reason:
    "§5.4 does not say what its rate is a rate of. Its 0.128 and 0.185 are those of k = 6 and k = 4 if 30 " +
    "of the 36 nodes send, all at one rate. The transcription of the graph used here has 31 senders.",
  findings: (study) => [
    ...Object.entries(SATURATION).map(([router, value]) => saturationRow(study, router, value)),
    ...["mffbr", "ipfbr"].map((router) => gainRow(study, router)),
    ...Object.entries(SPEEDUP).map(([router, value]) => speedupRow(study, router, value)),
  ],
  charts: (study) =>
    loadCharts(
      study,
      {
        figure: 15,
        parts: 2,
        traffic: "dVOPD",
        xTitle: "load of each sending task (packets a cycle)",
      },
      (router) => CURVE_WAITS.map((wait) => setupOf(study, router, {}, wait)),
    ),
};
