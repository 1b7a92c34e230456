import assert from "node:assert/strict";
import { describeDeadlock } from "../../spec-model/analysis/stuck.js";
import { isFlexible } from "../../spec-model/network/config.js";
import {
  EVENT_KINDS,
  type DeliverEvent,
  type OfferEvent,
  type TraceEvent,
} from "../../spec-model/network/events.js";
import { PORT_NAMES } from "../../spec-model/rules/ports.js";
import { expectCell } from "../support/cells.js";
import { list, rows, type Row, type Table } from "../support/parse.js";
import { listOf } from "../support/pattern.js";
import { step } from "../support/step.js";
import { grouped } from "../support/traffic-statistics.js";
import type { World } from "../support/world.js";
import { Fitting } from "./fitting.js";

const EVENT_COLUMNS = list("cycle event router packet flit port buffer vc output won data payload");
const PACKET_COLUMNS = list("packet cycle src dst flits flow seq");

/** What can be listed, other than events: the columns, and the records in order. */
const LISTS: Readonly<Record<string, readonly [string[], (world: World) => readonly object[]]>> = {
  "packets created": [
    PACKET_COLUMNS,
    ({ run }) => run.packets.map((each) => ({ ...each, router: each.src })),
  ],
  "fitted packets": [PACKET_COLUMNS, (world) => world.state(Fitting).vector.stimulus.records],
  "loaded links": [
    list("router port load"),
    ({ run }) =>
      run.result.linkLoad.flatMap((link) =>
        link.load === 0 ? [] : { ...link, router: link.node },
      ),
  ],
  "lines that explain the deadlock": [
    ["line"],
    ({ run: { result } }) =>
      (result.deadlock ? describeDeadlock(result.deadlock) : []).map((line) => ({ line })),
  ],
};

/** An event as a table shows it. A field that its kind lacks is an empty cell. */
function cells(world: World, event: TraceEvent | OfferEvent): Row {
  const { kind, node, ...fields } = event;
  const lettered = ["port", "output", isFlexible(world.run.parameters) && "buffer"];
  const shown = (Object.entries(fields) as [string, number][]).map(([field, value]) => {
    if (field === "packet") return [field, world.nameOf(value)];
    if (field === "won") return [field, value ? "yes" : "no"];
    return [field, lettered.includes(field) ? PORT_NAMES[value] : String(value)];
  });
  if (event.kind === "deliver") shown.push(["payload", payloadIn(event)]);
  return { event: kind, router: String(node), ...Object.fromEntries(shown) };
}

function payloadIn({ data, upper }: DeliverEvent): string {
  return upper ? upper + data.toString(16).padStart(8, "0") : data.toString(16);
}

function eventsOf(world: World, kinds: readonly string[]): Row[] {
  const events = [...world.run.events, ...world.run.offers];
  return events.filter(({ kind }) => kinds.includes(kind)).map((event) => cells(world, event));
}

const BY_NUMBER = new Intl.Collator("en", { numeric: true });

export const RECORD_STEPS = [
  step(
    "the {records}[ at router {word}][ of packet {word}] are exactly:",
    "The table has a row for each, and no other; it shows only the columns that matter. With a column `count`, a row stands for so many. " +
      `Events of some kinds, such as \`store and depart events\`, may be in any order: ${EVENT_COLUMNS.join(", ")}. These are in order: ` +
      Object.entries(LISTS)
        .map(([name, [columns]]) => `\`${name}\` (${columns.join(", ")})`)
        .join("; ") +
      ".",
    (world, name: string, router: string | undefined, packet: string | undefined, table: Table) => {
      const [columns, recordsOf] = LISTS[name] ?? [
        EVENT_COLUMNS,
        () => eventsOf(world, list(name)),
      ];
      const headings = table.raw()[0].filter((heading) => heading !== "count");
      const line = (row: Row): string => headings.map((heading) => row[heading] ?? "").join(" | ");
      const actual = (recordsOf(world) as Row[])
        .filter((row) => router === undefined || String(row.router) === router)
        .filter((row) => packet === undefined || String(row.packet) === packet)
        .map(line);
      const expected = rows(table, [...columns, "count"]);
      const sorted = (lines: string[]): string[] => lines.sort(BY_NUMBER.compare);
      if (table.raw()[0].includes("count")) {
        const groups = grouped(actual, String);
        assert.deepEqual(sorted([...groups.keys()]), sorted(expected.map(line)));
        for (const row of expected) {
          expectCell(`the count of ${line(row)}`, groups.get(line(row))?.length, row.count);
        }
      } else if (name in LISTS) assert.deepEqual(actual, expected.map(line));
      else assert.deepEqual(sorted(actual), sorted(expected.map(line)));
    },
    {
      records: [
        [`${listOf([...EVENT_KINDS, "offer"].join("|"))} events`, ...Object.keys(LISTS)].join("|"),
      ],
    },
  ),
];
