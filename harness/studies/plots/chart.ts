import type { Estimate } from "../estimates/estimate.js";

export interface Datum {
  /** The title of the panel that it is drawn in. */
  readonly panel: string;
  readonly series: string;
  /** A number for curves; a category for bars. */
  readonly x: number | string;
  /** Null leaves it out. */
  readonly y: Estimate | null;
  /** For bars: a paper's value, drawn as a mark beside ours. */
  readonly stated?: number;
}

/** A plot as data. Panels, series and categories keep the order in which they first appear. */
export interface Chart {
  readonly file: string;
  readonly title: string;
  /** Curves have bands, and bars have whiskers, for the 95% interval. */
  readonly kind: "curves" | "bars";
  readonly xTitle: string;
  readonly yTitle: string;
  readonly logarithmic?: boolean;
  /** Colours to skip, so that a router keeps its own in a plot that lacks the first. */
  readonly firstColour?: number;
  readonly data: readonly Datum[];
  /** For curves: the load at which each saturates, drawn as a dashed line. */
  readonly saturation?: readonly Pick<Datum, "panel" | "series" | "x">[];
}
