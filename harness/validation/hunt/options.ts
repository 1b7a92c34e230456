import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import { allRules } from "../../formats/rules/rules.js";
import type { Reply } from "../programs/adapter.js";
import { checkSeconds, type ValidateOptions } from "../runner/options.js";
import type { HuntProgress } from "./result.js";

export const DEFAULT_SECONDS = 60;

type Shared =
  "simulator" | "jobs" | "timeout" | "buildTimeout" | "cwd" | "env" | "routers" | "onBuild";

export interface HuntOptions extends Pick<ValidateOptions, Shared> {
  /** At most one of these two limits the search. Shrinking has a budget of its own. */
  readonly runs?: number;
  readonly seconds?: number;
  /** Default: 1. */
  readonly seed?: number;
  readonly subjects?: readonly string[];
  /** Rules, or kinds such as `assertion`, whose failures are known already and passed over. */
  readonly except?: readonly string[];
  /** Search nothing; shrink the failure of the vector with this id. */
  readonly shrink?: string;
  /** Ends the hunt early, with what it has found. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: HuntProgress) => void;
  /** Sees the response to the vector that is reported, if it is not a long one. */
  readonly onResponse?: (response: Reply) => void;
  /** @internal For the measurement of whether guidance pays. */
  readonly guided?: boolean;
  /** @internal */
  readonly shrinks?: boolean;
}

export function checkLimits({
  runs,
  seconds,
  seed,
  shrink,
  except = [],
  ...more
}: HuntOptions): void {
  const given = Object.entries({ runs, seconds, shrink }).filter(
    ([, value]) => value !== undefined,
  );
  if (given.length > 1) throw new InputError(`give --${given[0][0]} or --${given[1][0]}, not both`);
  if (runs !== undefined) wholeNumber("--runs", runs, 1, LIMITS.cycle);
  if (seed !== undefined) wholeNumber("--seed", seed, 0, LIMITS.seed);
  checkSeconds("--seconds", seconds);
  checkSeconds("--timeout", more.timeout);
  checkSeconds("--build-timeout", more.buildTimeout);
  const kinds = ["assertion", "unknown-value", "crash", "hang"];
  for (const name of except) {
    if (allRules().some(({ id }) => id === name) || kinds.includes(name)) continue;
    throw new InputError(`--except takes a rule's id or one of ${kinds.join(", ")}, not "${name}"`);
  }
}
