import { Then, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { members } from "../spec-model/rules/bits.js";
import { Mesh } from "../spec-model/rules/mesh.js";
import { dimensionOrder } from "../spec-model/rules/paths.js";
import { L, opposite, PORT_NAMES } from "../spec-model/rules/ports.js";
import {
  buffersByNextHop,
  restrictionsFor,
  type Restrictions,
} from "../spec-model/rules/restrictions.js";
import { restrictionsFromTurnModel, turnAllowed } from "../spec-model/rules/turn-model.js";
import { yesOrNo } from "./support/parse.js";

/** A mesh of so many dimensions, for a step that speaks of "a 2D router". */
export function meshOf(dimensions: number): string {
  expect(dimensions, "dimensions").to.be.oneOf([2, 3]);
  return dimensions === 2 ? "3x3" : "3x3x3";
}

function tableOf(dimensions: number): Restrictions {
  return restrictionsFor(Mesh.parse(meshOf(dimensions)));
}

function expectSameTable(actual: Restrictions, expected: Restrictions): void {
  expect(actual).to.have.all.keys(Object.keys(expected));
  for (const buffer of PORT_NAMES) {
    expect(actual[buffer] ?? [], `buffer ${buffer}`).to.have.members([...(expected[buffer] ?? [])]);
  }
}

Then(
  "the buffers of a {int}D router may hold these next hops:",
  function (dimensions: number, table: DataTable) {
    const rows = table.hashes().map(({ buffer, ...cells }) => {
      return [buffer, Object.keys(cells).filter((hop) => yesOrNo(cells[hop]))];
    });
    expectSameTable(tableOf(dimensions), Object.fromEntries(rows));
  },
);

Then("a packet that travels {port} may next take exactly {ports}", function (moving, nextHops) {
  expect([...PORT_NAMES.keys()].filter((hop) => turnAllowed(moving, hop))).to.deep.equal(nextHops);
});

Then("the turn model yields the table of a {int}D router", function (dimensions: 2 | 3) {
  expectSameTable(restrictionsFromTurnModel(dimensions), tableOf(dimensions));
});

Then(
  "in a {int}D router a packet with next hop {port} may be held by exactly {ports}",
  function (dimensions: number, nextHop: number, buffers: number[]) {
    expect(members(buffersByNextHop(tableOf(dimensions))[nextHop])).to.deep.equal(buffers);
  },
);

Then(
  "on every route of a {mesh} mesh each router may use the buffer of the arrival port",
  function (size: string) {
    const mesh = Mesh.parse(size);
    const allowed = buffersByNextHop(restrictionsFor(mesh));
    for (let src = 0; src < mesh.nodes; src++) {
      for (let dst = 0; dst < mesh.nodes; dst++) {
        // Each step of a route is the first step of the route from there.
        const output = dimensionOrder(mesh, src, dst);
        if (output === L) continue;
        const nextHop = dimensionOrder(mesh, mesh.neighbour(src, output), dst);
        expect(members(allowed[nextHop]), `from ${src} to ${dst}`).to.include(opposite(output));
      }
    }
  },
);
