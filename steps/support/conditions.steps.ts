import { Given, type DataTable } from "@cucumber/cucumber";
import { CALM, type Conditions, type Span } from "../../spec-model/network/conditions.js";
import { list, number, options, rows, type Row } from "./parse.js";
import type { SpecWorld } from "./world.js";

const SETTINGS = list("payload-bits head-payload-bits classes seq-bits linger");

/** Any of these steps puts the scenario's network under protocol 2. */
function impose(world: SpecWorld, changes: Partial<Conditions>): void {
  const conditions = { ...CALM, ...world.network.conditions, ...changes };
  world.network = { ...world.network, conditions };
}

function spanOf(row: Row): Span {
  return { cycle: number(row.cycle), cycles: number(row.cycles) };
}

function byCycle(a: Span, b: Span): number {
  return a.cycle - b.cycle;
}

Given("protocol 2", function (this: SpecWorld) {
  impose(this, {});
});

Given("protocol 2 with {options}", function (this: SpecWorld, text: string) {
  const given: Partial<Conditions> = options(text, SETTINGS);
  impose(this, { headPayloadBits: given.payloadBits ?? CALM.headPayloadBits, ...given });
});

Given("these sinks stall:", function (this: SpecWorld, table: DataTable) {
  const stalls = rows(table, ["node", "cycle", "cycles"]).map((row) => {
    return { node: number(row.node), ...spanOf(row) };
  });
  impose(this, { stalls: stalls.sort(byCycle) });
});

Given("these resets come:", function (this: SpecWorld, table: DataTable) {
  impose(this, { resets: rows(table, ["cycle", "cycles"]).map(spanOf).sort(byCycle) });
});
