import { join } from "node:path";
import { Then, When } from "@cucumber/cucumber";
import { expect } from "chai";
import { readDeliveryTable } from "../harness/formats/logs/packet-table.js";
import { PACKAGE_ROOT } from "../harness/io/package-root.js";
import { resolveNetwork } from "../spec-model/network/config.js";
import { Mesh } from "../spec-model/rules/mesh.js";
import { list, options } from "./support/parse.js";
import { Run } from "./support/run.js";
import type { SpecWorld } from "./support/world.js";

class BookSimRun {
  /** By packet id. */
  readonly arrivals = new Map<number, number | null>();
}

async function offerRun(world: SpecWorld, name: string): Promise<void> {
  const file = join(PACKAGE_ROOT, "data", "booksim", `${name}.csv`);
  const { rows: packets } = await readDeliveryTable(file, Mesh.parse(world.network.mesh ?? ""));
  for (const { packet, arrival } of packets) world.state(BookSimRun).arrivals.set(packet, arrival);
  world.runs.push(new Run({ ...world.network, packets }));
}

When("the packets of BookSim2's run on that network are offered", function (this: SpecWorld) {
  const { mesh, vcs, depth } = this.network;
  return offerRun(this, `mesh${mesh}-vcs${vcs}-depth${depth}`);
});

When("the packets of BookSim2's run {string} are offered", function (this: SpecWorld, run: string) {
  return offerRun(this, `options/${run}`);
});

Then("all {int} arrive in the cycles that BookSim2 gave", function (this: SpecWorld, count) {
  const { arrivals } = this.state(BookSimRun);
  const actual = new Map(this.run.deliveries.map(({ packet, arrival }) => [packet, arrival]));
  expect([arrivals.size, this.run.deliveries.length]).to.deep.equal([count, count]);
  for (const [packet, arrival] of arrivals) {
    expect(actual.get(packet), `the arrival of packet ${packet}`).to.equal(arrival);
  }
});

Then("by default a(n) {router} network has {options}", (router: string, text: string) => {
  const known = list("mesh routing vcs depth transfer-cycles order-aware");
  expect(resolveNetwork({ router })).to.deep.equal({ router, ...options(text, known) });
});
