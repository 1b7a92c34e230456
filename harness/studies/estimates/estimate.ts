import jStat from "jstat";

/** A figure over several seeds. */
export interface Estimate {
  readonly mean: number;
  /** The 95% interval; null with one seed. */
  readonly low: number | null;
  readonly high: number | null;
  /** The extremes over single seeds. */
  readonly least: number;
  readonly most: number;
  readonly seeds: number;
}

/** The mean, with Student's t interval. */
export function meanOf(values: readonly number[]): Estimate {
  return estimate(jStat.mean(values), values, values);
}

/**
 * By how many percent the mean of `after` is above the mean of `before`, where the two are paired
 * by seed. The interval is the delta method's for a ratio of means. A mean of each seed's own
 * ratio would lean upwards when `before` is noisy, as a maximum is.
 */
export function increaseOf(before: readonly number[], after: readonly number[]): Estimate | null {
  const base = jStat.mean(before);
  if (base === 0) return null;
  const ratio = jStat.mean(after) / base;
  const residuals = after.map((value, seed) => (100 * (value - ratio * before[seed])) / base);
  const singles = after.map((value, seed) => 100 * (value / before[seed] - 1));
  return estimate(100 * (ratio - 1), residuals, singles.filter(Number.isFinite));
}

/** As `increaseOf`, with a fall counted positive. */
export function reductionOf(before: readonly number[], after: readonly number[]): Estimate | null {
  const increase = increaseOf(before, after);
  if (!increase) return null;
  const { mean, low, high, least, most, seeds } = increase;
  const bounds = { low: high === null ? null : 0 - high, high: low === null ? null : 0 - low };
  return { mean: 0 - mean, ...bounds, least: 0 - most, most: 0 - least, seeds };
}

function estimate(mean: number, scatter: readonly number[], singles: readonly number[]): Estimate {
  const seeds = scatter.length;
  const range = { least: Math.min(...singles), most: Math.max(...singles), seeds };
  if (seeds < 2) return { mean, low: null, high: null, ...range };
  const error = jStat.stdev(scatter, true) / Math.sqrt(seeds);
  const half = jStat.studentt.inv(0.975, seeds - 1) * error;
  return { mean, low: mean - half, high: mean + half, ...range };
}

/** Six significant digits: more than any run supports, and the same on every machine. */
export function rounded(value: number): number {
  return Number(value.toPrecision(6));
}

/** JSON for a report, with every fraction `rounded`. */
export function reportJson(report: object): string {
  const replacer = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isInteger(value) ? rounded(value) : value;
  return `${JSON.stringify(report, replacer, 2)}\n`;
}

/** `12.3 ± 0.4`: the mean, and half the width of its interval. */
export function describeEstimate(estimate: Estimate | null, places: number): string {
  if (estimate === null) return "-";
  const { mean, high } = estimate;
  const text = mean.toFixed(places).replace(/^-([0.]+)$/, "$1");
  return high === null ? text : `${text} ± ${(high - mean).toFixed(places)}`;
}
