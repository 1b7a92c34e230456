import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import type { Response } from "../../../spec-model/conformance/records.js";
import { LEVELS, type Level, type Vector } from "../../../spec-model/conformance/verdict.js";
import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { breathe } from "../../io/output/clean-up.js";
import { checkRuleId } from "../../formats/rules/rule-title.js";
import { filterVectors, matchesId } from "../../formats/vectors/filter.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";
import { openCorpus, type Corpus } from "../../formats/vectors/store.js";
import type { Adapter, Reply } from "./adapter.js";
import { asNoResponse, assessError, assessResponse, type Assessment } from "./assess.js";
import { levelsFor, nearestMiss, type KnownFailure } from "./claims.js";
import { LONGEST_TIMEOUT } from "../../formats/description/description.js";
import { openAdapter, type Implementation } from "./open-adapter.js";
import type { ValidateOptions } from "./options.js";
import { collectWaveforms, rerunCommand } from "./rerun.js";
import { isFailure, REPORT_FORMAT, type Report, type VectorResult } from "./result.js";
import { SmokeCheck } from "./smoke.js";
import { tally } from "./tally.js";

const MOST_JOBS = 256;

/**
 * Runs an implementation on each vector that applies to it, once, and judges the response at each
 * level. A folder's description names commands, and they are run.
 */
export async function validate(
  implementation: Implementation,
  options: ValidateOptions = {},
): Promise<Report> {
  const { vectors, cwd = "." } = options;
  const isFolder = typeof implementation === "string";
  const jobs = options.jobs ?? (isFolder ? Math.min(availableParallelism(), MOST_JOBS) : 1);
  wholeNumber("--jobs", jobs, 1, MOST_JOBS);
  checkSeconds("--timeout", options.timeout);
  checkSeconds("--build-timeout", options.buildTimeout);
  const corpus = await openCorpus(typeof vectors === "string" ? resolve(cwd, vectors) : vectors);
  const entries = filterVectors(corpus.entries, options);
  const adapter = await openAdapter(implementation, options);
  try {
    const { name, knownFailures = [] } = adapter.claims;
    for (const { rule } of knownFailures) if (rule !== undefined) checkRuleId(rule);
    const run = new Run(adapter, corpus, options);
    const results = await run.all(entries, jobs);
    const asked = new Set(entries.flatMap((entry) => run.levelsOf(entry)));
    const canRerun = typeof vectors !== "object" && (isFolder || implementation === undefined);
    const withRerun = (result: VectorResult, at: number): VectorResult => {
      if (!canRerun || ["pass", "not-applicable"].includes(result.outcome)) return result;
      const hasWaveform = adapter.hasWaveform?.(entries[at]) ?? false;
      return { ...result, rerun: rerunCommand(implementation, options, result, hasWaveform) };
    };
    return {
      ...REPORT_FORMAT,
      name,
      simulator: adapter.simulator,
      levels: LEVELS.filter((level) => asked.has(level)),
      filteredOut: corpus.entries.length - entries.length,
      ...tally(results, options.strict ?? false),
      results: results.map(withRerun),
    };
  } finally {
    adapter.close?.();
  }
}

class Run {
  private readonly smoke: SmokeCheck;

  constructor(
    private readonly adapter: Adapter,
    private readonly corpus: Corpus,
    private readonly options: ValidateOptions,
  ) {
    this.smoke = new SmokeCheck(adapter);
  }

  levelsOf(entry: VectorEntry): Level[] {
    return levelsFor(this.adapter.claims, entry, this.options.levels);
  }

  /** Builds come first, so that no core waits for a build that another is making. */
  async all(entries: readonly VectorEntry[], jobs: number): Promise<VectorResult[]> {
    const applicable = entries.filter((entry) => this.levelsOf(entry).length > 0);
    const results = new Map<VectorEntry, VectorResult>();
    let failed = 0;
    const stage = (name: "build" | "run", tasks: (() => Promise<void>)[]): Promise<void> =>
      inParallel(tasks, jobs, (done) =>
        this.options.onProgress?.({ stage: name, done, total: tasks.length, failed }),
      );
    await stage("build", this.adapter.plan?.(applicable) ?? []);
    await stage(
      "run",
      applicable.map((entry) => async () => {
        const result = await this.one(entry);
        if (isFailure(result.outcome)) failed++;
        results.set(entry, result);
      }),
    );
    const miss = applicable.length === 0 ? nearestMiss(this.adapter.claims, entries) : undefined;
    return entries.map((entry) => {
      const message = entry.id === miss?.id ? miss.message : undefined;
      const result =
        results.get(entry) ?? resultOf(entry, { outcome: "not-applicable", levels: [], message });
      return { ...result, adapter: this.smoke.diagnosis(entry) };
    });
  }

  private async one(entry: VectorEntry): Promise<VectorResult> {
    const { waveform, cwd, onResponse } = this.options;
    const vector = await this.corpus.load(entry.id);
    const { assessment, response } = await this.assess(entry, vector);
    const waveforms = waveform === undefined ? undefined : collectWaveforms(vector, waveform, cwd);
    const result = resultOf(entry, { ...assessment, waveforms });
    if (response) onResponse?.(result, vector, response);
    return result;
  }

  private async assess(
    entry: VectorEntry,
    vector: Vector,
  ): Promise<{ assessment: Assessment; response?: Response }> {
    const levels = this.levelsOf(entry);
    const known = this.knownFailuresOf(entry);
    let response: Reply | undefined;
    try {
      response = await this.smoke.answer(entry, vector.stimulus);
      return { assessment: assessResponse(vector, response, levels, known), response };
    } catch (error) {
      return { assessment: assessError(response ? asNoResponse(error) : error, levels, known) };
    }
  }

  private knownFailuresOf({ id }: VectorEntry): KnownFailure[] {
    const { claims, simulator: chosen } = this.adapter;
    return (claims.knownFailures ?? []).filter(
      ({ vectors, simulator = chosen }) =>
        simulator === chosen && [vectors].flat().some((pattern) => matchesId(pattern, id)),
    );
  }
}

function resultOf(entry: VectorEntry, assessment: Assessment): VectorResult {
  const { id, subject, parameters, count, catches } = entry;
  return { id, subject, parameters, count, catches, ...assessment };
}

/** After a task throws, no other is started, and the running ones are waited for. */
async function inParallel(
  tasks: readonly (() => Promise<void>)[],
  jobs: number,
  onDone: (done: number) => void,
): Promise<void> {
  let next = 0;
  let done = 0;
  const errors: unknown[] = [];
  const work = async (): Promise<void> => {
    while (next < tasks.length && errors.length === 0) {
      await tasks[next++]();
      onDone(++done);
      await breathe();
    }
  };
  if (tasks.length > 0) onDone(0);
  await Promise.all(
    Array.from({ length: jobs }, () => work().catch((error) => errors.push(error))),
  );
  if (errors.length > 0) throw errors[0];
}

function checkSeconds(flag: string, seconds: number | undefined): void {
  if (seconds === undefined || (seconds > 0 && seconds <= LONGEST_TIMEOUT)) return;
  throw new InputError(`${flag} must be above 0 and at most ${LONGEST_TIMEOUT} seconds`);
}
