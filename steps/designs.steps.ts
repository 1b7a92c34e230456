import { Given, Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { meshVector } from "../spec-model/conformance/corpus/mesh-vector.js";
import {
  checkDeclarations,
  DECLARATION_KEYS,
  refusalOf,
} from "../spec-model/conformance/declarations.js";
import { fitVector } from "../spec-model/conformance/fitting/fit-vector.js";
import { nearestNetwork, type Parameters } from "../spec-model/conformance/fitting/sizes.js";
import { targetOf } from "../spec-model/conformance/fitting/target.js";
import type { Vector } from "../spec-model/conformance/verdict.js";
import { resolveNetwork } from "../spec-model/network/config.js";
import { readPackets } from "./support/packet-table.js";
import { list, number, options, rows } from "./support/parse.js";
import type { SpecWorld } from "./support/world.js";

const FLAGS = DECLARATION_KEYS.map((key) => key.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`));

class Fitting {
  vector!: Vector;
}

Given("the design declares {options}", function (this: SpecWorld, text: string) {
  this.design = checkDeclarations(options(text, FLAGS));
});

Then(/^the declaration is (accepted|refused)$/, function (this: SpecWorld, outcome: string) {
  const refusal = refusalOf(resolveNetwork(this.network), this.design);
  expect(refusal === undefined ? "accepted" : "refused", refusal).to.equal(outcome);
});

When("these packets are fitted:", function (this: SpecWorld, table: DataTable) {
  const { conditions } = this.network;
  const config = resolveNetwork(this.network);
  const packets = readPackets(table, this.packetNames);
  const stored = meshVector("example", config, { rules: [], catches: "" }, packets);
  const vector = { ...stored, stimulus: { ...stored.stimulus, conditions } };
  this.state(Fitting).vector = fitVector(vector, targetOf(config, this.design, conditions ? 2 : 1));
});

Then("they become:", function (this: SpecWorld, table: DataTable) {
  const { records } = this.state(Fitting).vector.stimulus;
  const expected = rows(table, list("cycle src dst flits flow seq"));
  expect(records).to.have.length(expected.length);
  expected.forEach((row, at) => {
    const cells = Object.entries(row).map(([key, text]) => [key, number(text)]);
    expect(records[at], `packet ${at}`).to.include(Object.fromEntries(cells));
  });
});

Then(/^the vector binds at (rules|rules and exact)$/, function (this: SpecWorld, levels: string) {
  expect(this.state(Fitting).vector.levels).to.deep.equal(list(levels));
});

When(/^it is fitted to the parameters (\{.*\})$/, function (this: SpecWorld, json: string) {
  this.network = { ...nearestNetwork(JSON.parse(json) as Parameters, this.network) };
});

Then("the network has {options}", function (this: SpecWorld, text: string) {
  expect(this.network).to.include(options(text, list("mesh vcs depth")));
});
