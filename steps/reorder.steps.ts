import { Given, Then, When } from "@cucumber/cucumber";
import { expect } from "chai";
import type { StimulusRecord } from "../spec-model/conformance/records.js";
import { insertInOrder, insertInParallel, type Insertion } from "../spec-model/rules/reorder.js";
import { ask } from "./support/bench.js";
import { flowPacket, type FlowPacket } from "./support/flow-packet.js";
import { everyOrder } from "./support/orders.js";
import type { Run } from "./support/run.js";
import type { SpecWorld } from "./support/world.js";

class OneVc {
  router = "baseline";
  readonly records: StimulusRecord<"reorder">[] = [];
  /** By packet id. */
  readonly packets: { name: string; flits: number }[] = [];
  held = 0;

  push(name: string, flit: number, flits: number): void {
    if (flit === 0) this.packets.push({ name, flits });
    const packet = this.packets.length - 1;
    this.records.push({ kind: "push", packet, flit, flits, ...flowPacket(name) });
    this.held++;
  }

  pop(count: number): void {
    for (let left = count; left > 0; left--) this.records.push({ kind: "pop" });
    this.held -= count;
  }
}

/** Many series of packets, each put into a queue of its own. */
class Series {
  entered: FlowPacket[][] = [];

  queues(insert: Insertion): FlowPacket[][] {
    expect(this.entered.length, "series that entered").to.be.above(0);
    return this.entered.map((packets) => {
      const order = {
        flow: Int32Array.from(packets, ({ flow }) => flow),
        seq: Int32Array.from(packets, ({ seq }) => seq),
      };
      const queue = Int32Array.from(packets.keys());
      for (let count = 1; count <= packets.length; count++) insert(queue, count, order);
      return Array.from(queue, (handle) => packets[handle]);
    });
  }
}

Given("an empty first-in-first-out buffer", function (this: SpecWorld) {
  this.state(OneVc).router = "baseline";
});

Given("an empty order-aware buffer", function (this: SpecWorld) {
  this.state(OneVc).router = "dancerfly";
});

When("packet(s) {packets} enter(s)", function (this: SpecWorld, names: string[]) {
  for (const name of names) this.state(OneVc).push(name, 0, 1);
});

When(
  "flit(s) {numbers} of the {int}-flit packet {word} enter(s)",
  function (this: SpecWorld, entering: number[], flits: number, name: string) {
    for (const flit of entering) this.state(OneVc).push(name, flit, flits);
  },
);

When("{int} flit(s) leave(s)", function (this: SpecWorld, count: number) {
  this.state(OneVc).pop(count);
});

Then("the flits leave in the order {packets}", function (this: SpecWorld, expected: string[]) {
  const vc = this.state(OneVc);
  vc.pop(vc.held);
  const left = ask("reorder", { router: vc.router }, vc.records).map(({ packet, flit }) => {
    const { name, flits } = vc.packets[packet];
    return flits === 1 ? name : `${name}.${flit}`;
  });
  expect(left).to.deep.equal(expected);
});

When(
  "every series of {int} packets from {int} flows enters an order-aware buffer",
  function (this: SpecWorld, count: number, flows: number) {
    this.state(Series).entered = everyOrder(count).flatMap((order) =>
      Array.from({ length: flows ** count }, (_, digits) =>
        order.map((seq, place) => ({ flow: Math.floor(digits / flows ** place) % flows, seq })),
      ),
    );
  },
);

Then("each place holds the flow that it would hold without sorting", function (this: SpecWorld) {
  const series = this.state(Series);
  const moved = series
    .queues(insertInOrder)
    .find((queue, at) => queue.some(({ flow }, place) => flow !== series.entered[at][place].flow));
  expect(moved).to.equal(undefined);
});

Then("the parallel form gives the same queues", function (this: SpecWorld) {
  const looped = this.state(Series).queues(insertInOrder);
  const different = this.state(Series)
    .queues(insertInParallel)
    .find((queue, at) => queue.some((packet, place) => packet !== looped[at][place]));
  expect(different).to.equal(undefined);
});

Then("behind the head packet each flow is in order", function (this: SpecWorld) {
  const hasInversion = (queue: FlowPacket[]): boolean =>
    queue.some(({ flow, seq }, place) =>
      queue.slice(1, place).some((ahead) => ahead.flow === flow && ahead.seq > seq),
    );
  expect(this.state(Series).queues(insertInOrder).find(hasInversion)).to.equal(undefined);
});

Then(
  "each flow has its arrivals in the same cycles as before, in another order",
  function (this: SpecWorld) {
    const [before, after] = this.runs.slice(-2);
    const cycles = ({ deliveries }: Run): string[] =>
      deliveries.map(({ flow, arrival }) => `flow ${flow} in ${arrival}`).sort();
    const order = ({ deliveries }: Run): string => deliveries.map(({ packet }) => packet).join();
    expect(cycles(after)).to.deep.equal(cycles(before));
    expect(order(after)).not.to.equal(order(before));
  },
);
