import { Then, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { judge } from "../spec-model/conformance/judge.js";
import type { Response } from "../spec-model/conformance/records.js";
import { EVENT_KINDS } from "../spec-model/network/events.js";
import { payload } from "../spec-model/network/packet.js";
import { list, number, rows } from "./support/parse.js";
import type { SpecWorld } from "./support/world.js";

type Log = Pick<Response, "events" | "records" | "offers">;

/** Judges a log of the latest run's packets, as that of a vector made for the promise. */
function expectOutcome(world: SpecWorld, log: Log, outcome: string, rule: string): void {
  const { parameters, packets, options } = world.run;
  const records = packets.map((packet) => ({ ...packet, kind: "packet" as const }));
  const { conditions } = options;
  const stimulus = { subject: "mesh" as const, parameters, budget: Infinity, records, conditions };
  const { violations, checked } = judge(
    { id: "", levels: [], rules: [rule], catches: "", stimulus, golden: [], design: world.design },
    { subject: "mesh", status: "done", ...log },
    "rules",
  );
  expect(violations.map((each) => each.rule)).to.deep.equal(outcome === "breaks" ? [rule] : []);
  expect(checked.includes(rule), "it is tried").to.equal(outcome !== "does not try");
}

Then(
  /^the run (keeps|breaks|does not try) (PROMISE-\d+)$/,
  function (this: SpecWorld, outcome: string, rule: string) {
    const { events: records, offers } = this.run;
    expectOutcome(this, { events: EVENT_KINDS, records, offers }, outcome, rule);
  },
);

Then(
  /^this log of its sink (keeps|breaks) (PROMISE-\d+):$/,
  function (this: SpecWorld, outcome: string, rule: string, table: DataTable) {
    const lines = rows(table, list("cycle event packet")).map((row) => {
      const sent = this.run.packets.filter(({ packet }) => this.nameOf(packet) === row.packet);
      const [{ packet, dst }] = sent;
      return { is: row.event, flit: { cycle: number(row.cycle), node: dst, packet, flit: 0 } };
    });
    const offers = lines.flatMap(({ is, flit }) =>
      is === "offer" ? [{ kind: "offer" as const, ...flit }] : [],
    );
    const records = lines.flatMap(({ is, flit }) =>
      is === "deliver"
        ? [{ kind: "deliver" as const, ...flit, data: payload(flit.packet, 0) }]
        : [],
    );
    expectOutcome(this, { events: ["deliver"], records, offers }, outcome, rule);
  },
);
