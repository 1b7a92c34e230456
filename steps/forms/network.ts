import { checkDeclarations, DECLARATION_KEYS } from "../../spec-model/conformance/declarations.js";
import { flagOf } from "../../spec-model/input-error.js";
import { CALM, type Conditions, type Span } from "../../spec-model/network/conditions.js";
import { PORT_NAMES } from "../../spec-model/rules/ports.js";
import { list, number, ports, rows, settings, type Row, type Table } from "../support/parse.js";
import { step } from "../support/step.js";
import { NETWORK_OPTIONS } from "../support/subject.js";
import type { World } from "../support/world.js";

const PROTOCOL_OPTIONS = list("payload-bits head-payload-bits classes seq-bits linger");

function impose(world: World, changes: Partial<Conditions>): void {
  const conditions = { ...CALM, ...world.network.conditions, ...changes };
  world.network = { ...world.network, conditions };
}

function spanOf(row: Row): Span {
  return { cycle: number(row.cycle), cycles: number(row.cycles) };
}

function byCycle(a: Span, b: Span): number {
  return a.cycle - b.cycle;
}

export const NETWORK_STEPS = [
  step(
    "a[n] {mesh} mesh of {router} routers[ with {options}]",
    "The scenario's network. The options are the network flags of `simulate`.",
    (world, mesh: string, router: string, options?: Row) => {
      world.network = { mesh, router, ...settings(options, NETWORK_OPTIONS) };
    },
  ),
  step(
    "protocol 2[ with {options}]",
    `Puts it under protocol 2. Options: ${PROTOCOL_OPTIONS.join(", ")}.`,
    (world, options?: Row) => {
      const given: Partial<Conditions> = settings(options, PROTOCOL_OPTIONS);
      impose(
        world,
        given.payloadBits === undefined ? given : { headPayloadBits: given.payloadBits, ...given },
      );
    },
  ),
  step("these sinks stall:", "Implies protocol 2.", (world, table: Table) => {
    const stalls = rows(table, ["node", "cycle", "cycles"]).map((row) => {
      return { node: number(row.node), ...spanOf(row) };
    });
    impose(world, { stalls: stalls.sort(byCycle) });
  }),
  step("these resets come:", "Implies protocol 2.", (world, table: Table) => {
    impose(world, { resets: rows(table, ["cycle", "cycles"]).map(spanOf).sort(byCycle) });
  }),
  step(
    "the design declares {options}",
    "The keys of a description's `design`, with hyphens.",
    (world, options: Row) => {
      world.design = checkDeclarations(settings(options, DECLARATION_KEYS.map(flagOf)));
    },
  ),
  step("these restrictions:", "They take the place of Table 1 or 2.", (world, table: Table) => {
    const entries = rows(table, ["buffer", "next hops"]).map((row) => [
      row.buffer,
      ports(row["next hops"]).map((hop) => PORT_NAMES[hop]),
    ]);
    world.restrictions = Object.fromEntries(entries);
  }),
  step(
    "this task graph:",
    "For the mapper, or for `task-graph` traffic.",
    (world, table: Table) => {
      const listed = rows(table, ["src", "dst", "mbps"]);
      const tasks = [...new Set(listed.flatMap(({ src, dst }) => [src, dst]))];
      tasks.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
      const edges = listed.map(({ src, dst, mbps }) => ({
        src: tasks.indexOf(src),
        dst: tasks.indexOf(dst),
        mbps: number(mbps),
      }));
      world.graph = { tasks, edges };
    },
  ),
];
