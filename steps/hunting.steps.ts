import { Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { answer } from "../spec-model/conformance/answer.js";
import { judge } from "../spec-model/conformance/judge.js";
import {
  BLOCKS,
  fieldsOf,
  STIMULUS_KINDS,
  type Block,
  type Stimulus,
  type StimulusRecord,
} from "../spec-model/conformance/records.js";
import type { Level } from "../spec-model/conformance/verdict.js";
import { resolveNetwork } from "../spec-model/network/config.js";
import { number } from "./support/parse.js";
import type { SpecWorld } from "./support/world.js";

class BlockRun {
  stimulus!: Stimulus;
}

function expectNoBreach(stimulus: Stimulus, level: Level): void {
  const response = answer(stimulus);
  const vector = { id: "", levels: [], rules: [], catches: "", stimulus, golden: response.records };
  expect(response.records, "the answers").not.to.have.length(0);
  expect(judge(vector, response, level).violations).to.deep.equal([]);
}

Then("the run breaks no rule", function (this: SpecWorld) {
  const { parameters, packets, options } = this.run;
  const records = packets.map((packet) => ({ ...packet, kind: "packet" as const }));
  const { conditions } = options;
  expectNoBreach({ subject: "mesh", parameters, budget: Infinity, records, conditions }, "rules");
});

When("its {word} block is given:", function (this: SpecWorld, subject: Block, table: DataTable) {
  expect(subject).to.be.oneOf(BLOCKS);
  const records = table.hashes().map((row) => {
    const kind = row.kind as StimulusRecord["kind"];
    expect(kind).to.be.oneOf(STIMULUS_KINDS[subject]);
    const fields = fieldsOf(kind).map((field) => [field, number(row[field])]);
    return { kind, ...Object.fromEntries(fields) } as StimulusRecord;
  });
  const parameters = resolveNetwork(this.network);
  this.state(BlockRun).stimulus = { subject, parameters, budget: 0, records };
});

Then("the block breaks no rule", function (this: SpecWorld) {
  expectNoBreach(this.state(BlockRun).stimulus, "unit");
});
