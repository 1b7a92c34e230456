import { Given, Then, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import { InputError } from "../spec-model/input-error.js";
import { Mesh } from "../spec-model/rules/mesh.js";
import { L, NONE, opposite, PORT_NAMES } from "../spec-model/rules/ports.js";
import { roundRobin } from "../spec-model/rules/round-robin.js";
import { bitSet, list, number, port, rows } from "./support/parse.js";
import type { SpecWorld } from "./support/world.js";

function meshOf(world: SpecWorld): Mesh {
  return Mesh.parse(world.network.mesh ?? "");
}

Given("the mesh {string}", function (this: SpecWorld, mesh: string) {
  this.network = { mesh };
});

Then("its nodes lie as follows:", function (this: SpecWorld, table: DataTable) {
  const mesh = meshOf(this);
  for (const row of rows(table, list("node x y z E W N S U D"))) {
    const [node, x, y, z] = [row.node, row.x, row.y, row.z].map(number);
    expect(mesh.nodeAt(x, y, z)).to.equal(node);
    expect([mesh.xOf[node], mesh.yOf[node], mesh.zOf[node]]).to.deep.equal([x, y, z]);
    PORT_NAMES.slice(0, L).forEach((name, towards) => {
      const neighbour = mesh.hasLink(node, towards) ? mesh.neighbour(node, towards) : "none";
      expect(String(neighbour), `${name} of node ${node}`).to.equal(row[name]);
    });
  }
});

Then("nodes {int} and {int} are {int} links apart", function (this: SpecWorld, from, to, links) {
  expect(meshOf(this).distance(from, to)).to.equal(links);
});

Then(
  "it is the {int}D mesh {mesh}, of {int} nodes",
  function (this: SpecWorld, dimensions: number, name: string, nodes: number) {
    const mesh = meshOf(this);
    expect([mesh.is3d ? 3 : 2, String(mesh), mesh.nodes]).to.deep.equal([dimensions, name, nodes]);
  },
);

Then("the mesh {string} is refused with {string}", (written: string, reason: string) => {
  expect(() => Mesh.parse(written)).to.throw(InputError, reason);
});

Then("the ports are:", (table: DataTable) => {
  const expected = rows(table, ["port", "number", "opposite"]);
  const actual = expected.map(({ port: name }) => ({
    port: name,
    number: String(port(name)),
    opposite: PORT_NAMES[opposite(port(name))] ?? "none",
  }));
  expect(actual).to.deep.equal(expected);
});

Then("node {int} has links at ports {ports}", function (this: SpecWorld, node, ports: number[]) {
  const mesh = meshOf(this);
  const linked = [...PORT_NAMES.keys(), NONE].filter((each) => mesh.hasLink(node, each));
  expect(linked).to.deep.equal(ports);
});

Then(
  "a round-robin pointer at {int} picks {int} from requesters {numbers}",
  (pointer: number, pick: number, requesters: number[]) => {
    expect(roundRobin(bitSet(requesters), pointer)).to.equal(pick);
  },
);
