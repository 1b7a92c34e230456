import type { Estimate } from "../estimates/estimate.js";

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

/** How far our mean may lie from the paper's value, as a fraction of that value. */
const TOLERANCE = 0.1;
/** Percent. */
const EQUAL_WITHIN = 5;

export const VERDICT_RULE = [
  `Our figure agrees with a paper's if the paper's lies in our 95% interval, or our mean is within ${100 * TOLERANCE}% of it.`,
  "A change of one router against another is not reproduced unless our whole interval is on the paper's side of zero. If it is, the change is reproduced when the figures agree, and same direction when they do not.",
  "A level (a share, a load, an OOD) is reproduced when the figures agree, and otherwise not reproduced.",
  `"Equal" is reproduced when our whole interval lies within ${EQUAL_WITHIN}% of no difference; "better", with no amount stated, when it lies above zero.`,
];

/** See `VERDICT_RULE`. A figure with no interval stands for itself. */
export function verdictOn(claim: Claim, ours: Estimate): Verdict {
  const { mean } = ours;
  const [low, high] = [ours.low ?? mean, ours.high ?? mean];
  const only = (holds: boolean): Verdict => (holds ? "reproduced" : "not reproduced");
  if (claim.kind === "equal") return only(low >= -EQUAL_WITHIN && high <= EQUAL_WITHIN);
  if (claim.kind === "better") return only(low > 0);
  const { value } = claim;
  const agrees =
    (low <= value && value <= high) || Math.abs(mean - value) <= TOLERANCE * Math.abs(value);
  if (claim.kind === "level") return only(agrees);
  if (!(value > 0 ? low > 0 : high < 0)) return "not reproduced";
  return agrees ? "reproduced" : "same direction";
}
