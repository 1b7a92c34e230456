import type { Subject } from "../../../spec-model/conformance/records.js";
import type { Judgement, Level, Violation } from "../../../spec-model/conformance/verdict.js";
import type { NetworkConfig } from "../../../spec-model/network/config.js";
import type { AnyRecord } from "../../formats/protocol/rows.js";

export const REPORT_FORMAT = { format: "nocspec-report", version: 1 } as const;

export const OUTCOMES = [
  "pass",
  "fail",
  "error",
  "time-out",
  "unexpected-pass",
  "known-failure",
  "not-applicable",
] as const;
export type Outcome = (typeof OUTCOMES)[number];

/** Whether an outcome counts against the implementation. */
export function isFailure(outcome: Outcome): boolean {
  return outcome !== "pass" && outcome !== "known-failure" && outcome !== "not-applicable";
}

/** Of the violations, it keeps the first ten and the first of each rule. */
export interface LevelResult extends Judgement {
  readonly level: Level;
}

/** The lowest level that a vector failed. Those above it fail for the same cause. */
export function failedLevel(levels: readonly LevelResult[]): LevelResult | undefined {
  return levels.find(({ violationCount }) => violationCount > 0);
}

/** What became of one vector. */
export interface VectorResult {
  readonly id: string;
  readonly subject: Subject;
  readonly parameters: NetworkConfig;
  /** The number of records in its stimulus. */
  readonly count: number;
  readonly catches: string;
  readonly outcome: Outcome;
  /** Its judgement at each level, lowest first. None if there was no response to judge. */
  readonly levels: readonly LevelResult[];
  /** The first violation at the lowest level that failed, leaving out excused ones if it can. */
  readonly violation?: Violation;
  /** The records that led to that violation. */
  readonly leadUp?: readonly AnyRecord[];
  /** What went wrong, where no rule can be named. If no vector applies, why the nearest does not. */
  readonly message?: string;
  /** The description's reason, for a known failure or an unexpected pass. */
  readonly reason?: string;
  /** For an error or a time-out: what the smoke check says of the adapter. */
  readonly adapter?: "works" | "broken";
  /** The command that went wrong, and what it printed. */
  readonly command?: string;
  readonly output?: string;
  /** The command line that runs this vector alone. */
  readonly rerun?: string;
  /** The waveforms written, if any were asked for. */
  readonly waveforms?: readonly string[];
}

/** What the run showed of one rule. */
export interface RuleResult {
  readonly rule: string;
  readonly title: string;
  /** `not-shown` if any log was too thin to show it, whatever the others showed. */
  readonly status: "pass" | "fail" | "known-failure" | "not-shown";
  /** Numbers of vectors. */
  readonly checked: number;
  readonly broken: number;
  readonly notShown: number;
  /** The kinds of event that would show it. */
  readonly needs: readonly string[];
}

/**
 * `partial`: nothing failed, but some rules were not shown. `known-failures`: only excused vectors
 * failed. `inconclusive`: no vector applied, or one gave an error, a time-out or an unexpected pass.
 */
export type Verdict =
  "conforms" | "partial" | "known-failures" | "inconclusive" | "does-not-conform";

export interface Report {
  readonly format: typeof REPORT_FORMAT.format;
  readonly version: typeof REPORT_FORMAT.version;
  readonly name: string;
  readonly simulator?: string;
  /** The levels at which any vector was to be judged. */
  readonly levels: readonly Level[];
  readonly verdict: Verdict;
  /** Whether the command line exits 0. */
  readonly ok: boolean;
  readonly passed: number;
  /** Failures, errors, time-outs and unexpected passes. */
  readonly failed: number;
  readonly counts: Readonly<Record<Outcome, number>>;
  /** Vectors that the filters left out. They have no result. */
  readonly filteredOut: number;
  readonly rules: readonly RuleResult[];
  readonly results: readonly VectorResult[];
}
