import { Given, Then, When } from "@cucumber/cucumber";
import { expect } from "chai";
import { NetworkOod } from "../spec-model/analysis/network-ood.js";
import { oodByAlgorithm1, oodByFormula } from "../spec-model/rules/ood-published.js";
import { measureFlow, type FlowOod } from "../spec-model/rules/ood.js";
import { flowPacket } from "./support/flow-packet.js";
import { everyOrder } from "./support/orders.js";
import type { SpecWorld } from "./support/world.js";

const METHODS = { "the formula": oodByFormula, "Algorithm 1": oodByAlgorithm1 };

class Flow {
  /** Undefined if the numbers are ranked. */
  first: number | undefined;
  arrivals: number[] = [];
  /** By how much each wrong answer of a published method was too high. */
  errors: number[] = [];

  get measured(): FlowOod {
    return measureFlow(this.arrivals, this.first);
  }
}

Given("a flow numbered from {int}", function (this: SpecWorld, first: number) {
  this.state(Flow).first = first;
});

Given("a flow whose numbers are ranked", function (this: SpecWorld) {
  this.state(Flow).first = undefined;
});

When("its packets arrive as {numbers}", function (this: SpecWorld, arrivals: number[]) {
  this.state(Flow).arrivals = arrivals;
});

Then("the expected packet before each arrival is {numbers}", function (this: SpecWorld, values) {
  expect(this.state(Flow).measured.steps.map((step) => step.expected)).to.deep.equal(values);
});

Then("the occupancy after each arrival is {numbers}", function (this: SpecWorld, values) {
  expect(this.state(Flow).measured.steps.map((step) => step.occupancy)).to.deep.equal(values);
});

Then("the flow's OOD is {int}", function (this: SpecWorld, ood: number) {
  expect(this.state(Flow).measured.ood).to.equal(ood);
});

Then("the count of lost packets is {int}", function (this: SpecWorld, lost: number) {
  expect(this.state(Flow).measured.lost).to.equal(lost);
});

Then("the duplicates are {numbers}", function (this: SpecWorld, duplicates: number[]) {
  const { arrivals, measured } = this.state(Flow);
  expect(arrivals.filter((_, turn) => measured.steps[turn].duplicate)).to.deep.equal(duplicates);
  expect(measured.duplicates).to.equal(duplicates.length);
});

Then(
  "in every order of {int} packets, the occupancy counts those that came before a lower number",
  (count: number) => {
    for (const order of everyOrder(count)) {
      const counted = order.map((_, turn) => {
        const lowestToCome = Math.min(...order.slice(turn + 1));
        return order.slice(0, turn + 1).filter((seq) => seq > lowestToCome).length;
      });
      const measured = measureFlow(order, 0).steps.map((step) => step.occupancy);
      expect(measured.join(" "), order.join(" ")).to.equal(counted.join(" "));
    }
  },
);

for (const [name, method] of Object.entries(METHODS)) {
  Then(`${name} gives {int}`, function (this: SpecWorld, ood: number) {
    expect(method(this.state(Flow).arrivals)).to.equal(ood);
  });

  Then(
    `${name} is wrong on {int} of the {int} orders of {int} packets`,
    function (this: SpecWorld, wrong: number, orders: number, count: number) {
      const differences = everyOrder(count).map(
        (order) => method(order) - measureFlow(order, 0).ood,
      );
      const errors = differences.filter((difference) => difference !== 0);
      expect([errors.length, differences.length]).to.deep.equal([wrong, orders]);
      this.state(Flow).errors = errors;
    },
  );
}

Then("each wrong answer is one too high", function (this: SpecWorld) {
  expect([...new Set(this.state(Flow).errors)]).to.deep.equal([1]);
});

When("packets {packets} reach their sinks", function (this: SpecWorld, names: string[]) {
  for (const { flow, seq } of names.map(flowPacket)) this.state(NetworkOod).arrive(flow, seq);
});

Then(
  "the network's OOD is {int}, with a mean peak of {float}",
  function (this: SpecWorld, ood: number, meanPeak: number) {
    expect(this.state(NetworkOod).summary()).to.include({ ood, meanPeak });
  },
);

Then("the histogram of occupancy is {numbers}", function (this: SpecWorld, counts: number[]) {
  expect(this.state(NetworkOod).summary().occupancyHistogram).to.deep.equal(counts);
});
