import { Given, Then, When, type DataTable } from "@cucumber/cucumber";
import { expect } from "chai";
import fc from "fast-check";
import { Mesh } from "../spec-model/rules/mesh.js";
import { DVOPD } from "../spec-model/traffic/dvopd.js";
import { anneal } from "../spec-model/traffic/mapping/anneal.js";
import { bruteForce, priced } from "../spec-model/traffic/mapping/brute-force.test.helper.js";
import { costOf, hopTotals, type HopTotals } from "../spec-model/traffic/mapping/cost.js";
import { mapTasks, type MapOptions } from "../spec-model/traffic/mapping/map-tasks.js";
import { resolveProblem } from "../spec-model/traffic/mapping/problem.js";
import type { TaskGraph } from "../spec-model/traffic/task-graph.js";
import { number, rows } from "./support/parse.js";
import { forAll } from "./support/property.js";
import type { SpecWorld } from "./support/world.js";

class Mapped {
  graph: TaskGraph = { tasks: [], edges: [] };
  result?: { cost: number; hopTotals: HopTotals; optimal?: boolean };

  map(options: MapOptions): void {
    const mapping = (this.result = mapTasks(this.graph, options));
    expect(new Set(mapping.placement).size, "nodes used").to.equal(this.graph.tasks.length);
    expect(priced(this.graph, options.mesh, mapping.placement).cost).to.equal(mapping.cost);
  }
}

Given("this task graph:", function (this: SpecWorld, table: DataTable) {
  const listed = rows(table, ["src", "dst", "mbps"]);
  const tasks = [...new Set(listed.flatMap(({ src, dst }) => [src, dst]))];
  const edges = listed.map(({ src, dst, mbps }) => ({
    src: tasks.indexOf(src),
    dst: tasks.indexOf(dst),
    mbps: number(mbps),
  }));
  this.state(Mapped).graph = { tasks, edges };
});

Given("the dVOPD task graph", function (this: SpecWorld) {
  this.state(Mapped).graph = DVOPD;
});

When(
  "its tasks are put on nodes {numbers} of a {mesh} mesh",
  function (this: SpecWorld, nodes: number[], mesh: string) {
    const totals = hopTotals(this.state(Mapped).graph, Mesh.parse(mesh), nodes);
    this.state(Mapped).result = { cost: costOf(totals), hopTotals: totals };
  },
);

When("it is mapped on a {mesh} mesh", function (this: SpecWorld, mesh: string) {
  this.state(Mapped).map({ mesh });
});

When(
  "it is mapped on a {mesh} mesh with effort {float}",
  function (this: SpecWorld, mesh: string, effort: number) {
    this.state(Mapped).map({ mesh, effort });
  },
);

When("it is mapped on a {mesh} mesh with hop order zyx", function (this: SpecWorld, mesh: string) {
  this.state(Mapped).map({ mesh, hopOrder: "zyx" });
});

Then(
  "the hop totals are {int} along X, {int} along Y and {int} along Z",
  function (this: SpecWorld, x: number, y: number, z: number) {
    expect(this.state(Mapped).result?.hopTotals).to.deep.equal({ x, y, z });
  },
);

Then("the placement costs {int}", function (this: SpecWorld, cost: number) {
  expect(this.state(Mapped).result?.cost).to.equal(cost);
});

Then(
  "the placement costs from {int} to {int}",
  function (this: SpecWorld, least: number, most: number) {
    expect(this.state(Mapped).result?.cost).to.be.within(least, most);
  },
);

Then(/^it is (not )?called optimal$/, function (this: SpecWorld, not: string | null) {
  expect(this.state(Mapped).result?.optimal).to.equal(!not);
});

Then(
  "mapping it on a {mesh} mesh with hop order zyx is refused: {string}",
  function (this: SpecWorld, mesh: string, reason: string) {
    expect(() => this.state(Mapped).map({ mesh, hopOrder: "zyx" })).to.throw(reason);
  },
);

Then(
  "on {int} small random graphs both searches find the cost that brute force does",
  function (cases: number) {
    const tasks = ["A", "B", "C", "D", "E"];
    const edge = fc
      .tuple(fc.nat(4), fc.nat(3), fc.integer({ min: 1, max: 500 }))
      .map(([src, offset, mbps]) => ({ src, dst: (src + 1 + offset) % 5, mbps }));
    const problems = fc.tuple(
      fc.array(edge, { minLength: 4, maxLength: 10 }),
      fc.constantFrom("2x2x2", "1x3x2", "1x2x3", "3x1x2"),
      fc.constantFrom("none", "zyx"),
    );
    forAll(cases, problems, ([edges, mesh, hopOrder]) => {
      const graph = { tasks, edges };
      const least = bruteForce(graph, mesh, hopOrder);
      const annealed = anneal(resolveProblem(graph, { mesh, hopOrder }), 1, 0.1);
      expect(annealed ? priced(graph, mesh, annealed).cost : Infinity).to.equal(least);
      const tryAll = (): number => mapTasks(graph, { mesh, hopOrder }).cost;
      if (least === Infinity) expect(tryAll).to.throw("no placement");
      else expect(tryAll()).to.equal(least);
    });
  },
);
