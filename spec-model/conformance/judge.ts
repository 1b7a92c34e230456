import { Findings } from "./checker/findings.js";
import { LogChecker } from "./checker/log-checker.js";
import { InputError } from "../input-error.js";
import type { TraceEvent } from "../network/events.js";
import { BENCHES } from "./blocks/index.js";
import {
  RESPONSE_KINDS,
  type Block,
  type Response,
  type ResponseRecord,
  type StimulusRecord,
} from "./records.js";
import type { Judgement, Level, Vector, Violation } from "./verdict.js";

/** The rules that bind only at `exact`: pointers, ties and timing. */
// prettier-ignore
export const EXACT_RULES: ReadonlySet<string> = new Set([
  "MESH-3", "ALLOC-5", "ALLOC-6", "ALLOC-8", "ALLOC-9", "ROUTE-9", "ROUTE-12", "ROUTE-13",
  "VC-1", "VC-2", "VC-3", "VC-4", "VC-5", "VC-6", "SELECT-5", "SELECT-9", "SORT-5", "SORT-7",
  "FLEX-1", "FLEX-2", "FLEX-3", "FLEX-4", "FLEX-5", "FLEX-11", "NET-12",
]);

/**
 * Judges a response to a vector. `exact` includes the level below it. An answer that is legal but
 * not the golden one is charged to the first of the vector's rules that binds at `exact`.
 */
export function judge(vector: Vector, response: Response, level: Level): Judgement {
  const { subject } = vector.stimulus;
  const kinds: readonly string[] = RESPONSE_KINDS[subject];
  if (response.subject !== subject || response.records.some(({ kind }) => !kinds.includes(kind))) {
    throw new InputError(`the response to ${vector.id} is not that of a ${subject}`);
  }
  // Blockings change nothing else in a log, so only their own events show them.
  const hidden = vector.rules.includes("FLEX-5") && !response.events.includes("block");
  const exactRules = vector.rules.filter(
    (rule) => EXACT_RULES.has(rule) && !(hidden && rule === "FLEX-5"),
  );
  const aim = level === "exact" ? (exactRules[0] ?? "NET-12") : undefined;
  const judgement =
    subject === "mesh"
      ? judgeMesh(vector, response, aim)
      : judgeBlock(subject, vector, response, aim);
  if (aim === undefined) return judgement;
  return {
    ...judgement,
    checked: [...new Set([...judgement.checked, ...exactRules])],
    notShown: [...judgement.notShown, ...(hidden ? [{ rule: "FLEX-5", needs: ["block"] }] : [])],
  };
}

function judgeMesh({ stimulus, golden }: Vector, response: Response, aim?: string): Judgement {
  const checker = new LogChecker({
    parameters: stimulus.parameters,
    events: response.events,
    level: aim === undefined ? "rules" : "exact",
    golden: golden as TraceEvent[],
  });
  for (const packet of stimulus.records as StimulusRecord<"mesh">[]) checker.add(packet);
  const events = response.records as TraceEvent[];
  for (const event of events) checker.add(event);
  const judgement = withinBudget(checker.finish(response.status), events, stimulus.budget);
  if (aim === undefined || judgement.violationCount !== 1) return judgement;
  const [only] = judgement.violations;
  return only.rule === "NET-12"
    ? { ...judgement, violations: [{ ...only, rule: aim }] }
    : judgement;
}

/** NET-10 binds a bench that runs on past the budget too. */
function withinBudget(judgement: Judgement, events: TraceEvent[], budget: number): Judgement {
  const late = events.find(({ kind, cycle }) => kind === "deliver" && cycle >= budget);
  if (late === undefined || judgement.violations.some(({ rule }) => rule !== "NET-12")) {
    return judgement;
  }
  const findings = new Findings();
  findings.at(late, {
    rule: "NET-10",
    message: "the network does not drain within the cycle budget",
    expected: `every flit arrives before cycle ${budget}`,
    actual: `one arrives in cycle ${late.cycle}`,
  });
  for (const violation of judgement.violations) findings.add(violation);
  return findings.judgement(judgement);
}

function judgeBlock(block: Block, vector: Vector, response: Response, aim?: string): Judgement {
  const { parameters, records } = vector.stimulus;
  const answers = response.records as ResponseRecord<Block>[];
  const checked = vector.rules.filter((rule) => !EXACT_RULES.has(rule));
  const findings = new Findings();
  if (response.status !== "done" || answers.length !== vector.golden.length) {
    findings.add({ rule: checked[0], ...incomplete(vector, response) });
  } else {
    const asked = records as StimulusRecord<Block>[];
    for (const breach of BENCHES[block].judge(parameters, asked, answers)) findings.add(breach);
  }
  const difference =
    aim !== undefined && findings.violationCount === 0 && firstDifference(block, vector, answers);
  if (difference) findings.add({ rule: aim, ...difference });
  const { violations, violationCount } = findings;
  return { violations, violationCount, checked, notShown: [] };
}

function incomplete({ golden }: Vector, { status, records }: Response): Omit<Violation, "rule"> {
  const message = {
    done: "the block gives the wrong number of answers",
    budget: "the block stops answering",
    unknown: "the block drives an unknown (x or z) value",
  }[status];
  return { message, expected: `${golden.length} answers`, actual: `${records.length} answers` };
}

function firstDifference(
  block: Block,
  { stimulus, golden }: Vector,
  answers: readonly ResponseRecord<Block>[],
): Omit<Violation, "rule"> | undefined {
  const { describe, asks, answersEach } = BENCHES[block];
  const expected = (golden as ResponseRecord<Block>[]).map(describe);
  const at = answers.findIndex((answer, turn) => describe(answer) !== expected[turn]);
  if (at < 0) return undefined;
  const questions = stimulus.records.flatMap(({ kind }, index) => (kind === asks ? [index] : []));
  return {
    message: "the answer is legal, but is not the golden one",
    expected: expected[at],
    actual: describe(answers[at]),
    record: questions[Math.floor(at / answersEach)],
  };
}
