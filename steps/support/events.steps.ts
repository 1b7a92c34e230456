import { Then, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { isFlexible } from "../../spec-model/network/config.js";
import type { DeliverEvent, OfferEvent, TraceEvent } from "../../spec-model/network/events.js";
import { PORT_NAMES } from "../../spec-model/rules/ports.js";
import { list, rows, type Row } from "./parse.js";
import type { SpecWorld } from "./world.js";

const HEADINGS = list("cycle event router packet flit port buffer vc output won data payload");

/** An event as a table shows it. A field that its kind lacks is an empty cell. */
function cells(world: SpecWorld, event: TraceEvent | OfferEvent): Row {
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

/** The table has a row for each such event and no other row. Their order does not matter. */
function expectEvents(world: SpecWorld, kinds: string[], only: Row, table: DataTable): void {
  const [headings] = table.raw();
  const line = (row: Row): string => headings.map((heading) => row[heading] ?? "").join(" | ");
  const inOrder = (lines: string[]): string[] =>
    lines.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const actual = [...world.run.events, ...world.run.offers]
    .filter(({ kind }) => kinds.includes(kind))
    .map((event) => cells(world, event))
    .filter((row) => Object.entries(only).every(([heading, cell]) => row[heading] === cell));
  expect(inOrder(actual.map(line))).to.deep.equal(inOrder(rows(table, HEADINGS).map(line)));
}

Then("the {kinds} events are exactly:", function (this: SpecWorld, kinds, table) {
  expectEvents(this, kinds, {}, table);
});

Then(
  "the {kinds} events at router {int} are exactly:",
  function (this: SpecWorld, kinds: string[], router: number, table: DataTable) {
    expectEvents(this, kinds, { router: String(router) }, table);
  },
);

Then(
  "the {kinds} events of packet {word} are exactly:",
  function (this: SpecWorld, kinds: string[], packet: string, table: DataTable) {
    expectEvents(this, kinds, { packet }, table);
  },
);

Then("there is no {kinds} event", function (this: SpecWorld, kinds: string[]) {
  const events = [...this.run.events, ...this.run.offers];
  expect(events.filter(({ kind }) => kinds.includes(kind))).to.deep.equal([]);
});
