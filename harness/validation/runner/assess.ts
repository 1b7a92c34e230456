import type { Response } from "../../../spec-model/conformance/records.js";
import {
  LEVELS,
  type Judgement,
  type Level,
  type Vector,
} from "../../../spec-model/conformance/verdict.js";
import { InputError } from "../../../spec-model/input-error.js";
import { counted } from "../../io/output/print.js";
import { UnknownValue } from "../../formats/protocol/hex.js";
import { DIFFERENCE_RULE } from "../../viewer/trace.js";
import { NoResponse, type Complaints, type Reply } from "../programs/adapter.js";
import type { KnownFailure } from "../suite/claims.js";
import { leadUpTo } from "../../formats/protocol/lead-up.js";
import { failedLevel, type LevelResult, type VectorResult } from "./result.js";

/** Violations that a report keeps of one judgement, beside the first of each rule. */
const KEPT = 10;

/** A result, without what the vector's entry says. */
export type Assessment = Omit<VectorResult, "id" | "subject" | "parameters" | "count" | "catches">;

/**
 * @param judgements Gives one for each level asked.
 * @param known The known failures that name this vector.
 */
export function assessResponse(
  vector: Vector,
  response: Reply,
  judgements: () => readonly Judgement[],
  asked: readonly Level[],
  known: readonly KnownFailure[],
): Assessment {
  const judged = assessRules(vector, response, judgements, asked, known);
  return withComplaints(judged, response.complaints, asked, known);
}

/**
 * A design's own error fails a vector, whatever else became of it. A broken rule still leads, unless
 * a known failure excuses that and not the error.
 */
function withComplaints(
  assessment: Assessment,
  { errors, warnings }: Complaints = { errors: [], warnings: [] },
  asked: readonly Level[],
  known: readonly KnownFailure[],
): Assessment {
  const warned = { ...assessment, ...(warnings.length > 0 && { warnings }) };
  if (errors.length === 0) return warned;
  const whole = failedWhole(`the design reports an error: ${errors[0]}`, asked, known);
  const { violation, outcome } = assessment;
  if (violation && (outcome === "fail" || whole.outcome === outcome)) {
    return { ...warned, complaints: errors };
  }
  return { ...warned, violation: undefined, leadUp: undefined, ...whole, complaints: errors };
}

function assessRules(
  vector: Vector,
  response: Reply,
  judgements: () => readonly Judgement[],
  asked: readonly Level[],
  known: readonly KnownFailure[],
): Assessment {
  if (response.status === "unknown") {
    const output = response.output || undefined;
    return { ...failedWhole(unknownStatus(response), asked, known), output };
  }
  if (response.status === "budget" && response.subject !== "mesh") {
    const answers = counted(response.records.length, "answer");
    return failedWhole(`the block stopped answering after ${answers}`, asked, known);
  }
  const levels = judgements().map((judgement, at) => resultAt(asked[at], judgement));
  const failed = failedLevel(levels);
  if (!failed) return passed(levels, known);
  const excuses = known.filter((entry) => reaches(entry, failed.level));
  const excuseOf = (broken: string): KnownFailure | undefined =>
    excuses.find(({ rule = broken }) => rule === broken);
  // A log that breaks any other rule is bound to differ from the golden trace too.
  const others = failed.violations.filter(({ rule }) => rule !== DIFFERENCE_RULE);
  const causes = others.length > 0 ? others : failed.violations;
  const unexcused = causes.find(({ rule }) => !excuseOf(rule));
  const violation = unexcused ?? causes[0];
  const found = { levels, violation, leadUp: leadUpTo(violation, vector.stimulus, response) };
  if (unexcused) return { outcome: "fail", ...found };
  return { outcome: "known-failure", ...found, reason: excuseOf(violation.rule)?.reason };
}

/** What an error from the adapter or the judge means for a vector. Any other is thrown again. */
export function assessError(
  error: unknown,
  asked: readonly Level[],
  known: readonly KnownFailure[],
): Assessment {
  if (error instanceof UnknownValue) {
    return failedWhole(`${error.reason} (line ${error.place?.line} of the response)`, asked, known);
  }
  if (!(error instanceof NoResponse)) throw error;
  const { timedOut, command, output, complaints } = error.trouble;
  const outcome = timedOut ? "time-out" : "error";
  const trouble = { message: error.message, command, output: output || undefined };
  return withComplaints({ outcome, levels: [], ...trouble }, complaints, asked, known);
}

/** The judge refuses a log that makes no sense, such as one with a router outside the mesh. */
export function asNoResponse(error: unknown): unknown {
  return error instanceof InputError ? new NoResponse(`in the response: ${error.message}`) : error;
}

function resultAt(level: Level, judgement: Judgement): LevelResult {
  const violations = judgement.violations.filter(
    ({ rule }, at, all) => at < KEPT || all.findIndex((other) => other.rule === rule) === at,
  );
  return { level, ...judgement, violations };
}

function passed(levels: readonly LevelResult[], known: readonly KnownFailure[]): Assessment {
  const stale = known.find((entry) =>
    levels.some(
      ({ level, checked }) =>
        reaches(entry, level) && (!entry.rule || checked.includes(entry.rule)),
    ),
  );
  if (!stale) return { outcome: "pass", levels };
  const message = "it passes, but is listed as a known failure; remove or narrow the entry";
  return { outcome: "unexpected-pass", levels, message, reason: stale.reason };
}

/** A failure of the design that is no breach of one rule. */
function failedWhole(
  message: string,
  asked: readonly Level[],
  known: readonly KnownFailure[],
): Assessment {
  const excuse = known.find((entry) => !entry.rule && reaches(entry, asked[0]));
  return {
    outcome: excuse ? "known-failure" : "fail",
    levels: [],
    message,
    reason: excuse?.reason,
  };
}

function unknownStatus({ records }: Response): string {
  const last = records.at(-1);
  const after = last && "cycle" in last ? `cycle ${last.cycle}` : counted(records.length, "record");
  return `the design gave an unknown (x or z) value; its response stops after ${after}`;
}

function reaches(entry: KnownFailure, level: Level): boolean {
  return LEVELS.indexOf(entry.level ?? LEVELS[0]) <= LEVELS.indexOf(level);
}
