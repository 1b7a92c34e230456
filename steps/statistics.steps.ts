import { Given, Then, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { describeDeadlock } from "../spec-model/analysis/stuck.js";
import { networkFrom, REFERENCE } from "../spec-model/conformance/parts.js";
import { PORT_NAMES } from "../spec-model/rules/ports.js";
import type { SpecWorld } from "./support/world.js";

Given(
  "each router puts every packet from a neighbour in buffer {port}",
  function (this: SpecWorld, buffer: number) {
    const restrictions = { [PORT_NAMES[buffer]]: PORT_NAMES };
    const network = networkFrom({
      ...REFERENCE,
      flexibleRules: (config) => ({ ...REFERENCE.flexibleRules(config), restrictions }),
    });
    this.network = { ...this.network, network };
  },
);

Then(
  "of {int} links exactly these have a load:",
  function (this: SpecWorld, links: number, table: DataTable) {
    const { linkLoad } = this.run.result;
    expect(linkLoad).to.have.length(links);
    const loaded = linkLoad
      .filter(({ load }) => load !== 0)
      .map(({ node, port, load }) => ({ router: `${node}`, port, load: `${load}` }));
    expect(loaded).to.deep.equal(table.hashes());
  },
);

Then("the run explains its deadlock:", function (this: SpecWorld, lines: string) {
  const { deadlock } = this.run.result;
  expect(deadlock && describeDeadlock(deadlock).join("\n")).to.equal(lines);
});
