import { DVOPD } from "../../../../spec-model/traffic/dvopd.js";
import { mapTasks } from "../../../../spec-model/traffic/mapping/map-tasks.js";
import type { TaskGraph } from "../../../../spec-model/traffic/task-graph.js";
import { increaseOf } from "../../estimates/estimate.js";
import { chart, finding, increase, latency } from "../experiment.js";
import type { Experiment, Figure, Finding, Metric, Study } from "../experiment.js";
import {
  curve,
  HIGHEST_RATE,
  PAPER_ROUTERS,
  reportedRate,
  runsOf,
  saturationLoads,
  saturationRate,
  TRANSFER_CYCLES,
  trueLoad,
  under,
  type Loaded,
} from "./flexible-setup.js";

const MESH = "3x3x4";
const CURVE_RATES = [0.04, 0.08, 0.1, 0.128, 0.15, 0.185, 0.22, 0.3, 0.5, HIGHEST_RATE];

/** §5.4. */
const SATURATION = { cbr: 0.128, rrfbr: 0.185, mffbr: 0.185, "mffbr-yz": 0.185, ipfbr: 0.185 };
const SATURATION_GAIN = 44.53;
const SPEEDUP = { rrfbr: 22.58, mffbr: 22.58, "mffbr-yz": 18.54, ipfbr: 22.58 };

const accepted: Metric = (run) => run.acceptedRate;

interface Reading {
  readonly traffic?: TaskGraph;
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
  "every task sends at the rate": { traffic: withEqualSenders(DVOPD) },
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

function setupOf({ scale }: Study, router: string, reading: Reading, rate = HIGHEST_RATE): Loaded {
  const hopOrder = router === "cbr" && !reading.sameMapping ? "none" : "zyx";
  return {
    router,
    mesh: MESH,
    depth: 8,
    transferCycles: TRANSFER_CYCLES,
    traffic: reading.traffic ?? "dvopd",
    placement: placementOf(hopOrder, scale.mappingEffort),
    warmup: scale.warmup,
    cycles: scale.cycles,
    trackFlows: false,
    rate: trueLoad(rate),
  };
}

function figures(figure: (reading: Reading) => Figure): [Figure, Record<string, Figure>] {
  return [figure({}), under(READINGS, figure)];
}

function saturationRow(study: Study, router: string, value: number): Promise<Finding> {
  const loads = (reading: Reading): Promise<number[]> =>
    saturationLoads(study, setupOf(study, router, reading));
  const [ours, readings] = figures((reading) => saturationRate(loads(reading)));
  const oneCycle = saturationLoads(study, { ...setupOf(study, router, {}), transferCycles: 1 });
  return finding(
    {
      id: `dvopd-saturation-${router}`,
      source: "§5.4, Fig. 15b",
      quantity: `Saturation rate: ${router}`,
      unit: "packets a cycle",
      claim: { kind: "level", value },
    },
    ours,
    { ...readings, "1-cycle links, true load": saturationRate(oneCycle, (load) => load) },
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
    },
    ...figures(async (reading) => {
      const loads = ["cbr", router].map((of) =>
        saturationLoads(study, setupOf(study, of, reading)),
      );
      const [cbr, ours] = await Promise.all(loads);
      return increaseOf(cbr.map(reportedRate), ours.map(reportedRate));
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
      return increase(accepted, cbr, ours);
    }),
  );
}

const CURVES = [
  ["a", "Throughput", "throughput (packets a node a cycle)", accepted],
  ["b", "Delay", "mean delay (cycles)", latency],
] as const;

export const flexibleDvopd: Experiment = {
  title: "The dVOPD video decoder",
  paper: "flexible-buffering",
  covers: "Fig. 15",
  method:
    "A 3x3x4 mesh, depth 8, 5-cycle links, 30,000 measured cycles after 15,000. `nocspec map` with " +
    "seed 1 places the tasks: freely for cbr, and under Z ≥ Y ≥ X for the others. The paper does not " +
    "say what its rate is a rate of; here it is the heaviest edge's, converted as for the other " +
    "traffic, with the other edges in proportion. Throughput is compared at the highest rate.",
  findings: (study) => [
    ...Object.entries(SATURATION).map(([router, value]) => saturationRow(study, router, value)),
    ...["mffbr", "ipfbr"].map((router) => gainRow(study, router)),
    ...Object.entries(SPEEDUP).map(([router, value]) => speedupRow(study, router, value)),
  ],
  charts: (study) =>
    CURVES.map(([part, title, yTitle, metric]) =>
      chart(
        {
          file: `flexible-fig-15${part}.svg`,
          title: `${title} under dVOPD (Fig. 15${part})`,
          kind: "curves",
          xTitle: "load of the heaviest edge (packets a cycle)",
          yTitle,
          logarithmic: metric === latency,
        },
        PAPER_ROUTERS.flatMap((router) => {
          const setups = CURVE_RATES.map((rate) => setupOf(study, router, {}, rate));
          return curve(study, "", router, setups, metric);
        }),
      ),
    ),
};
