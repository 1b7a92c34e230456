import { Then } from "@cucumber/cucumber";
import { expect } from "chai";
import fc from "fast-check";
import type { SimulateOptions } from "../spec-model/analysis/simulate.js";
import { promisesOrder, type NetworkOptions } from "../spec-model/network/config.js";
import { EVENT_KINDS, type EventKind, type TraceEvent } from "../spec-model/network/events.js";
import { payload } from "../spec-model/network/packet.js";
import { check } from "./delivery.steps.js";
import { forAll } from "./support/property.js";
import { Run } from "./support/run.js";

function from(min: number, max: number): fc.Arbitrary<number> {
  return fc.noBias(fc.integer({ min, max }));
}

function oneOf<Item>(...items: Item[]): fc.Arbitrary<Item> {
  return fc.noBias(fc.constantFrom(...items));
}

function networks(router: string): fc.Arbitrary<NetworkOptions> {
  if (router !== "baseline" && router !== "dancerfly") {
    return fc.record({ transferCycles: oneOf(1, 1, 2, 5), orderAware: oneOf("none", "allocator") });
  }
  return oneOf("xy", "dyxy", "footprint").chain((routing) =>
    fc.record({
      routing: fc.constant(routing),
      vcs: from(routing === "xy" ? 1 : 2, 3),
      orderAware: router === "baseline" ? oneOf("none") : oneOf("both", "buffer", "allocator"),
    }),
  );
}

/** Up to `most` packets of mixed lengths, created within a span that sets the load. */
export function runs(router: string, most: number): fc.Arbitrary<SimulateOptions> {
  const shapes = fc.tuple(from(1, 4), from(1, 3), from(1, 3), oneOf(0, 10, 60), oneOf(1, 3, 7));
  return shapes.chain(([x, y, z, span, longest]) => {
    const node = from(0, x * y * z - 1);
    // Few sources make flows of several packets, and few destinations make queues.
    const crowded = fc.oneof(node, oneOf(0, x * y * z - 1));
    const offer = fc.tuple(from(0, span), crowded, crowded, from(1, longest));
    const offers = fc.noBias(fc.array(offer, { minLength: 1, maxLength: most, size: "max" }));
    return fc.tuple(networks(router), from(1, 6), offers).map(([network, depth, list]) => ({
      ...network,
      router,
      mesh: `${x}x${y}x${z}`,
      depth,
      packets: list
        .toSorted(([a], [b]) => a - b)
        .map(([cycle, src, dst, flits], packet) => {
          return { packet, cycle, src, dst, flits, flow: src * x * y * z + dst, seq: packet };
        }),
    }));
  });
}

Then(
  "in {int} random runs of {router} routers every flit is delivered once, intact, in order and in the right place",
  function (count: number, router: string) {
    forAll(count, runs(router, 150), (options) => {
      const { packets, events, result } = new Run(options);
      expect(result.deadlock).to.equal(null);
      const delivered = events.filter((event) => event.kind === "deliver");
      const line = (...fields: number[]): string => fields.join(" ");
      const actual = delivered
        .toSorted((a, b) => a.packet - b.packet)
        .map(({ packet, flit, node, data }) => line(packet, flit, node, data));
      const expected = packets.flatMap(({ packet, flits, dst }) =>
        Array.from({ length: flits }, (_, flit) => line(packet, flit, dst, payload(packet, flit))),
      );
      expect(actual.join("\n")).to.equal(expected.join("\n"));
      if (!promisesOrder(result.parameters)) return;
      const byFlow = delivered.map(({ packet }) => packets[packet]).sort((a, b) => a.flow - b.flow);
      const overtaken = byFlow.filter(
        ({ flow, seq }, at) => at > 0 && byFlow[at - 1].flow === flow && byFlow[at - 1].seq > seq,
      );
      expect(overtaken).to.deep.equal([]);
    });
  },
);

function setsOfKinds(): EventKind[][] {
  return Array.from({ length: 2 ** EVENT_KINDS.length }, (_, set) =>
    EVENT_KINDS.filter((_, bit) => (set >> bit) & 1),
  ).filter((kinds) => kinds.includes("deliver"));
}

Then(
  "in {int} random runs of {router} routers the checker finds no breach under any set of event kinds",
  function (count: number, router: string) {
    forAll(count, runs(router, 40), (options) => {
      const { packets, events, result } = new Run(options);
      const byRouter = (sign: number): TraceEvent[] =>
        events.toSorted((a, b) => a.cycle - b.cycle || sign * (a.node - b.node));
      const expectNoBreach = (kinds: readonly EventKind[], log: readonly TraceEvent[]): void => {
        const level = kinds.length === EVENT_KINDS.length ? "exact" : "rules";
        const logged = log.filter(({ kind }) => kinds.includes(kind));
        const judged = check(
          { parameters: result.parameters, events: kinds, level },
          packets,
          logged,
        );
        expect(judged.violations, kinds.join(", ")).to.deep.equal([]);
      };
      const orders = [events, byRouter(1), byRouter(-1)];
      for (const log of orders) expectNoBreach(EVENT_KINDS, log);
      setsOfKinds().forEach((kinds, turn) => expectNoBreach(kinds, orders[turn % orders.length]));
    });
  },
);
