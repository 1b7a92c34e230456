import { flagOf, InputError, wholeNumber } from "../input-error.js";
import { LIMITS } from "../limits.js";

/** VC-13: BookSim2's options for a VC router. One that is left out has its value in `UNTUNED`. */
export interface VcTuning {
  /** VC-14: the switch inputs of each input port. */
  readonly inputSpeedup?: number;
  /** VC-15: cycles that a router spends on routing a head. */
  readonly routingDelay?: number;
  /** VC-16: cycles that a router takes to count a credit. */
  readonly creditDelay?: number;
  /** VC-17: an output VC stays owned until its tail's credit is back. */
  readonly waitForTailCredit?: boolean;
  /** VC-18: steps of a router in each cycle of its links; it need not be whole. */
  readonly internalSpeedup?: number;
  /** VC-19: the flits in an output's FIFO that stop bids for it; 0 for no limit. */
  readonly outputBuffer?: number;
  /** VC-20: a head chooses its adaptive port once in each router. */
  readonly routeOnce?: boolean;
}

export const UNTUNED: Required<VcTuning> = {
  inputSpeedup: 1,
  routingDelay: 0,
  creditDelay: 0,
  waitForTailCredit: false,
  internalSpeedup: 1,
  outputBuffer: 0,
  routeOnce: false,
};

const TUNING_KEYS = Object.keys(UNTUNED) as readonly (keyof VcTuning)[];

const MOST_DELAY = 1024;
const MOST_INTERNAL_SPEEDUP = 16;

/** The options that differ from the default, and no other key. */
export function tuningOf(options: VcTuning): VcTuning {
  const given = TUNING_KEYS.filter((key) => (options[key] ?? UNTUNED[key]) !== UNTUNED[key]);
  return Object.fromEntries(given.map((key) => [key, options[key]]));
}

export function isTuned(options: VcTuning): boolean {
  return Object.keys(tuningOf(options)).length > 0;
}

/** `input-speedup 2`, `route-once`: each option that is not the default, as its flag is spelt. */
export function tuningInWords(options: VcTuning): string[] {
  return Object.entries(tuningOf(options)).map(([key, value]) =>
    value === true ? flagOf(key) : `${flagOf(key)} ${value}`,
  );
}

/** As `tuningOf`, but throws an InputError for a value out of range. */
export function resolveTuning(options: VcTuning): VcTuning {
  const tuning = tuningOf(options);
  const all = { ...UNTUNED, ...tuning };
  wholeNumber("--input-speedup", all.inputSpeedup, 1, LIMITS.vcs);
  wholeNumber("--routing-delay", all.routingDelay, 0, MOST_DELAY);
  wholeNumber("--credit-delay", all.creditDelay, 0, MOST_DELAY);
  wholeNumber("--output-buffer", all.outputBuffer, 0, LIMITS.depth);
  if (all.internalSpeedup >= 1 && all.internalSpeedup <= MOST_INTERNAL_SPEEDUP) return tuning;
  throw new InputError(
    `--internal-speedup must be from 1 to ${MOST_INTERNAL_SPEEDUP}, not ${all.internalSpeedup}`,
  );
}

/** Throws an InputError if any option is not the default. */
export function refuseTuning(options: VcTuning, where: string): void {
  const [first] = tuningInWords(options);
  if (first !== undefined) throw new InputError(`--${first} does not apply to ${where}`);
}
