import { availableParallelism } from "node:os";
import { SUBJECTS } from "../../../spec-model/conformance/records.js";
import { packetsIn } from "../../../spec-model/conformance/hunt/smaller-blocks.js";
import { InputError, oneOf, wholeNumber } from "../../../spec-model/input-error.js";
import { ROUTERS } from "../../../spec-model/network/config.js";
import { placed } from "../../io/input/lines.js";
import { filterVectors } from "../../formats/vectors/filter.js";
import type { Adapter } from "../programs/adapter.js";
import { openAdapter, type Implementation } from "../runner/open-adapter.js";
import { MOST_JOBS } from "../runner/options.js";
import { declaredBy } from "../runner/scope.js";
import { openSuite, type Suite } from "../suite/suite.js";
import { Attempts } from "./attempts.js";
import { blockFields, meshFields, type Field } from "./grounds.js";
import { HUNT_FORMAT, type Caught, type HuntProgress, type HuntReport } from "./result.js";
import { Search } from "./search.js";
import { Shrinking } from "./shrink.js";
import { untilAborted } from "./until-aborted.js";
import { checkLimits, DEFAULT_SECONDS, type HuntOptions } from "./options.js";
import { shrunk } from "./failure.js";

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
    if (caught) tell("shrink", packetsIn(caught.vector.stimulus.records));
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
