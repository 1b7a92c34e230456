import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import {
  FLEXIBLE_ROUTERS,
  promisesOrder,
  type NetworkOptions,
} from "../../spec-model/network/config.js";
import { EVENT_KINDS, type EventKind, type TraceEvent } from "../../spec-model/network/events.js";
import { payload, type Packet } from "../../spec-model/network/packet.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { L } from "../../spec-model/rules/ports.js";
import { Random } from "../../spec-model/traffic/random.js";
import { check } from "../support/check.js";
import { list, number, range, settingsIn, type Row } from "../support/parse.js";
import { Run } from "../support/run.js";
import { subject } from "../support/subject.js";
import { expectEditsFail } from "../support/tampering.js";
import { grouped } from "../support/traffic-statistics.js";

function networkIn(row: Row): NetworkOptions {
  const shared = settingsIn(row, list("router mesh depth order-aware"));
  if (FLEXIBLE_ROUTERS.some((router) => router === row.router)) {
    return { ...shared, ...settingsIn(row, ["transfer-cycles"]) };
  }
  const vcs = Math.max(number(row.vcs), row.routing === "xy" ? 1 : 2);
  return { ...shared, routing: row.routing, vcs };
}

function packetsIn(row: Row): Packet[] {
  const [{ nodes }, random] = [Mesh.parse(row.mesh), new Random(number(row.seed))];
  // Few sources make flows of several packets, and few destinations make queues.
  const node = (): number => (random.below(2) ? random.below(nodes) : random.pick([0, nodes - 1]));
  const cycles = range(number(row.packets)).map(() => random.below(number(row["last cycle"]) + 1));
  return cycles
    .sort((a, b) => a - b)
    .map((cycle, packet) => {
      const [src, dst, flits] = [node(), node(), 1 + random.below(number(row["most flits"]))];
      return { packet, cycle, src, dst, flits, flow: src * nodes + dst, seq: packet };
    });
}

function isSameSet(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length > 0 && a.toSorted().join() === b.toSorted().join();
}

function expectNoBreach({ packets, events, parameters }: Run): true {
  const byRouter = (sign: number): TraceEvent[] =>
    events.toSorted((a, b) => a.cycle - b.cycle || sign * (a.node - b.node));
  const judge = (kinds: readonly EventKind[], log: readonly TraceEvent[]): void => {
    const level = kinds.length === EVENT_KINDS.length ? "exact" : "rules";
    const logged = log.filter(({ kind }) => kinds.includes(kind));
    const [first] = check({ parameters, events: kinds, level }, packets, logged).violations;
    if (first) assert.fail(`with ${kinds.join(", ")}: ${first.rule}: ${first.message}`);
  };
  const orders = [events, byRouter(1), byRouter(-1)];
  for (const log of orders) judge(EVENT_KINDS, log);
  range(2 ** EVENT_KINDS.length - 1)
    .map((set) => EVENT_KINDS.filter((_, bit) => (set >> bit) & 1))
    .filter((kinds) => kinds.includes("deliver"))
    .forEach((kinds, turn) => judge(kinds, orders[turn % orders.length]));
  return true;
}

export const NETWORK = subject<{ run: Run; before?: Run }>({
  name: "network",
  means:
    "A run of so many `packets`, created up to the `last cycle`. Half of their ends are the first node or the last. An option that the router lacks is passed over, and adaptive routing gets at least 2 VCs.",
  inputs: [
    ...list("router mesh depth routing vcs transfer-cycles order-aware packets"),
    "last cycle",
    "most flits",
    "seed",
  ],
  put: (given) =>
    given.map((row) => ({ run: new Run({ ...networkIn(row), packets: packetsIn(row) }, true) })),
  claims: {
    "every packet is delivered": ({ run: { packets, deliveries, result } }) =>
      !result.deadlock &&
      isSameSet(
        packets.map(({ packet }) => packet),
        deliveries.map(({ packet }) => packet),
      ),
    "each packet's flits are delivered once, in order, intact and at its destination"({ run }) {
      const actual = run.events
        .filter((event) => event.kind === "deliver")
        .sort((a, b) => a.packet - b.packet)
        .map(({ packet, flit, node, data }) => [packet, flit, node, data]);
      const expected = run.packets.flatMap(({ packet, flits, dst }) =>
        range(flits).map((flit) => [packet, flit, dst, payload(packet, flit)]),
      );
      return actual.join(";") === expected.join(";");
    },
    "each flow's flits are delivered in order, if the network promises that"({
      run: { parameters, packets, events },
    }) {
      if (!promisesOrder(parameters)) return true;
      const delivered = events.flatMap((event) =>
        event.kind === "deliver" ? packets[event.packet] : [],
      );
      return [...grouped(delivered, ({ flow }) => flow).values()].every((flow) =>
        flow.slice(1).every(({ seq }, at) => flow[at].seq <= seq),
      );
    },
    "each flow is between one pair of nodes, and numbered in order from 0": ({ run }) =>
      [...grouped(run.packets, ({ flow }) => flow).values()].every((flow) =>
        flow.every(
          ({ src, dst, seq }, at) => src === flow[0].src && dst === flow[0].dst && seq === at,
        ),
      ),
    "a flit is stored in buffer L exactly when it comes from its source"({ run }) {
      const stores = run.events.filter((event) => event.kind === "store");
      const local = stores.filter(({ buffer }) => buffer === L);
      return (
        stores.every(({ buffer, port }) => (buffer === L) === (port === L)) &&
        isSameSet(
          local.map(({ packet, node }) => `${packet} at ${node}`),
          run.packets.map(({ packet, src }) => `${packet} at ${src}`),
        )
      );
    },
    "the {events|packets} are those of the run before": (
      { run, before },
      what: "events" | "packets",
    ) => run[what].length > 0 && isDeepStrictEqual(run[what], before?.[what]),
    "each flow has its arrivals in the same cycles as in the run before, in another order"({
      run,
      before = run,
    }) {
      const cycles = ({ deliveries }: Run): string[] =>
        deliveries.map(({ flow, arrival }) => `${flow} in ${arrival}`);
      const order = ({ deliveries }: Run): string => deliveries.map(({ packet }) => packet).join();
      return isSameSet(cycles(run), cycles(before)) && order(run) !== order(before);
    },
    "the checker finds no breach under any set of event kinds, with the routers in any of three orders":
      ({ run }) => expectNoBreach(run),
    "the log fails with any one of {number} random events {dropped|doubled|moved|altered}, where no exception applies":
      ({ run }, edits: number, how: string) => expectEditsFail(run, edits, how),
  },
});
