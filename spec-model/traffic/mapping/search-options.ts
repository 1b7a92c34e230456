import { InputError, wholeNumber } from "../../input-error.js";
import { LIMITS } from "../../limits.js";

const MOST_EFFORT = 1000;

/** What steers a random search. The same options give the same result. */
export interface SearchOptions {
  /** Default: 1. */
  readonly seed?: number;
  /** Multiplies the length of the search. Default: 1, a few seconds. */
  readonly effort?: number;
}

export function resolveSearch({ seed = 1, effort = 1 }: SearchOptions): Required<SearchOptions> {
  if (!(effort > 0 && effort <= MOST_EFFORT)) {
    throw new InputError(`--effort must be above 0 and at most ${MOST_EFFORT}, not ${effort}`);
  }
  return { seed: wholeNumber("--seed", seed, 0, LIMITS.seed), effort };
}
