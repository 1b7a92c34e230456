import assert from "node:assert/strict";
import { fieldsOf } from "../../spec-model/conformance/records.js";
import type { Judgement } from "../../spec-model/conformance/verdict.js";
import { isFlexible, resolveNetwork } from "../../spec-model/network/config.js";
import { EVENT_KINDS, type TraceEvent } from "../../spec-model/network/events.js";
import { payload, type Packet } from "../../spec-model/network/packet.js";
import { expectCell } from "../support/cells.js";
import { check } from "../support/check.js";
import { readPackets } from "../support/packet-table.js";
import { list, number, oneOf, port, rows, type Row, type Table } from "../support/parse.js";
import { step } from "../support/step.js";
import type { World } from "../support/world.js";

const COLUMNS = list("cycle event router packet flit port buffer vc data output won");

class Log {
  packets: Packet[] = [];
  judgement!: Judgement;
}

/** A cell for a field that the row's kind of event lacks is passed over. */
function readEvent(world: World, row: Row, flexible: boolean): TraceEvent {
  const kind = oneOf(row.event, EVENT_KINDS);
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
  return {
    kind,
    ...Object.fromEntries(fieldsOf(kind).map((field) => [field, readers[field]()])),
  } as TraceEvent;
}

export const LOG_STEPS = [
  step(
    "these packets were offered:",
    "The packets of a log that the scenario writes out. Nothing is run.",
    (world, table: Table) => {
      world.state(Log).packets = readPackets(table, world.packetNames);
    },
  ),
  step(
    "this log[, whose run {was left undrained|spent its budget}[ of {number} cycles],] is checked[ at level {rules|exact}]:",
    `The log declares just the kinds of event that it has. Columns: ${COLUMNS.join(", ")}. Left out, \`flit\` and \`vc\` are 0 and \`data\` is right.`,
    (
      world,
      ending: string | undefined,
      budget: number | undefined,
      level: "rules" | "exact" | undefined,
      table: Table,
    ) => {
      const parameters = resolveNetwork(world.network);
      const events = rows(table, COLUMNS).map((row) =>
        readEvent(world, row, isFlexible(parameters)),
      );
      const options = {
        parameters,
        events: events.map(({ kind }) => kind),
        level: level ?? "rules",
        design: world.design,
        budget,
        undrained: ending === "was left undrained",
      };
      const log = world.state(Log);
      log.judgement = check(
        options,
        log.packets,
        events,
        ending === "spent its budget" ? "budget" : "done",
      );
    },
  ),
  step(
    "it breaks {verdict}",
    "`no rule`, `only NET-1`, or `NET-1` and perhaps others.",
    (world, verdict: string) => {
      const { violations } = world.state(Log).judgement;
      const broken = [...new Set(violations.map(({ rule }) => rule))];
      if (verdict === "no rule") assert.deepEqual(violations, []);
      else if (verdict.startsWith("only")) assert.deepEqual(broken, list(verdict).slice(1));
      else assert.ok(broken.includes(verdict), `it breaks ${broken.join(", ") || "no rule"}`);
    },
    { verdict: ["no rule|(?:only )?[A-Z]+-\\d+"] },
  ),
  step(
    'it leads with {rule}, and says "{text}"',
    "The first violation, and a part of its message.",
    (world, rule: string, words: string) => {
      const first = world.state(Log).judgement.violations.at(0);
      expectCell("the first violation", first?.rule, rule);
      expectCell("its message", first?.message, `"${words}"`);
    },
  ),
  step(
    "it does not show {rule}",
    "The rule is listed as not shown, and not as checked.",
    (world, id: string) => {
      const { checked, notShown } = world.state(Log).judgement;
      assert.ok(
        notShown.some(({ rule }) => rule === id),
        "it is not listed as not shown",
      );
      assert.ok(!checked.includes(id), "it is listed as checked");
    },
  ),
];
