import type { Coverage } from "../../../spec-model/conformance/bins/bins.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import type { Reply } from "../programs/adapter.js";
import type { Declared, VectorResult } from "../runner/result.js";

export const HUNT_FORMAT = { format: "nocspec-hunt", version: 1 } as const;

export interface HuntFailure {
  /** The rule that is broken; or `assertion`, `unknown-value`, `crash`, `hang` or `build`. */
  readonly rule: string;
  /** The packets that are left after shrinking; for a block, its heads, bids or arrivals. */
  readonly packets: number;
  readonly packetsAtFirst: number;
  /** The run that failed, from 1; 0 for a vector that was given to shrink. */
  readonly run: number;
  /** False if it did not fail the same way when it was run again. It is then not shrunk. */
  readonly repeats: boolean;
  /** Whether shrinking came to its end, and was not stopped by its budget or an interruption. */
  readonly isSmallest: boolean;
  /** Whether the description can write a waveform of it. */
  readonly hasWaveform: boolean;
  readonly result: VectorResult;
  readonly vector: Vector;
  /** The vector as a scenario that the specification's steps can run. */
  readonly scenario: string;
}

export interface HuntReport {
  readonly format: typeof HUNT_FORMAT.format;
  readonly version: typeof HUNT_FORMAT.version;
  readonly name: string;
  readonly simulator?: string;
  readonly declared: readonly Declared[];
  readonly seed: number;
  readonly runs: number;
  /** Runs that failed only as `except` allows. */
  readonly excepted: number;
  readonly coverage: Coverage;
  readonly failure: HuntFailure | null;
}

export interface HuntProgress {
  readonly stage: "search" | "shrink";
  readonly runs: number;
  readonly coverage: Pick<Coverage, "hit" | "total">;
  /** While shrinking: what is left. */
  readonly packets?: number;
}

/** A vector that failed, and how. */
export interface Caught {
  readonly vector: Vector;
  /** The index of the part that takes it. */
  readonly part: number;
  readonly rule: string;
  /** What must stay the same as it shrinks: the rule, or the error's words. */
  readonly sign: string;
  readonly result: VectorResult;
  readonly response?: Reply;
}
