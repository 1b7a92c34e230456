import { join } from "node:path";
import { Then } from "@cucumber/cucumber";
import { expect } from "chai";
import { readDeliveryTable } from "../harness/formats/logs/packet-table.js";
import { PACKAGE_ROOT } from "../harness/io/package-root.js";
import { Mesh } from "../spec-model/rules/mesh.js";
import { expectValue } from "./support/network.steps.js";
import { Run } from "./support/run.js";
import type { SpecWorld } from "./support/world.js";

Then(
  "the {int} packets of {string} arrive as recorded there",
  async function (this: SpecWorld, count: number, file: string) {
    const mesh = Mesh.parse(this.network.mesh ?? "");
    const { rows } = await readDeliveryTable(join(PACKAGE_ROOT, "data", file), mesh);
    const { deliveries } = new Run({ ...this.network, packets: rows });
    const arrivals = new Map(deliveries.map(({ packet, arrival }) => [packet, arrival]));
    expect(rows).to.have.length(count);
    for (const { packet, arrival } of rows) {
      expect(arrivals.get(packet), `the arrival of packet ${packet}`).to.equal(arrival);
    }
  },
);

Then("both runs have the same events", function (this: SpecWorld) {
  const [first, second] = this.runs;
  expect(first.events.length).to.be.above(0);
  expect(second.events).to.deep.equal(first.events);
});

Then(
  "the gaps between a node's packets are {numbers}, with a mean of {}",
  function (this: SpecWorld, expected: number[], mean: string) {
    const latest = new Map<number, number>();
    const gaps = this.run.packets.flatMap(({ src, cycle }) => {
      const before = latest.get(src);
      latest.set(src, cycle);
      return before === undefined ? [] : [cycle - before];
    });
    expect([...new Set(gaps)]).to.have.members(expected);
    expectValue("the mean gap", gaps.reduce((sum, gap) => sum + gap) / gaps.length, mean);
  },
);
