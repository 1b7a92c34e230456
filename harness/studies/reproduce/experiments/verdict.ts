import type { Estimate } from "../../estimates/estimate.js";

export const VERDICTS = ["reproduced", "same direction", "not reproduced"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** What a paper states. */
export type Claim =
  /** One router against another, in percent. */
  | { readonly kind: "change"; readonly value: number }
  /** A figure of one router: a share, a load, an OOD. */
  | { readonly kind: "level"; readonly value: number }
  /** Two routers do not differ. Ours is their difference in percent. */
  | { readonly kind: "equal" }
  /** One router beats another, by no stated amount. Ours is positive if it does. */
  | { readonly kind: "better" };

/** The figures of other rows that a verdict depends on; see `Question`. */
export interface Guards {
  readonly trend?: Estimate | null;
  readonly control?: Estimate | null;
}

export interface Ruling {
  readonly verdict: Verdict;
  /** Why figures that agree are not called reproduced. */
  readonly caveat?: string;
}

/** How far our mean may lie from the paper's value, as a fraction of that value. */
const TOLERANCE = 0.1;
/** Percent. */
const EQUAL_WITHIN = 5;

export const VERDICT_RULE = [
  `Our figure agrees with a paper's if the paper's lies in our 95% interval, or our mean is within ${100 * TOLERANCE}% of it.`,
  `Agreement does not count if our interval is wider than the effect (for a change, the lesser of the two figures; for a level, ±${100 * TOLERANCE}%), if the figure is one of a series whose trend runs against the paper's, or if the conventional router gives a figure that agrees with ours too.`,
  "A change of one router against another is not reproduced unless our whole interval is on the paper's side of zero. If it is, the change is reproduced when the figures agree, and same direction when they do not.",
  "A level (a share, a load, an OOD) is reproduced when the figures agree, and otherwise not reproduced.",
  `"Equal" is reproduced when our whole interval lies within ${EQUAL_WITHIN}% of no difference; "better", with no amount stated, when it lies above zero.`,
  "A measurement is counted once. A row that repeats another, or follows from others, is shown and has no verdict.",
];

/** See `VERDICT_RULE`. */
export function rulingOn(claim: Claim, ours: Estimate, guards: Guards = {}): Ruling {
  const [low, high] = boundsOf(ours);
  const only = (holds: boolean): Ruling => ({ verdict: holds ? "reproduced" : "not reproduced" });
  if (claim.kind === "equal") return only(low >= -EQUAL_WITHIN && high <= EQUAL_WITHIN);
  if (claim.kind === "better") return only(low > 0);
  const { kind, value } = claim;
  if (kind === "change" && !(value > 0 ? low > 0 : high < 0)) return only(false);
  const otherwise = kind === "change" ? "same direction" : "not reproduced";
  if (!agrees(value, ours)) return { verdict: otherwise };
  const effect =
    kind === "level" ? 2 * TOLERANCE * value : Math.min(Math.abs(value), Math.abs(ours.mean));
  const caveat = caveatOn(effect, ours, guards);
  return caveat ? { verdict: otherwise, caveat } : only(true);
}

/** A figure with no interval stands for itself. */
function boundsOf({ mean, low, high }: Estimate): [number, number] {
  return [low ?? mean, high ?? mean];
}

function agrees(value: number, ours: Estimate): boolean {
  const [low, high] = boundsOf(ours);
  if (low <= value && value <= high) return true;
  return Math.abs(ours.mean - value) <= TOLERANCE * Math.abs(value);
}

function caveatOn(effect: number, ours: Estimate, { trend, control }: Guards): string | undefined {
  const [low, high] = boundsOf(ours);
  if (trend && trend.mean < 0) return "the trend is the opposite";
  if (control && agrees(control.mean, ours)) return "the conventional router does as well";
  return high - low > effect ? "the interval is wider than the effect" : undefined;
}
