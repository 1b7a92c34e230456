import { InputError } from "../../../spec-model/input-error.js";
import { OWN } from "../../io/output/own-files.js";
import { refuseForeignIn, writeFiles } from "./write-files.js";
import { withEngine, type EngineOptions } from "./engine.js";
import { curvesOf, type SweepPlan } from "./plan.js";
import { describePoint, type Measure } from "./point.js";
import { reportOn, searchedSeeds, type SweepReport } from "./report.js";
import { sweepFiles, sweepKinds } from "./report-files.js";
import { findSaturation } from "./saturation.js";
import {
  canonicalPlan,
  checkShard,
  planOfShards,
  receiptName,
  writeReceipt,
  type Shard,
} from "./shard.js";
import { PointStore } from "./store.js";

export interface OutputOptions {
  /** The folder for the results and the finished points. */
  readonly out: string;
  /** False leaves out the SVG plots. */
  readonly plots?: boolean;
}

export interface SweepResult {
  readonly report: SweepReport;
  /** Their names in `out`. */
  readonly files: readonly string[];
}

/**
 * Runs the points of a plan that `out` does not hold yet, and writes the tables and plots there.
 * @example await sweep({ routers: ["baseline"], traffic: ["uniform"], rates: [0.1], seeds: [1] }, { out: "s" })
 */
export async function sweep(
  plan: SweepPlan,
  options: OutputOptions & EngineOptions,
): Promise<SweepResult> {
  curvesOf(plan);
  refuseForeignIn(options.out, sweepKinds(options.plots));
  const report = await withEngine(new PointStore([options.out]), options, (measure) =>
    reportOn(canonicalPlan(plan), measure),
  );
  return publish(report, options);
}

/** Runs one shard's share of the points and searches, then leaves a receipt. Returns its name. */
export async function sweepShard(
  plan: SweepPlan,
  shard: Shard,
  options: Pick<OutputOptions, "out"> & EngineOptions,
): Promise<string> {
  const { index, count } = checkShard(shard);
  refuseForeignIn(options.out, { [receiptName(shard)]: OWN.shard });
  const share = tasksOf(plan).filter((_, task) => task % count === index - 1);
  await withEngine(new PointStore([options.out]), options, (measure) =>
    Promise.all(share.map((task) => task(measure))),
  );
  return writeReceipt(options.out, shard, canonicalPlan(plan));
}

/** Gathers finished shards into what `sweep` would have written. It runs no point. */
export async function mergeShards(
  folders: readonly string[],
  options: OutputOptions,
): Promise<SweepResult> {
  refuseForeignIn(options.out, sweepKinds(options.plots));
  const plan = await planOfShards(folders);
  const store = new PointStore([options.out, ...folders]);
  const report = await reportOn(plan, async (point) => {
    const measures = await store.get(point);
    if (!measures) {
      throw new InputError(
        `a shard has lost a point; run the shards again: ${describePoint(point)}`,
      );
    }
    store.put(point, measures);
    return measures;
  });
  return publish(report, options);
}

/** The long searches come first, so that dealing tasks in turn spreads them evenly. */
function tasksOf(plan: SweepPlan): ((measure: Measure) => Promise<unknown>)[] {
  const setups = curvesOf(plan).map(({ setup }) => setup);
  const searches = setups.flatMap((setup) =>
    searchedSeeds(plan).map((seed) => (measure: Measure) => findSaturation(measure, setup, seed)),
  );
  const points = setups.flatMap((setup) =>
    plan.rates.flatMap((rate) =>
      plan.seeds.map((seed) => (measure: Measure) => measure({ ...setup, rate, seed })),
    ),
  );
  return [...searches, ...points];
}

async function publish(report: SweepReport, options: OutputOptions): Promise<SweepResult> {
  const files = await sweepFiles(report, options.plots ?? true);
  return { report, files: writeFiles(options.out, files, sweepKinds()) };
}
