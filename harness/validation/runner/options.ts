import { InputError } from "../../../spec-model/input-error.js";
import { LONGEST_TIMEOUT } from "../../formats/description/description.js";
import type { Declarations } from "../../../spec-model/conformance/declarations.js";
import type { Response } from "../../../spec-model/conformance/records.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import type { VectorFilter } from "../../formats/vectors/filter.js";
import type { Environment } from "../programs/process.js";
import type { VectorResult } from "./result.js";

export interface ValidateProgress {
  readonly stage: "build" | "run" | "diagnose";
  readonly done: number;
  readonly total: number;
  readonly failed: number;
}

/** `levels`, if given, are judged in place of the ones that the implementation claims. */
export interface ValidateOptions extends VectorFilter {
  /** A folder of vectors, or vectors already loaded. Default: the ones in the package. */
  readonly vectors?: string | readonly Vector[];
  /** A folder of responses to judge. No command is run. */
  readonly responses?: string;
  /** For responses with no description: what their stimuli were exported for. */
  readonly design?: Declarations;
  readonly protocol?: 1 | 2;
  readonly simulator?: string;
  /** Whether a rule that was not shown fails the run. */
  readonly strict?: boolean;
  /** Leave out the long vectors. */
  readonly quick?: boolean;
  /** Stop at the first failure. */
  readonly failFast?: boolean;
  /** Whether to run a few failed vectors again, to look for a missing declaration. Default: true. */
  readonly diagnose?: boolean;
  /** Vectors at a time. Default: one a core for a folder, and one for a model. */
  readonly jobs?: number;
  /** Seconds for one vector, and for one build command. */
  readonly timeout?: number;
  readonly buildTimeout?: number;
  /** A folder in which builds, stimuli and responses are kept. */
  readonly keep?: string;
  /** A folder for waveforms. */
  readonly waveform?: string;
  /** Where relative paths start. */
  readonly cwd?: string;
  readonly env?: Environment;
  readonly onProgress?: (progress: ValidateProgress) => void;
  /** Is told of each build as it starts. */
  readonly onBuild?: (what: string) => void;
  /**
   * Sees each response that was judged. The report does not keep them. Of a long vector it sees the
   * start, up to soon after a violation, or nothing if that start is long too.
   */
  readonly onResponse?: (result: VectorResult, vector: Vector, response: Response) => void;
}

export const MOST_JOBS = 256;

export function checkSeconds(flag: string, seconds: number | undefined): void {
  if (seconds === undefined || (seconds > 0 && seconds <= LONGEST_TIMEOUT)) return;
  throw new InputError(`${flag} must be above 0 and at most ${LONGEST_TIMEOUT} seconds`);
}
