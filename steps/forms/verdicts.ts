import assert from "node:assert/strict";
import { answer } from "../../spec-model/conformance/judging/answer.js";
import { judge } from "../../spec-model/conformance/judging/judge.js";
import {
  BLOCKS,
  fieldsOf,
  STIMULUS_KINDS,
  type Response,
  type Stimulus,
  type StimulusRecord,
} from "../../spec-model/conformance/records.js";
import { resolveNetwork } from "../../spec-model/network/config.js";
import { EVENT_KINDS } from "../../spec-model/network/events.js";
import { payload } from "../../spec-model/network/packet.js";
import { list, number, oneOf, rows, type Table } from "../support/parse.js";
import type { Run } from "../support/run.js";
import { step } from "../support/step.js";

class Judged {
  block!: Stimulus;
  /** In place of the run's own. */
  log?: Pick<Response, "events" | "records" | "offers">;
}

const NO_VECTOR = { id: "", levels: [], rules: [], catches: "", golden: [] };

function stimulusOf({ parameters, packets, options: { conditions } }: Run): Stimulus {
  const records = packets.map((packet) => ({ ...packet, kind: "packet" as const }));
  return { subject: "mesh", parameters, budget: Infinity, records, conditions };
}

export const VERDICT_STEPS = [
  step(
    "its {word} block is given:",
    "A block's stimulus as `hunt` prints it: the protocol's records, with their `kind` and fields.",
    (world, name: string, table: Table) => {
      const subject = oneOf(name, BLOCKS);
      const kinds = STIMULUS_KINDS[subject];
      const records = rows(table, ["kind", ...kinds.flatMap(fieldsOf)]).map((row) => {
        const kind = oneOf(row.kind, kinds);
        const fields = fieldsOf(kind).map((field) => [field, number(row[field])]);
        return { kind, ...Object.fromEntries(fields) } as StimulusRecord;
      });
      const parameters = resolveNetwork(world.network);
      world.state(Judged).block = { subject, parameters, budget: 0, records };
    },
  ),
  step(
    "the {run|block} breaks no rule",
    "The reference answers that stimulus, and is judged at `rules` or `unit`.",
    (world, what: string) => {
      const stimulus = what === "run" ? stimulusOf(world.run) : world.state(Judged).block;
      const response = answer(stimulus);
      const vector = { ...NO_VECTOR, stimulus, golden: response.records };
      assert.ok(response.records.length > 0, "there is no answer");
      assert.deepEqual(judge(vector, response, what === "run" ? "rules" : "unit").violations, []);
    },
  ),
  step(
    "the sinks log this instead:",
    "Replaces the run's log, for the next step. An event is an `offer` or a `deliver`.",
    (world, table: Table) => {
      const events = rows(table, list("cycle event packet")).map((row) => {
        const [{ packet, dst }] = world.run.packets.filter(
          (each) => world.nameOf(each.packet) === row.packet,
        );
        const flit = { cycle: number(row.cycle), node: dst, packet, flit: 0 };
        return oneOf(row.event, ["offer", "deliver"]) === "offer"
          ? { kind: "offer" as const, ...flit }
          : { kind: "deliver" as const, ...flit, data: payload(packet, 0) };
      });
      world.state(Judged).log = {
        events: ["deliver"],
        records: events.filter((event) => event.kind === "deliver"),
        offers: events.filter((event) => event.kind === "offer"),
      };
    },
  ),
  step(
    "the run {keeps|breaks|does not try} {rule}",
    "Judges it as a vector made for that promise. No other rule is broken.",
    (world, outcome: string, rule: string) => {
      const { run, design } = world;
      const log = world.state(Judged).log ?? {
        events: EVENT_KINDS,
        records: run.events,
        offers: run.offers,
      };
      const { violations, checked } = judge(
        { ...NO_VECTOR, rules: [rule], stimulus: stimulusOf(run), design },
        { subject: "mesh", status: "done", ...log },
        "rules",
      );
      assert.deepEqual(
        violations.map((each) => each.rule),
        outcome === "breaks" ? [rule] : [],
      );
      const isTried = checked.includes(rule);
      assert.equal(isTried, outcome !== "does not try", `it is ${isTried ? "" : "not "}tried`);
    },
  ),
];
