import { InputError } from "../../../spec-model/input-error.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import type { TaskGraph } from "../../../spec-model/traffic/task-graph.js";
import { AXES } from "../../io/input/column-names.js";
import { quoted } from "../../io/input/lines.js";
import { toSource, type Input } from "../../io/input/source.js";
import { readTable } from "../../io/input/table.js";
import { nodeOf } from "../logs/packet-rows.js";
import { csvLine } from "../../io/output/escape.js";
import { taskName } from "./graph-builder.js";

const COLUMNS = {
  required: ["task", "node"],
  names: ["task"],
  takesCoordinates: true,
  checksCoordinates: true,
} as const;

export function coordinatesOf(mesh: Mesh, node: number): number[] {
  return [mesh.xOf[node], mesh.yOf[node], mesh.zOf[node]];
}

/** A table `task,node,x,y,z`. The coordinates let a reader notice that it has another mesh. */
export function mappingCsv(graph: TaskGraph, mesh: Mesh, placement: readonly number[]): string {
  const rows = placement.map((node, task) => [
    graph.tasks[task],
    node,
    ...coordinatesOf(mesh, node),
  ]);
  return [["task", "node", ...AXES], ...rows].map(csvLine).join("");
}

/** Reads a table `task,node` that gives each task of the graph a node of its own. */
export async function readPlacement(input: Input, graph: TaskGraph, mesh: Mesh): Promise<number[]> {
  const source = toSource(input);
  const known = new Set(graph.tasks);
  const placed = new Map<string, number>();
  const taskAt = new Map<number, string>();
  await readTable<string>(source, COLUMNS, (row) => {
    const task = taskName(row.name("task"));
    if (!known.has(task)) row.fail("task", `the graph has no task ${quoted(task)}`);
    if (placed.has(task)) row.fail("task", `task ${quoted(task)} is placed twice`);
    const node = nodeOf(row, "node", mesh);
    const other = taskAt.get(node);
    if (other !== undefined) row.fail("node", `node ${node} has task ${quoted(other)} already`);
    coordinatesOf(mesh, node).forEach((value, index) => {
      const axis = AXES[index];
      const column = `node_${axis}`;
      if (row.isEmpty(column) || row.whole(column) === value) return;
      const reason = `node ${node} of mesh ${mesh} has ${axis} = ${value}`;
      row.fail(column, `${reason}; was the mapping made for another mesh?`);
    });
    placed.set(task, node);
    taskAt.set(node, task);
  });
  return graph.tasks.map((task) => {
    const node = placed.get(task);
    if (node !== undefined) return node;
    throw new InputError(`task ${quoted(task)} is not placed`, { file: source.name });
  });
}
