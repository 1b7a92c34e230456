import assert from "node:assert/strict";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { DVOPD } from "../../spec-model/traffic/dvopd.js";
import { anneal } from "../../spec-model/traffic/mapping/anneal.js";
import { bruteForce, priced } from "../../spec-model/traffic/mapping/brute-force.test.helper.js";
import { costOf, hopTotals } from "../../spec-model/traffic/mapping/cost.js";
import { mapTasks, type MapOptions } from "../../spec-model/traffic/mapping/map-tasks.js";
import { resolveProblem } from "../../spec-model/traffic/mapping/problem.js";
import type { TaskGraph } from "../../spec-model/traffic/task-graph.js";
import { refusalOf } from "../support/cells.js";
import { list, named, number, numbers, settingsIn, type Row } from "../support/parse.js";
import { lazy, subject } from "../support/subject.js";

function graphIn(row: Row): TaskGraph | undefined {
  if (row.graph) return named(row.graph, { dvopd: DVOPD });
  if (!row.edges) return undefined;
  const tasks = list(row.tasks);
  const edges = row.edges.split(", ").map((edge) => {
    const [src, dst, mbps] = edge.split(/[→ ]/);
    return { src: tasks.indexOf(src), dst: tasks.indexOf(dst), mbps: number(mbps) };
  });
  return { tasks, edges: edges.filter(({ src, dst }) => src !== dst) };
}

export const MAPPER = subject({
  name: "mapper",
  means:
    "Maps the scenario's task graph, the `graph` `dvopd`, or `tasks` with `edges` such as `A→B 100`, less any loop. Given a `placement`, it only prices it.",
  inputs: list("mesh hop-order effort placement graph tasks edges"),
  put: (given, world) =>
    given.map((row) => {
      const graph = graphIn(row) ?? world.graph ?? assert.fail("there is no task graph");
      const options: MapOptions = { mesh: row.mesh, ...settingsIn(row, ["hop-order", "effort"]) };
      const mapping = lazy(() => {
        if (!row.placement) return mapTasks(graph, options);
        const placement = numbers(row.placement);
        const totals = hopTotals(graph, Mesh.parse(row.mesh), placement);
        return { placement, cost: costOf(totals), hopTotals: totals, optimal: undefined };
      });
      return {
        row,
        graph,
        options,
        mapping,
        least: lazy(() => bruteForce(graph, row.mesh, row["hop-order"])),
      };
    }),
  answers: {
    tasks: ({ graph }) => graph.tasks.length,
    mbps: ({ graph }) => graph.edges.reduce((sum, { mbps }) => sum + mbps, 0),
    cost: ({ mapping }) => mapping().cost,
    "along X": ({ mapping }) => mapping().hopTotals.x,
    "along Y": ({ mapping }) => mapping().hopTotals.y,
    "along Z": ({ mapping }) => mapping().hopTotals.z,
    optimal: ({ mapping }) => mapping().optimal,
    refusal: ({ mapping }) => refusalOf(mapping),
  },
  claims: {
    "each task has a node of its own, and a recount gives the same cost"({ row, graph, mapping }) {
      const { placement, cost } = mapping();
      return (
        new Set(placement).size === graph.tasks.length &&
        priced(graph, row.mesh, placement).cost === cost
      );
    },
    "the mapper finds the cost that brute force does, or like it no placement": ({
      mapping,
      least,
    }) =>
      least() === Infinity
        ? /no placement/.test(refusalOf(mapping) ?? "")
        : mapping().cost === least(),
    "annealing alone, at effort {number}, does so too"(
      { row, graph, options, least },
      effort: number,
    ) {
      const annealed = anneal(resolveProblem(graph, options), 1, effort);
      return (annealed ? priced(graph, row.mesh, annealed).cost : Infinity) === least();
    },
  },
});
