import type { Declarations } from "./declarations.js";
import type { ResponseRecord, Stimulus } from "./records.js";

export const LEVELS = ["unit", "rules", "exact"] as const;
export type Level = (typeof LEVELS)[number];

/** One breach of one rule. */
export interface Violation {
  readonly rule: string;
  /** What happened, in words. */
  readonly message: string;
  readonly expected?: string;
  readonly actual?: string;
  readonly cycle?: number;
  readonly node?: number;
  readonly port?: number;
  readonly packet?: number;
  /** For a block: the index of the stimulus record that was answered wrongly. */
  readonly record?: number;
}

/** A rule that binds, but that the run could not show. */
export interface RuleNotShown {
  readonly rule: string;
  /** What would show it: kinds of event, or words such as `a refusal`. */
  readonly needs: readonly string[];
}

/** The kinds of choice that an adaptive routing can make, in words. */
export interface RoutingChoices {
  readonly seen: readonly string[];
  readonly notSeen: readonly string[];
}

export interface Judgement {
  /** In the order found, with a cause in place of its symptoms; after a hundred, only the first of each rule is kept. */
  readonly violations: readonly Violation[];
  readonly violationCount: number;
  /** The rules that were checked, the broken ones included. */
  readonly checked: readonly string[];
  /** If there are any, a pass is partial. */
  readonly notShown: readonly RuleNotShown[];
  /** For a mesh under `dyxy` or `footprint`. */
  readonly choices?: RoutingChoices;
}

/** A stimulus with the reference model's answer. */
export interface Vector {
  /** Permanent: `mesh/ipfbr/3x3/worms`. It starts with the subject. */
  readonly id: string;
  /** A block's: `unit`, and `exact` if it has state or ties. A mesh's: `rules`, and `exact` if it has a golden trace. */
  readonly levels: readonly Level[];
  /** The rules that it exercises. */
  readonly rules: readonly string[];
  /** The bug that it is meant to catch. */
  readonly catches: string;
  readonly stimulus: Stimulus;
  /** Empty for a mesh's vector that binds at `rules` only. */
  readonly golden: readonly ResponseRecord[];
  /** What the router declared, if anything. The stimulus is fitted to it, and it is judged by it. */
  readonly design?: Declarations;
}
