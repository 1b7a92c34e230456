import { availableParallelism } from "node:os";
import { Piscina } from "piscina";
import { wholeNumber } from "../../../spec-model/input-error.js";
import { describePoint, type Measure, type Measures, type Point } from "./point.js";
import type { PointStore } from "./store.js";

export const MAX_JOBS = 1024;

/** Points so far. `wanted` grows as a search for saturation chooses its next load. */
export interface PointCounts {
  readonly wanted: number;
  readonly computed: number;
  /** Found in the store. */
  readonly reused: number;
}

export interface EngineOptions {
  /** Worker threads. Default: one for each core. */
  readonly jobs?: number;
  readonly onProgress?: (counts: PointCounts) => void;
}

/**
 * Lends `work` a way to measure points. Each point is run once, on a pool of workers, and stored
 * as soon as it ends. It depends on its own parameters alone, so the number of workers cannot matter.
 */
export async function withEngine<Result>(
  store: PointStore,
  { jobs = availableParallelism(), onProgress }: EngineOptions,
  work: (measure: Measure) => Promise<Result>,
): Promise<Result> {
  wholeNumber("--jobs", jobs, 1, MAX_JOBS);
  const counts = { wanted: 0, computed: 0, reused: 0 };
  const asked = new Map<string, Promise<Measures>>();
  let pool: Piscina<Point, Measures> | undefined;
  let ended = false;

  const count = (key: keyof PointCounts): void => {
    counts[key]++;
    onProgress?.({ ...counts });
  };

  const obtain = async (point: Point): Promise<Measures> => {
    count("wanted");
    const stored = await store.get(point);
    if (stored) {
      count("reused");
      return stored;
    }
    if (ended) throw new Error("the study has ended");
    const measures = await (pool ??= startPool(jobs)).run(point);
    store.put(point, measures);
    count("computed");
    return measures;
  };

  try {
    return await work(async (point) => {
      const key = describePoint(point);
      if (!asked.has(key)) asked.set(key, obtain(point));
      return asked.get(key) as Promise<Measures>;
    });
  } finally {
    ended = true;
    await pool?.destroy();
  }
}

function startPool(jobs: number): Piscina<Point, Measures> {
  const filename = new URL("./worker.js", import.meta.url).href;
  // A worker that is kept keeps its compiled code. The caller's own flags may not suit a thread.
  return new Piscina({
    filename,
    minThreads: 1,
    maxThreads: jobs,
    idleTimeout: Infinity,
    execArgv: [],
  });
}
