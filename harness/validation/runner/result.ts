import type { Coverage } from "../../../spec-model/conformance/bins/bins.js";
import type { DeclarationKey } from "../../../spec-model/conformance/declarations.js";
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
  /** For a long vector: the command line that cuts its failure down to a few packets. */
  readonly shrink?: string;
  /** What the design itself reported as it ran: failed assertions and errors, and warnings. */
  readonly complaints?: readonly string[];
  readonly warnings?: readonly string[];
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
 * failed. `inconclusive`: no vector applied or worked, or one gave an error, a time-out or an
 * unexpected pass.
 */
export type Verdict =
  "conforms" | "partial" | "known-failures" | "inconclusive" | "does-not-conform";

/** One key of a description's `design`. */
export interface Declared {
  readonly key: DeclarationKey;
  readonly value: boolean | number | string;
  readonly rule: string;
  /** What was not tried because of it. */
  readonly notTried?: string;
}

/** How hard the meshes were tried: the most of each thing in any vector that was judged. */
export interface Scope {
  readonly largestMesh: string;
  readonly longestSides: readonly [x: number, y: number, z: number];
  readonly depth: number;
  readonly vcs: number;
  readonly packetFlits: number;
  readonly cycles: number;
  /** Delivered in all vectors together. */
  readonly flits: number;
  readonly sinkStalls: boolean;
  readonly sourcePauses: boolean;
  readonly resets: boolean;
  /** Under adaptive routing: the kinds of choice that no log showed. */
  readonly choicesNotSeen: readonly string[];
}

/** Numbers of vectors that apply and have no result, by the reason. */
export interface LeftOut {
  /** By `quick`. */
  readonly long: number;
  /** By `failFast`. */
  readonly afterFailure: number;
  /** Fitted or hard vectors that a folder of responses was not made for. */
  readonly notExported: number;
}

/** A line that the description may lack. It is never added for the user. */
export interface Hint {
  readonly evidence: string;
  /** The key of the description that it belongs under. */
  readonly under: "design" | "parameters";
  readonly add: string;
}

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
  /** These seven are absent from a report that the first release stored. */
  readonly protocol?: 1 | 2;
  readonly declared?: readonly Declared[];
  readonly leftOut?: LeftOut;
  readonly scope?: Scope;
  readonly coverage?: Coverage;
  readonly hints?: readonly Hint[];
  /** Remarks on the description. */
  readonly notices?: readonly string[];
  readonly rules: readonly RuleResult[];
  readonly results: readonly VectorResult[];
}
