import { availableParallelism } from "node:os";
import { SUBJECTS } from "../../../spec-model/conformance/records.js";
import { packetsIn } from "../../../spec-model/conformance/hunt/smaller-blocks.js";
import { InputError, oneOf, wholeNumber } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import { ROUTERS } from "../../../spec-model/network/config.js";
import { placed } from "../../io/input/lines.js";
import { allRules } from "../../formats/rules/rules.js";
import { filterVectors } from "../../formats/vectors/filter.js";
import { entryOf, type VectorEntry } from "../../formats/vectors/formats.js";
import type { Adapter, Reply } from "../programs/adapter.js";
import { openAdapter, type Implementation } from "../runner/open-adapter.js";
import { checkSeconds, MOST_JOBS, type ValidateOptions } from "../runner/options.js";
import { declaredBy } from "../runner/scope.js";
import { openSuite, type Suite } from "../suite/suite.js";
import { Attempts } from "./attempts.js";
import { blockFields, meshFields, type Field } from "./grounds.js";
import {
  HUNT_FORMAT,
  type Caught,
  type HuntFailure,
  type HuntProgress,
  type HuntReport,
} from "./result.js";
import { scenarioOf } from "./scenario.js";
import { Search } from "./search.js";
import { Shrinking } from "./shrink.js";
import { untilAborted } from "./until-aborted.js";

export const DEFAULT_SECONDS = 60;

type Shared =
  "simulator" | "jobs" | "timeout" | "buildTimeout" | "cwd" | "env" | "routers" | "onBuild";

export interface HuntOptions extends Pick<ValidateOptions, Shared> {
  /** At most one of these two limits the search. Shrinking has a budget of its own. */
  readonly runs?: number;
  readonly seconds?: number;
  /** Default: 1. */
  readonly seed?: number;
  readonly subjects?: readonly string[];
  /** Rules, or kinds such as `assertion`, whose failures are known already and passed over. */
  readonly except?: readonly string[];
  /** Search nothing; shrink the failure of the vector with this id. */
  readonly shrink?: string;
  /** Ends the hunt early, with what it has found. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: HuntProgress) => void;
  /** Sees the response to the vector that is reported, if it is not a long one. */
  readonly onResponse?: (response: Reply) => void;
  /** @internal For the measurement of whether guidance pays. */
  readonly guided?: boolean;
  /** @internal */
  readonly shrinks?: boolean;
}

/** Searches random runs for one that an implementation fails, and cuts that one down. */
export async function hunt(
  implementation: NonNullable<Implementation>,
  options: HuntOptions = {},
): Promise<HuntReport> {
  const { seed = 1, runs = Infinity, except = [], signal = new AbortController().signal } = options;
  const cores = typeof implementation === "string" ? availableParallelism() : 1;
  const jobs = wholeNumber("--jobs", options.jobs ?? Math.min(cores, MOST_JOBS), 1, MOST_JOBS);
  checkLimits(options);
  const { simulator, timeout, buildTimeout, cwd, env } = options;
  const adapter = await openAdapter(implementation, { simulator, timeout, buildTimeout, cwd, env });
  try {
    const { claims, file } = adapter;
    const suite = await openSuite(claims).catch((error: unknown) => {
      throw file === undefined ? error : placed(error, { file });
    });
    const attempts = new Attempts(adapter, options.onBuild);
    const tell = (stage: HuntProgress["stage"], packets?: number): void =>
      options.onProgress?.({ stage, runs: search.runs, coverage: search.bins.totals(), packets });
    const fields = options.shrink === undefined ? fieldsOf(adapter, suite, options) : [];
    const guided = options.guided ?? true;
    const search = new Search(fields, attempts, {
      seed,
      runs,
      jobs,
      guided,
      except,
      onRun: () => tell("search"),
    });
    const caught =
      options.shrink === undefined
        ? await withinTime(options, signal, (stop) => search.find(stop))
        : await untilAborted(failureOf(options.shrink, suite, attempts, signal), signal);
    const shrinking: Shrinking | undefined =
      caught &&
      new Shrinking(caught, attempts, jobs, signal, () =>
        tell("shrink", packetsIn(shrinking?.best.vector.stimulus.records ?? [])),
      );
    return {
      ...HUNT_FORMAT,
      name: claims.name,
      simulator: adapter.simulator,
      declared: declaredBy(claims),
      seed,
      runs: search.runs,
      excepted: search.excepted,
      coverage: search.bins.coverage(),
      failure: shrinking ? await shrunk(shrinking, adapter, search.runs, options) : null,
    };
  } finally {
    adapter.close?.();
  }
}

function checkLimits({ runs, seconds, seed, shrink, except = [], ...more }: HuntOptions): void {
  const given = Object.entries({ runs, seconds, shrink }).filter(
    ([, value]) => value !== undefined,
  );
  if (given.length > 1) throw new InputError(`give --${given[0][0]} or --${given[1][0]}, not both`);
  if (runs !== undefined) wholeNumber("--runs", runs, 1, LIMITS.cycle);
  if (seed !== undefined) wholeNumber("--seed", seed, 0, LIMITS.seed);
  checkSeconds("--seconds", seconds);
  checkSeconds("--timeout", more.timeout);
  checkSeconds("--build-timeout", more.buildTimeout);
  const kinds = ["assertion", "unknown-value", "crash", "hang"];
  for (const name of except) {
    if (allRules().some(({ id }) => id === name) || kinds.includes(name)) continue;
    throw new InputError(`--except takes a rule's id or one of ${kinds.join(", ")}, not "${name}"`);
  }
}

function fieldsOf(
  { claims }: Adapter,
  suite: Suite,
  { subjects = [], routers = [] }: HuntOptions,
): Field[] {
  for (const subject of subjects) oneOf("subject", subject, SUBJECTS);
  for (const router of routers) oneOf("router", router, ROUTERS);
  const fields = [...meshFields(claims), ...blockFields(suite)].filter(
    ({ subject, router }) =>
      (subjects.length === 0 || subjects.includes(subject)) &&
      (routers.length === 0 || routers.includes(router)),
  );
  if (fields.length > 0) return fields;
  throw new InputError(
    "there is nothing to hunt in: the description and the filters leave no mesh or block",
  );
}

async function withinTime<Result>(
  { runs, seconds = DEFAULT_SECONDS }: HuntOptions,
  signal: AbortSignal,
  work: (stop: AbortSignal) => Promise<Result>,
): Promise<Result> {
  if (runs !== undefined) return work(signal);
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(), 1000 * seconds);
  return work(AbortSignal.any([signal, late.signal])).finally(() => clearTimeout(timer));
}

async function failureOf(
  id: string,
  suite: Suite,
  attempts: Attempts,
  signal: AbortSignal,
): Promise<Caught | undefined> {
  const entry = filterVectors(suite.entries, { ids: [id] }).find((each) => each.id === id);
  if (!entry || entry.part < 0) throw new InputError(`${id} is not one vector that applies`);
  const vector = await suite.load(id);
  const [subject, router] = id.split("/");
  const name = `${subject === "mesh" ? `mesh/${router}` : subject}/hunt/${id.split("/").at(-1)}`;
  const golden = subject === "mesh" ? [] : vector.golden;
  return attempts.attempt(
    { ...vector, id: name, levels: vector.levels.slice(0, 1), golden },
    entry.part,
    signal,
  );
}

async function shrunk(
  shrinking: Shrinking,
  adapter: Adapter,
  run: number,
  options: HuntOptions,
): Promise<HuntFailure> {
  const first = shrinking.best;
  const isWorthIt = first.rule !== "build" && options.shrinks !== false;
  const repeats = !isWorthIt || (await shrinking.repeats());
  const allowed = adapter.claims.implements[first.part].parameters ?? {};
  const isSmallest = isWorthIt && repeats && (await shrinking.run(allowed));
  const { rule, result, response } = shrinking.best;
  const catches = result.violation?.message ?? result.message ?? rule;
  const isRule = result.violation !== undefined;
  const vector = { ...shrinking.best.vector, rules: isRule ? [rule] : ["NET-1"], catches };
  if (response) options.onResponse?.(response);
  return {
    rule,
    packets: packetsIn(vector.stimulus.records),
    packetsAtFirst: packetsIn(first.vector.stimulus.records),
    run,
    repeats,
    isSmallest,
    hasWaveform:
      adapter.hasWaveform?.({ ...entryOf(vector), part: first.part } as VectorEntry) ?? false,
    result: { ...result, catches },
    vector,
    scenario: scenarioOf(vector, rule),
  };
}
