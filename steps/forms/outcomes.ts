import assert from "node:assert/strict";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { expectCell } from "../support/cells.js";
import { named, rows, type Table } from "../support/parse.js";
import type { Delivery, Run } from "../support/run.js";
import { step } from "../support/step.js";
import { lazy } from "../support/subject.js";
import { trafficStatistics } from "../support/traffic-statistics.js";
import { Recorded } from "./offers.js";

const OF_DELIVERY: Readonly<Record<string, (delivery: Delivery, run: Run) => unknown>> = {
  arrival: ({ arrival }) => arrival,
  latency: ({ arrival, cycle }) => arrival - cycle,
  hops: ({ hops }) => hops,
  route: ({ packet }, { events }) =>
    events.flatMap((event) =>
      event.kind === "store" && event.flit === 0 && event.packet === packet ? event.node : [],
    ),
};

export const OUTCOME_STEPS = [
  step(
    "these packets arrive:",
    "Each arrives once. Columns: `packet`, and any of `arrival`, `latency`, `hops` and `route`: the routers that store its head.",
    (world, table: Table) => {
      for (const { packet, ...cells } of rows(table, ["packet", ...Object.keys(OF_DELIVERY)])) {
        const found = world.run.deliveries.filter((each) => world.nameOf(each.packet) === packet);
        expectCell(`the count of deliveries of ${packet}`, found.length, "1");
        for (const [column, cell] of Object.entries(cells)) {
          expectCell(`the ${column} of ${packet}`, OF_DELIVERY[column](found[0], world.run), cell);
        }
      }
    },
  ),
  step("the packets arrive in the order {names}", "No other arrives.", (world, names: string[]) => {
    assert.deepEqual(
      world.run.deliveries.map(({ packet }) => world.nameOf(packet)),
      names,
    );
  }),
  step(
    "all {number} arrive in the cycles recorded there",
    "Follows a recorded run.",
    (world, count: number) => {
      const { arrivals } = world.state(Recorded);
      const { deliveries } = world.run;
      assert.deepEqual([arrivals.size, deliveries.length], [count, count]);
      const actual = new Map(deliveries.map(({ packet, arrival }) => [packet, arrival]));
      for (const [packet, arrival] of arrivals) {
        expectCell(`the arrival of packet ${packet}`, actual.get(packet), String(arrival));
      }
    },
  ),
  step(
    "the run reports:",
    "A statistic is a path into the result of `simulate`, or under `traffic`: `flows`, `lengths`, `gaps` and `meanGap` between a node's packets, the share `followedInNextCycle` by another, `from.N.destinations`, `from.N.seqs`.",
    ({ run }, table: Table) => {
      const traffic = lazy(() =>
        trafficStatistics(run.packets, Mesh.parse(run.parameters.mesh).nodes),
      );
      for (const { statistic, value } of rows(table, ["statistic", "value"])) {
        const path = statistic.split(".");
        const report = path[0] === "traffic" ? { traffic: traffic() } : run.result;
        const actual = path.reduce<unknown>((parent, key) => {
          if (Array.isArray(parent) && key === "length") return parent.length;
          return named(key, (parent ?? {}) as Record<string, unknown>);
        }, report);
        expectCell(statistic, actual, value);
      }
    },
  ),
];
