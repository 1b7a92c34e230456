import { Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { meanOf } from "../harness/studies/estimates/estimate.js";
import { measurePoint, type Measures, type Point } from "../harness/studies/sweep/point.js";
import { list, options, rows } from "./support/parse.js";
import type { SpecWorld } from "./support/world.js";

const OPTIONS = list("traffic rate flow-size warmup cycles packets-per-node order-aware routing");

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
    expect(STATISTICS, "the statistics").to.have.property(statistic);
    const [router, changes] = routers.split(" with ");
    const point = { ...this.setup, router, ...(changes && options(changes, OPTIONS)) } as Point;
    const runs =
      this.runs.get(routers) ??
      Array.from({ length: this.seeds }, (_, seed) => measurePoint({ ...point, seed: seed + 1 }));
    this.runs.set(routers, runs);
    return runs.map((run) => STATISTICS[statistic](run) ?? NaN);
  }
}

When(
  "{word} traffic is offered on {int} seeds with {options}",
  function (this: SpecWorld, traffic: string, seeds: number, text: string) {
    const setup = { ...this.network, traffic, ...options(text, OPTIONS) };
    Object.assign(this.state(Comparison), { setup, seeds });
  },
);

Then("with 95% confidence:", function (this: SpecWorld, table: DataTable) {
  const comparison = this.state(Comparison);
  for (const row of rows(table, ["statistic", "of", "is", "against"])) {
    const [ours, theirs] = [row.of, row.against].map((of) => comparison.values(row.statistic, of));
    const { low, high } = meanOf(ours.map((value, seed) => value - theirs[seed]));
    const what = `the difference in ${row.statistic} of ${row.of} from ${row.against}`;
    expect(row.is).to.match(/^(lower|higher|within \d+%)$/);
    if (row.is === "lower") expect(high, what).to.be.below(0);
    else if (row.is === "higher") expect(low, what).to.be.above(0);
    else {
      const margin = (parseInt(row.is.split(" ")[1]) / 100) * meanOf(theirs).mean;
      for (const bound of [low, high]) expect(bound, what).to.be.within(-margin, margin);
    }
  }
});
