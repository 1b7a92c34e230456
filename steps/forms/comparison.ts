import assert from "node:assert/strict";
import { meanOf } from "../../harness/studies/estimates/estimate.js";
import { measurePoint, type Measures, type Point } from "../../harness/studies/sweep/point.js";
import { expectCell } from "../support/cells.js";
import {
  list,
  named,
  options,
  range,
  rows,
  settings,
  type Row,
  type Table,
} from "../support/parse.js";
import { step } from "../support/step.js";

const OPTIONS = list(
  "traffic rate min-gap flow-size warmup cycles packets-per-node order-aware routing",
);

const STATISTICS: Readonly<Record<string, (run: Measures) => number | null>> = {
  ood: (run) => run.ood,
  "mean peak": (run) => run.meanPeak,
  latency: (run) => run.averageLatency,
  "accepted rate": (run) => run.acceptedRate,
  "node throughput": (run) => run.nodeThroughput,
  blockings: (run) => run.blockings,
  "stored first": (run) => run.entryPosition[0],
  "stored last": (run) => run.entryPosition[run.entryPosition.length - 1],
  "share of E and W": ({ bufferShare }) => bufferShare.E + bufferShare.W,
};

/** The same packets, seed by seed, for whichever routers a table names. */
class Comparison {
  setup: Partial<Point> = {};
  seeds = 0;
  private readonly runs = new Map<string, Measures[]>();

  /** `routers` is `mffbr`, or `mffbr with rate 0.2`. */
  values(statistic: string, routers: string): number[] {
    const [router, changes] = routers.split(" with ");
    const point = {
      ...this.setup,
      router,
      ...(changes && settings(options(changes), OPTIONS)),
    } as Point;
    const runs =
      this.runs.get(routers) ??
      range(this.seeds).map((seed) => measurePoint({ ...point, seed: seed + 1 }));
    this.runs.set(routers, runs);
    return runs.map((run) => named(statistic, STATISTICS)(run) ?? NaN);
  }
}

export const COMPARISON_STEPS = [
  step(
    "{word} traffic is offered on {number} seeds with {options}",
    "The same packets for each router that the next step names.",
    (world, traffic: string, seeds: number, given: Row) => {
      const setup = { ...world.network, traffic, ...settings(given, OPTIONS) };
      Object.assign(world.state(Comparison), { setup, seeds });
    },
  ),
  step(
    "with 95% confidence:",
    `In each row a \`statistic\` \`of\` one router \`is\` lower, higher or within N% \`against\` another. Statistics: ${Object.keys(STATISTICS).join(", ")}.`,
    (world, table: Table) => {
      const comparison = world.state(Comparison);
      for (const row of rows(table, ["statistic", "of", "is", "against"])) {
        const [ours, theirs] = [row.of, row.against].map((of) =>
          comparison.values(row.statistic, of),
        );
        const { low, high } = meanOf(ours.map((value, seed) => value - theirs[seed]));
        const what = `a bound on the difference in ${row.statistic} of ${row.of} from ${row.against}`;
        assert.match(row.is, /^(lower|higher|within \d+%)$/);
        if (row.is === "lower") expectCell(what, high, "below 0");
        else if (row.is === "higher") expectCell(what, low, "above 0");
        else {
          const margin = (parseInt(row.is.split(" ")[1]) / 100) * meanOf(theirs).mean;
          for (const bound of [low, high]) expectCell(what, bound, `0 ± ${margin}`);
        }
      }
    },
  ),
];
