import type { Io } from "../io/streams.js";
import { wholeOption } from "./command-parts.js";
import { counted, grouped } from "../io/output/print.js";
import { Progress } from "../io/output/progress.js";
import { MAX_JOBS, type EngineOptions, type PointCounts } from "../studies/sweep/engine.js";

export type RunCounts = Omit<PointCounts, "wanted">;

/** For commander's `option`. */
export const JOBS_OPTION = [
  "--jobs <n>",
  "worker threads (default: one for each core)",
  wholeOption("--jobs", 1, MAX_JOBS),
] as const;

/** Runs a study with its progress on the terminal. */
export async function withProgress<Result>(
  io: Io,
  jobs: number | undefined,
  work: (options: EngineOptions) => Promise<Result>,
): Promise<[Result, RunCounts]> {
  const progress = new Progress(io);
  let last = { computed: 0, reused: 0 };
  const onProgress = ({ wanted, computed, reused }: PointCounts): void => {
    last = { computed, reused };
    progress.update(`${grouped(computed + reused)} of ${counted(wanted, "point")} so far`);
  };
  try {
    return [await work({ jobs, onProgress }), last];
  } finally {
    progress.clear();
  }
}

export function describeCounts({ computed, reused }: RunCounts): string {
  return `Ran ${counted(computed, "point")} and reused ${grouped(reused)}.`;
}
