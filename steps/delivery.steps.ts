import { Given, Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { LogChecker, type CheckOptions } from "../spec-model/conformance/checker/log-checker.js";
import { fieldsOf, type EndStatus } from "../spec-model/conformance/records.js";
import type { Judgement } from "../spec-model/conformance/verdict.js";
import { isFlexible, resolveNetwork } from "../spec-model/network/config.js";
import { EVENT_KINDS, type EventKind, type TraceEvent } from "../spec-model/network/events.js";
import { payload, type Packet } from "../spec-model/network/packet.js";
import { readPackets } from "./support/packet-table.js";
import { list, number, port, rows, type Row } from "./support/parse.js";
import type { SpecWorld } from "./support/world.js";

class Log {
  packets: Packet[] = [];
  judgement!: Judgement;
}

/** Judges a whole log. */
export function check(
  options: CheckOptions,
  packets: readonly Packet[],
  events: readonly TraceEvent[],
  status: EndStatus = "done",
): Judgement {
  const checker = new LogChecker(options);
  for (const packet of packets) checker.add({ kind: "packet", ...packet });
  for (const event of events) checker.add(event);
  return checker.finish(status);
}

/** A cell for a field that the row's kind of event lacks is passed over. */
function readEvent(world: SpecWorld, row: Row, flexible: boolean): TraceEvent {
  expect(row.event).to.be.oneOf(EVENT_KINDS);
  const packet = (): number =>
    [...world.packetNames].find(([, name]) => name === row.packet)?.[0] ?? number(row.packet);
  const flit = number(row.flit || "0");
  const readers: Record<string, () => number> = {
    cycle: () => number(row.cycle),
    node: () => number(row.router),
    packet,
    flit: () => flit,
    port: () => port(row.port),
    buffer: () => (flexible ? port : number)(row.buffer),
    vc: () => number(row.vc || "0"),
    output: () => port(row.output),
    won: () => number(row.won),
    data: () => (row.data ? Number(row.data) : payload(packet(), flit)),
  };
  const fields = fieldsOf(row.event as EventKind).map((field) => [field, readers[field]()]);
  return { kind: row.event, ...Object.fromEntries(fields) };
}

function checkTable(
  world: SpecWorld,
  table: DataTable,
  how: Partial<CheckOptions>,
  status: EndStatus = "done",
): void {
  const parameters = resolveNetwork(world.network);
  const events = rows(
    table,
    list("cycle event router packet flit port buffer vc data output won"),
  ).map((row) => readEvent(world, row, isFlexible(parameters)));
  const log = world.state(Log);
  const options = {
    parameters,
    events: events.map(({ kind }) => kind),
    level: "rules" as const,
    design: world.design,
    ...how,
  };
  log.judgement = check(options, log.packets, events, status);
}

function brokenRules(world: SpecWorld): string[] {
  return [...new Set(world.state(Log).judgement.violations.map(({ rule }) => rule))];
}

Given("these packets were offered:", function (this: SpecWorld, table: DataTable) {
  this.state(Log).packets = readPackets(table, this.packetNames);
});

When("this log is checked:", function (this: SpecWorld, table: DataTable) {
  checkTable(this, table, {});
});

When(/^this log is checked at level (rules|exact):$/, function (this: SpecWorld, level, table) {
  checkTable(this, table, { level });
});

When("this log, whose run spent its budget, is checked:", function (this: SpecWorld, table) {
  checkTable(this, table, {}, "budget");
});

When(
  "this log, whose run spent its budget of {int} cycles, is checked:",
  function (this: SpecWorld, budget: number, table: DataTable) {
    checkTable(this, table, { budget }, "budget");
  },
);

When("this log, whose run was left undrained, is checked:", function (this: SpecWorld, table) {
  checkTable(this, table, { undrained: true });
});

Then("it leads with {word}, and says {string}", function (this: SpecWorld, rule, words) {
  const [first] = this.state(Log).judgement.violations;
  expect(first.rule).to.equal(rule);
  expect(first.message).to.include(words);
});

Then("it breaks no rule", function (this: SpecWorld) {
  expect(this.state(Log).judgement.violations).to.deep.equal([]);
});

Then("it breaks only {word}", function (this: SpecWorld, rule: string) {
  expect(brokenRules(this)).to.deep.equal([rule]);
});

Then("it breaks {word}", function (this: SpecWorld, rule: string) {
  expect(brokenRules(this)).to.include(rule);
});

Then("it does not show {word}", function (this: SpecWorld, id: string) {
  const { checked, notShown } = this.state(Log).judgement;
  expect(notShown.map(({ rule }) => rule)).to.include(id);
  expect(checked).not.to.include(id);
});

Then("flit {int} of packet {int} carries {word}", function (flit, packet, bits: string) {
  expect(payload(packet, flit)).to.equal(Number(bits));
});
