import { DECLARATIONS, type Declarations } from "../../../spec-model/conformance/declarations.js";
import type { Observed } from "../runner/traits.js";
import { judgeAs, type Answered, type Experiment } from "./experiment.js";
import { buildsToTry, NARROWINGS, slownessOf, type Narrowing } from "./remedies.js";

/** What, declared, makes some failed vectors pass. */
export interface Cure {
  readonly offered: Declarations;
  readonly built: Declarations;
  readonly cured: readonly Experiment[];
}

export interface Evidence {
  readonly passed: readonly Observed[];
  readonly failed: readonly Observed[];
  /** Whether there is time for another run. */
  readonly hasTime: () => boolean;
}

/** Rules whose breach nothing about a design's inside can explain. */
const OF_DELIVERY = /^(NET-([1-5]|10)|END-\d|PROMISE-\d)$/;

/**
 * Starts from a design that is offered next to nothing, since several keys may be missing at once.
 * If vectors then pass, each key is taken back as far as they still do.
 */
export async function findCure(
  experiments: readonly Experiment[],
  evidence: Evidence,
): Promise<Cure | undefined> {
  let best: Cure | undefined;
  for (const offered of [{}, ...starts(experiments[0], evidence)]) {
    if (!evidence.hasTime() || best?.cured.length === experiments.length) break;
    const cure = await cureFrom(experiments, offered);
    if (cure.cured.length > (best?.cured.length ?? 0)) best = cure;
  }
  for (const narrowing of NARROWINGS) best &&= await takenBack(best, narrowing, evidence);
  return best;
}

/** A key is a suspect unless most of the runs that it would change pass as they are. */
export function isSuspect({ touches }: Narrowing, value: number, evidence: Evidence): boolean {
  const [passing, failing] = [evidence.passed, evidence.failed].map(
    (runs) => runs.filter((run) => touches(run, value)).length,
  );
  return failing > 0 && failing >= passing;
}

function withValue(design: Declarations, { key }: Narrowing, value?: number): Declarations {
  const typed = DECLARATIONS[key].takes === "boolean" ? value === 1 : value;
  const others = Object.entries(design).filter(([name]) => name !== key);
  return Object.fromEntries(value === undefined ? others : [...others, [key, typed]]);
}

function starts({ target }: Experiment, evidence: Evidence): Declarations[] {
  const { passed, failed } = evidence;
  const choices = NARROWINGS.map((narrowing) => {
    const values = narrowing.lax(passed, failed, target);
    const isClear = values[0] === 0 && !isSuspect(narrowing, 0, evidence);
    return { narrowing, values: isClear ? [] : values };
  });
  const { shortestPacket, longestPacket } = target.design;
  const slow = target.design.cyclesPerFlit === undefined && slownessOf([...passed, ...failed]);
  return Array.from(
    { length: Math.max(...choices.map(({ values }) => values.length)) },
    (_, turn) =>
      choices.reduce<Declarations>(
        (design, { narrowing, values }) => withValue(design, narrowing, values[turn] ?? values[0]),
        { ...slow },
      ),
  ).filter(
    (design) =>
      Number(design.shortestPacket) >= shortestPacket &&
      Number(design.longestPacket) <= longestPacket,
  );
}

async function cureFrom(experiments: readonly Experiment[], offered: Declarations): Promise<Cure> {
  const explicable = new Map<Experiment, Answered>();
  for (const [turn, experiment] of experiments.entries()) {
    const answered = await experiment.answer(offered);
    const first = answered && judgeAs(answered, {})?.violations.at(0)?.rule;
    if (answered && !OF_DELIVERY.test(first ?? "")) explicable.set(experiment, answered);
    if (turn === 1 && explicable.size === 0) break;
  }
  const built = bestBuild([...explicable.values()]);
  const cured = [...explicable]
    .filter(([, answered]) => judgeAs(answered, built)?.violationCount === 0)
    .map(([experiment]) => experiment);
  return { offered, built, cured };
}

/** Adds the declaration that explains most violations, for as long as one explains any. */
function bestBuild(answers: readonly Answered[]): Declarations {
  const judged = (built: Declarations): { count: number; rules: string[] } => {
    const all = answers.map((answered) => judgeAs(answered, built));
    return {
      count: all.reduce((sum, each) => sum + (each?.violationCount ?? Infinity), 0),
      rules: all.flatMap((each) => each?.violations.map(({ rule }) => rule) ?? []),
    };
  };
  let best = { built: {} as Declarations, ...judged({}) };
  for (let before = Infinity; best.count > 0 && best.count < before;) {
    const from = best;
    before = from.count;
    for (const more of buildsToTry(from.rules)) {
      const built = { ...from.built, ...more };
      const tried = best.count > 0 ? { built, ...judged(built) } : best;
      if (tried.count < best.count) best = tried;
    }
  }
  return best.built;
}

/** Without the key if that will do, and otherwise with its value as near as can be to the declared. */
async function takenBack(cure: Cure, narrowing: Narrowing, { hasTime }: Evidence): Promise<Cure> {
  const { offered, built, cured } = cure;
  if (offered[narrowing.key] === undefined) return cure;
  const passesAt = async (value?: number): Promise<boolean> => {
    const design = withValue(offered, narrowing, value);
    for (const experiment of cured) if (!(await experiment.passes(design, built))) return false;
    return true;
  };
  if (await passesAt(undefined)) return { ...cure, offered: withValue(offered, narrowing) };
  let good = Number(offered[narrowing.key]);
  let bad = Number(cured[0].target.design[narrowing.key]);
  // A limit is mostly near where the search began, so the steps grow before they halve.
  for (let step = 1; Math.abs(bad - good) > 1 && hasTime(); step *= 2) {
    const half = Math.floor(Math.abs(bad - good) / 2);
    const tried = good + Math.sign(bad - good) * (good < bad ? Math.min(step, half) : half);
    if (await passesAt(tried)) good = tried;
    else bad = tried;
  }
  return { ...cure, offered: withValue(offered, narrowing, good) };
}
