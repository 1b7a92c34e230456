import { Given, Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { readPackets } from "./packet-table.js";
import { list, number, numbers, options, rows, yesOrNo } from "./parse.js";
import { Run } from "./run.js";
import type { SpecWorld } from "./world.js";

const NETWORK_OPTIONS = list(
  "routing vcs depth transfer-cycles timing order-aware input-speedup routing-delay credit-delay " +
    "wait-for-tail-credit internal-speedup output-buffer route-once",
);
const TRAFFIC_OPTIONS = list(
  "rate min-gap packet-flits flow-size include-self seed warmup cycles packets-per-node " +
    "hotspots burst-on burst-off burst-chance packet-lengths",
);

Given("a(n) {mesh} mesh of {router} routers", function (this: SpecWorld, mesh, router) {
  this.network = { mesh, router };
});

Given(
  "a(n) {mesh} mesh of {router} routers with {options}",
  function (this: SpecWorld, mesh: string, router: string, text: string) {
    this.network = { mesh, router, ...options(text, NETWORK_OPTIONS) };
  },
);

When("these packets are offered:", function (this: SpecWorld, table: DataTable) {
  this.runs.push(new Run({ ...this.network, packets: readPackets(table, this.packetNames) }));
});

When(
  "{word} traffic is offered with {options}",
  function (this: SpecWorld, traffic: string, text: string) {
    this.runs.push(new Run({ ...this.network, traffic, ...options(text, TRAFFIC_OPTIONS) }));
  },
);

When("the same is offered to {router} routers", function (this: SpecWorld, router: string) {
  this.runs.push(new Run({ ...this.run.options, router, orderAware: undefined }));
});

When(
  "the same is offered to {router} routers with {options}",
  function (this: SpecWorld, router: string, text: string) {
    const changed = { router, orderAware: undefined, ...options(text, NETWORK_OPTIONS) };
    this.runs.push(new Run({ ...this.run.options, ...changed }));
  },
);

Then("every packet is delivered", function (this: SpecWorld) {
  const ids = (packets: readonly { packet: number }[]): string =>
    packets
      .map(({ packet }) => packet)
      .sort((a, b) => a - b)
      .join(" ");
  expect(this.run.packets.length, "packets offered").to.be.above(0);
  expect(ids(this.run.deliveries)).to.equal(ids(this.run.packets));
});

Then("these packets arrive:", function (this: SpecWorld, table: DataTable) {
  for (const { packet, ...expected } of rows(table, ["packet", "arrival", "latency", "hops"])) {
    const found = this.run.deliveries.filter((each) => this.nameOf(each.packet) === packet);
    expect(found, `deliveries of packet ${packet}`).to.have.length(1);
    const [{ arrival, cycle, hops }] = found;
    const actual = { arrival: `${arrival}`, latency: `${arrival - cycle}`, hops: `${hops}` };
    expect(actual, `packet ${packet}`).to.include(expected);
  }
});

Then("the packets arrive in the order {names}", function (this: SpecWorld, names: string[]) {
  const arrived = this.run.deliveries.map(({ packet }) => this.nameOf(packet));
  expect(arrived).to.deep.equal(names);
});

Then("the run reports:", function (this: SpecWorld, table: DataTable) {
  for (const { statistic, value } of rows(table, ["statistic", "value"])) {
    const actual = statistic.split(".").reduce<unknown>((parent, key) => {
      expect(parent, statistic).to.have.property(key);
      return (parent as Record<string, unknown>)[key];
    }, this.run.result);
    expectValue(statistic, actual, value);
  }
});

/** `text` is `3`, `0.5 ± 0.01`, `above 3`, `below 3`, `yes`, `no`, `none` or a list of numbers. */
export function expectValue(what: string, actual: unknown, text: string): void {
  const [first, second, third] = text.split(" ");
  if (first === "above") expect(actual, what).to.be.above(number(second));
  else if (first === "below") expect(actual, what).to.be.below(number(second));
  else if (second === "±") expect(actual, what).to.be.closeTo(number(first), number(third));
  else if (typeof actual === "boolean") expect(actual, what).to.equal(yesOrNo(text));
  else if (Array.isArray(actual)) expect(actual, what).to.deep.equal(numbers(text));
  else if (text === "none") expect(actual, what).to.equal(null);
  else expect(actual, what).to.be.closeTo(number(text), 1e-9);
}
