import { Given, Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import fc from "fast-check";
import { resolveNetwork, type FlexibleConfig } from "../spec-model/network/config.js";
import { flexibleRulesFor } from "../spec-model/network/flexible-rules.js";
import { BufferSelector } from "../spec-model/rules/buffer-selector.js";
import { NONE, PORT_NAMES } from "../spec-model/rules/ports.js";
import { meshOf } from "./restrictions.steps.js";
import { bitSet, list, number, port, ports, rows } from "./support/parse.js";
import { forAll } from "./support/property.js";
import type { SpecWorld } from "./support/world.js";

const SHARED_BUFFERS = "E W N S U D";

/** The selector of one router, which is router 0. */
export function selectorOf(router: string, dimensions: number, depth: number): BufferSelector {
  const config = resolveNetwork({ router, mesh: meshOf(dimensions), depth }) as FlexibleConfig;
  return new BufferSelector(1, depth, flexibleRulesFor(config));
}

/** A table of one row, headed by buffers, as occupancies in port order. */
export function readOccupancies(table: DataTable): number[] {
  const [row] = rows(table, list(SHARED_BUFFERS));
  return list(SHARED_BUFFERS).map((buffer) => number(row[buffer] ?? "0"));
}

class Router {
  selector!: BufferSelector;
}

Given(
  "a {int}D {router} router with buffers of depth {int}",
  function (this: SpecWorld, dimensions: number, router: string, depth: number) {
    this.state(Router).selector = selectorOf(router, dimensions, depth);
  },
);

Given("its buffers hold:", function (this: SpecWorld, table: DataTable) {
  this.state(Router).selector.occupancy.set(readOccupancies(table));
});

When("a slot of buffer {port} comes free", function (this: SpecWorld, buffer: number) {
  this.state(Router).selector.free(0, buffer);
});

When(/^a (body|tail) flit enters buffer (\w)$/, function (this: SpecWorld, kind, buffer) {
  this.state(Router).selector.admit(0, port(buffer), kind === "tail");
});

Then("these heads, served in order, are given:", function (this: SpecWorld, table: DataTable) {
  const { selector } = this.state(Router);
  const heads = rows(table, ["packet", "port", "next hop", "flits", "buffer"]);
  const given = heads.map((head) => {
    const flits = number(head.flits ?? "1");
    const buffer = selector.select(0, port(head.port), port(head["next hop"]), flits);
    if (buffer === NONE) return "none";
    selector.admit(0, buffer, flits === 1);
    return PORT_NAMES[buffer];
  });
  expect(given).to.deep.equal(heads.map(({ buffer }) => buffer));
});

/** One choice, with the eligible buffers as the chapter's opening defines them. */
interface Choice {
  readonly own: number;
  readonly eligible: readonly number[];
  readonly occupancy: readonly number[];
}

/** The answers that a claim permits. None at all means that the head must be refused. */
type Claim = (choice: Choice) => readonly number[];

const DEPTH = 3;

function expectInAnyState(router: string, atPorts: readonly number[], claim: Claim): void {
  const upTo = (max: number): fc.Arbitrary<number> => fc.integer({ min: 0, max });
  const states = fc.record({
    own: fc.constantFrom(...atPorts),
    nextHop: upTo(PORT_NAMES.length - 1),
    flits: fc.constantFrom(1, 1, 1, 2, DEPTH, DEPTH + 1),
    occupancy: fc.array(upTo(DEPTH), { minLength: 6, maxLength: 6 }),
    closed: fc.array(upTo(5), { maxLength: 2 }),
  });
  const selector = selectorOf(router, 3, DEPTH);
  forAll(500, states, ({ own, nextHop, flits, occupancy, closed }) => {
    selector.occupancy.set(occupancy);
    selector.closed[0] = bitSet(closed);
    const eligible = ports(SHARED_BUFFERS).filter(
      (buffer) =>
        selector.rules.restrictions[PORT_NAMES[buffer]]?.includes(PORT_NAMES[nextHop]) &&
        !closed.includes(buffer) &&
        DEPTH - occupancy[buffer] >= (buffer === own ? 1 : flits),
    );
    const permitted = claim({ own, eligible, occupancy });
    const chosen = selector.select(0, own, nextHop, flits);
    expect(permitted.length > 0 ? permitted : [NONE]).to.include(chosen);
  });
}

const CLAIMS: Readonly<Record<string, Claim>> = {
  "the own buffer or none": ({ own, eligible }) => eligible.filter((buffer) => buffer === own),
  "the own buffer, or else another": ({ own, eligible }) =>
    eligible.includes(own) ? [own] : eligible,
  "the least occupied": ({ eligible, occupancy }) =>
    eligible.filter((buffer) => eligible.every((other) => occupancy[buffer] <= occupancy[other])),
};

Then(
  "in any state {router} at ports {ports} picks {}",
  function (router: string, atPorts: number[], claim: string) {
    expect(CLAIMS).to.have.property(claim);
    expectInAnyState(router, atPorts, CLAIMS[claim]);
  },
);

Then(
  "in any state {router} picks the first eligible buffer of {ports}",
  function (router: string, order: number[]) {
    expectInAnyState(router, ports(SHARED_BUFFERS), ({ eligible }) =>
      order.filter((buffer) => eligible.includes(buffer)).slice(0, 1),
    );
  },
);
