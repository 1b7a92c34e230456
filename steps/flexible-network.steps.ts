import { Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import fc from "fast-check";
import type { Packet } from "../spec-model/network/packet.js";
import { L } from "../spec-model/rules/ports.js";
import { number, rows } from "./support/parse.js";
import { forAll } from "./support/property.js";
import { Run } from "./support/run.js";
import type { SpecWorld } from "./support/world.js";

/** Each row is a flow of one-flit packets, from cycle 0, `apart` cycles apart or all at once. */
When("these bursts are offered:", function (this: SpecWorld, table: DataTable) {
  const packets: Packet[] = [];
  rows(table, ["src", "dst", "packets", "apart"]).forEach((row, flow) => {
    const [src, dst, count, apart] = [row.src, row.dst, row.packets, row.apart ?? "0"].map(number);
    for (let seq = 0; seq < count; seq++) {
      packets.push({ packet: packets.length, cycle: seq * apart, src, dst, flits: 1, flow, seq });
    }
  });
  this.runs.push(new Run({ ...this.network, packets }));
});

Then(
  "one head is refused {int} times at port {port} of router {int}, and no other ever is",
  function (this: SpecWorld, refusals: number, port: number, node: number) {
    const blocks = this.run.events.filter((event) => event.kind === "block");
    expect(blocks).to.have.length(refusals);
    for (const block of blocks) expect(block).to.include({ node, port, packet: blocks[0].packet });
  },
);

Then(
  "a flit is stored in buffer L exactly when it comes from the source",
  function (this: SpecWorld) {
    const stores = this.run.events.filter((event) => event.kind === "store");
    const local = stores.filter(({ buffer }) => buffer === L);
    expect(local).to.deep.equal(stores.filter(({ port }) => port === L));
    expect(local.map(({ packet, node }) => `${packet} at ${node}`)).to.have.members(
      this.run.packets.map(({ packet, src }) => `${packet} at ${src}`),
    );
  },
);

/** The population standard deviation of percentages split between two groups, by weight. */
function deviation(first: number, weights: readonly number[]): number {
  const split = (total: number, group: readonly number[]): number[] =>
    group.map((weight) => (total * weight) / group.reduce((sum, each) => sum + each));
  const shares = [...split(first, weights.slice(0, 4)), ...split(100 - first, weights.slice(4))];
  return Math.hypot(...shares.map((share) => share - 100 / 6)) / Math.sqrt(6);
}

Then(
  "six shares, four of which add up to {float}%, deviate by at least {float} points, not {float}",
  function (four: number, least: number, published: number) {
    const even = deviation(four, [1, 1, 1, 1, 1, 1]);
    expect(even).to.be.within(least, least + 0.01);
    expect(even).to.be.above(published);
    const weights = fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 6, maxLength: 6 });
    forAll(100, weights, (uneven) => expect(deviation(four, uneven)).to.be.at.least(least));
  },
);
