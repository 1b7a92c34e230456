import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { LEVELS } from "../../spec-model/conformance/verdict.js";
import { wholeNumber } from "../../spec-model/input-error.js";
import { placed } from "../io/input/lines.js";
import { checkRuleId } from "../formats/rules/rule-title.js";
import { filterVectors } from "../formats/vectors/filter.js";
import { openCorpus } from "../formats/vectors/store.js";
import type { Adapter } from "./programs/adapter.js";
import { levelsFor } from "./suite/claims.js";
import { diagnose } from "./diagnosis/diagnose.js";
import { exportedTo } from "./runner/exported.js";
import { idlePatterns } from "./runner/known-failures.js";
import { openAdapter, type Implementation } from "./runner/open-adapter.js";
import { checkSeconds, MOST_JOBS, type ValidateOptions } from "./runner/options.js";
import { rerunCommand, shrinkCommand } from "./runner/rerun.js";
import { REPORT_FORMAT, type LeftOut, type Report, type VectorResult } from "./runner/result.js";
import { Run, type Finished } from "./runner/run.js";
import { declaredBy, scopeOf } from "./runner/scope.js";
import type { PlannedEntry } from "./suite/planned.js";
import { openSuite, type Suite } from "./suite/suite.js";
import { inexcusable, tally } from "./runner/tally.js";

/**
 * Runs an implementation on each vector that applies to it, and judges the response at each level.
 * A folder's description names commands, and they are run.
 */
export async function validate(
  implementation: Implementation,
  options: ValidateOptions = {},
): Promise<Report> {
  const isFolder = typeof implementation === "string";
  const jobs = options.jobs ?? (isFolder ? Math.min(availableParallelism(), MOST_JOBS) : 1);
  wholeNumber("--jobs", jobs, 1, MOST_JOBS);
  checkSeconds("--timeout", options.timeout);
  checkSeconds("--build-timeout", options.buildTimeout);
  const adapter = await openAdapter(implementation, options);
  try {
    const { claims, simulator } = adapter;
    for (const { rule } of claims.knownFailures ?? []) if (rule !== undefined) checkRuleId(rule);
    const suite = await suiteFor(adapter, options);
    const { entries, filteredOut, leftOut } = choose(adapter, suite, options);
    const run = new Run(adapter, suite, options);
    const finished = await run.all(entries, jobs);
    const results = finished.map((each) => withCommands(each, implementation, adapter, options));
    const asked = new Set(entries.flatMap((entry) => levelsFor(claims, entry, options.levels)));
    const isWhole = filteredOut === 0 && options.vectors === undefined;
    const unexcused = inexcusable(finished, isWhole);
    const idle = options.vectors === undefined ? idlePatterns(adapter, suite.entries) : [];
    return {
      ...REPORT_FORMAT,
      name: claims.name,
      simulator,
      protocol: claims.protocol ?? 1,
      declared: declaredBy(claims),
      levels: LEVELS.filter((level) => asked.has(level)),
      filteredOut,
      leftOut: { ...leftOut, afterFailure: entries.length - finished.length },
      scope: scopeOf(finished),
      coverage: run.bins.coverage(),
      ...tally(results, options.strict ?? false, unexcused !== undefined),
      hints: options.diagnose === false ? [] : await diagnose(adapter, suite, finished, options),
      notices: [...idle, ...(unexcused ? [unexcused] : [])],
      results,
    };
  } finally {
    adapter.close?.();
  }
}

async function suiteFor(adapter: Adapter, { vectors, cwd = "." }: ValidateOptions): Promise<Suite> {
  const own =
    vectors === undefined
      ? undefined
      : await openCorpus(typeof vectors === "string" ? resolve(cwd, vectors) : vectors);
  try {
    return await openSuite(adapter.claims, own);
  } catch (error) {
    throw adapter.file === undefined ? error : placed(error, { file: adapter.file });
  }
}

/** An added vector that no level asks for is not even listed as one that does not apply. */
function choose(
  { claims }: Adapter,
  suite: Suite,
  options: ValidateOptions,
): { entries: PlannedEntry[]; filteredOut: number; leftOut: Omit<LeftOut, "afterFailure"> } {
  const { quick, responses, cwd = ".", levels } = options;
  const isListed = (entry: PlannedEntry): boolean =>
    !entry.long || levelsFor(claims, entry, levels).length > 0;
  const filtered = filterVectors(suite.entries, options).filter(isListed);
  const short = filtered.filter(({ long }) => !(quick && long));
  const isExported = responses === undefined ? undefined : exportedTo(responses, cwd);
  const entries = short.filter(({ id, added }) => !added || (isExported?.(id) ?? true));
  return {
    entries,
    filteredOut: suite.entries.filter(isListed).length - filtered.length,
    leftOut: { long: filtered.length - short.length, notExported: short.length - entries.length },
  };
}

function withCommands(
  { entry, result }: Finished,
  implementation: Implementation,
  adapter: Adapter,
  options: ValidateOptions,
): VectorResult {
  const isNamed = typeof implementation === "string" || implementation === undefined;
  const isFine = result.outcome === "pass" || result.outcome === "not-applicable";
  if (!isNamed || typeof options.vectors === "object" || isFine) return result;
  const hasWaveform = adapter.hasWaveform?.(entry) ?? false;
  const rerun = rerunCommand(implementation, options, result, hasWaveform);
  const shrinks = entry.long && implementation !== undefined && options.responses === undefined;
  return {
    ...result,
    rerun,
    ...(shrinks && { shrink: shrinkCommand(implementation, options, result) }),
  };
}
