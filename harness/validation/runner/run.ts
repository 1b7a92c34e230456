import { Bins } from "../../../spec-model/conformance/bins/bins.js";
import type { Level } from "../../../spec-model/conformance/verdict.js";
import type { Adapter } from "../programs/adapter.js";
import type { Assessment } from "./assess.js";
import { levelsFor, nearestMiss } from "../suite/claims.js";
import { isNamed, knownFailuresOf } from "./known-failures.js";
import type { ValidateOptions } from "./options.js";
import { inParallel } from "./parallel.js";
import { collectWaveforms } from "./rerun.js";
import { isFailure, type VectorResult } from "./result.js";
import { SmokeCheck } from "../adapters/smoke.js";
import type { PlannedEntry } from "../suite/planned.js";
import type { Suite } from "../suite/suite.js";
import type { Observed } from "./traits.js";
import { tryVector } from "./trial.js";

export interface Finished {
  readonly entry: PlannedEntry;
  readonly result: VectorResult;
  readonly observed?: Observed;
}

/** One pass of an implementation over some vectors. */
export class Run {
  readonly bins = new Bins();
  private readonly smoke: SmokeCheck;
  private readonly finished = new Map<PlannedEntry, Finished>();
  private readonly stop = new AbortController();
  private failed = 0;

  constructor(
    private readonly adapter: Adapter,
    private readonly suite: Suite,
    private readonly options: ValidateOptions,
  ) {
    this.smoke = new SmokeCheck(adapter);
  }

  /**
   * The quick vectors run before anything is built for the long ones. Within each, builds come
   * first, so that no core waits for a build that another is making.
   * @returns In the order given; under `failFast`, without those that were not run.
   */
  async all(entries: readonly PlannedEntry[], jobs: number): Promise<Finished[]> {
    const { adapter, options } = this;
    const applicable = entries.filter((entry) => this.levelsOf(entry).length > 0);
    const report = (stage: "build" | "run", done: number, total: number): void =>
      options.onProgress?.({ stage, done, total, failed: this.failed });
    for (const isLong of [undefined, true]) {
      const batch = applicable.filter(({ long }) => long === isLong);
      if (batch.length === 0 || this.stop.signal.aborted) continue;
      const builds = adapter.plan?.(batch, options.onBuild) ?? [];
      await inParallel(builds, jobs, (done) => report("build", done, builds.length));
      const runs = batch.map((entry) => () => this.one(entry));
      await inParallel(runs, jobs, () => report("run", this.finished.size, applicable.length));
    }
    const miss = applicable.length === 0 ? nearestMiss(adapter.claims, entries) : undefined;
    return entries.flatMap((entry) => {
      const ran = this.finished.get(entry);
      if (ran) return [{ ...ran, result: { ...ran.result, adapter: this.smoke.diagnosis(entry) } }];
      if (this.levelsOf(entry).length > 0) return [];
      const message = entry.id === miss?.id ? miss.message : undefined;
      return [
        { entry, result: resultOf(entry, { outcome: "not-applicable", levels: [], message }) },
      ];
    });
  }

  private levelsOf(entry: PlannedEntry): Level[] {
    return levelsFor(this.adapter.claims, entry, this.options.levels);
  }

  private async one(entry: PlannedEntry): Promise<void> {
    const { signal } = this.stop;
    try {
      if (!signal.aborted) this.finished.set(entry, await this.judged(entry));
    } catch (error) {
      if (error !== signal.reason) throw error;
    }
    const outcome = this.finished.get(entry)?.result.outcome;
    if (outcome === undefined || !isFailure(outcome)) return;
    this.failed++;
    if (this.options.failFast) this.stop.abort();
  }

  private async judged(entry: PlannedEntry): Promise<Finished> {
    const { waveform, cwd, onResponse } = this.options;
    const vector = await this.suite.load(entry.id);
    const known = knownFailuresOf(this.adapter, entry.id);
    const { assessment, response, observed } = await tryVector(
      (stimulus, sink) => this.smoke.answer(entry, stimulus, sink, this.stop.signal),
      vector,
      { levels: this.levelsOf(entry), known, isLong: entry.long, bins: this.bins },
    );
    const isByChance =
      assessment.outcome === "unexpected-pass" && entry.added && !isNamed(known, entry.id);
    const result = resultOf(entry, {
      ...assessment,
      ...(isByChance && { outcome: "pass", message: undefined, reason: undefined }),
      waveforms: waveform === undefined ? undefined : collectWaveforms(vector, waveform, cwd),
    });
    if (response) onResponse?.(result, vector, response);
    return { entry, result, observed };
  }
}

function resultOf(entry: PlannedEntry, assessment: Assessment): VectorResult {
  const { id, subject, parameters, count, catches } = entry;
  return { id, subject, parameters, count, catches, ...assessment };
}
