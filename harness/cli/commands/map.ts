import type { Command } from "commander";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { DVOPD } from "../../../spec-model/traffic/dvopd.js";
import {
  mapTasks,
  type Mapping,
  type MapOptions,
} from "../../../spec-model/traffic/mapping/map-tasks.js";
import type { TaskGraph } from "../../../spec-model/traffic/task-graph.js";
import type { Context } from "../context.js";
import { addExamples, EFFORT_OPTION, JSON_OPTION, wholeOption } from "../command-parts.js";
import { fileSource } from "../../io/input/source.js";
import { coordinatesOf, mappingCsv } from "../../formats/graphs/mapping-file.js";
import { toMiniZinc } from "../../studies/mapping/minizinc.js";
import { readTaskGraph } from "../../formats/graphs/task-graph-file.js";
import { checkOutputs } from "../../io/output/destination.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { alignColumns, counted, printJson, printLines } from "../../io/output/print.js";
import { OWN } from "../../io/output/own-files.js";
import { breathe } from "../../io/output/clean-up.js";

interface Flags extends MapOptions {
  readonly out?: string;
  readonly minizinc?: string;
  readonly json?: boolean;
}

export function define(command: Command, { io }: Context): void {
  command
    .description("Give each task a node of its own, for the least bandwidth × hops.")
    .argument("<graph>", "an edge list, a matrix, TGFF or DOT (- for standard input); or dvopd")
    .requiredOption("--mesh <size>", "such as 4x4 or 3x3x4")
    .option("--hop-order <order>", "none, or zyx for hop totals with Z ≥ Y ≥ X (default: none)")
    .option("--seed <n>", "of the search (default: 1)", wholeOption("--seed"))
    .option(...EFFORT_OPTION)
    .option("--out <file>", "write the mapping, for simulate --mapping")
    .option("--minizinc <file>", "write the problem as a MiniZinc model, before the search")
    .option(...JSON_OPTION)
    .action(async (file: string, flags: Flags) => {
      const outputs = {
        "--out": [flags.out, OWN.mapping],
        "--minizinc": [flags.minizinc, OWN.miniZinc],
      } as const;
      checkOutputs({ "the graph": file }, outputs, io.cwd);
      const mesh = Mesh.parse(flags.mesh);
      const graph = file === "dvopd" ? DVOPD : await readTaskGraph(fileSource(file, io));
      if (flags.minizinc !== undefined)
        writeAtomic(flags.minizinc, toMiniZinc(graph, flags), io.cwd);
      await breathe();
      const mapping = mapTasks(graph, flags);
      if (flags.out !== undefined) {
        writeAtomic(flags.out, mappingCsv(graph, mesh, mapping.placement), io.cwd);
      }
      if (!flags.json) return printLines(io, inWords(graph, mesh, mapping));
      printJson(io, {
        ...mapping,
        tasks: graph.tasks,
        placement: byTask(graph, mapping.placement),
      });
    });
  addExamples(command, "map dvopd --mesh 3x3x4 --hop-order zyx --out mapping.csv");
}

/** So that `placement[task]` is that task's node, whatever the tasks are called. */
function byTask({ tasks }: TaskGraph, placement: readonly number[]): object {
  if (tasks.every((name, task) => name === String(task))) return placement;
  return Object.fromEntries(tasks.map((name, task) => [name, placement[task]]));
}

function inWords({ tasks }: TaskGraph, mesh: Mesh, mapping: Mapping): string[] {
  const { cost, hopTotals, lowerBound, optimal, placement } = mapping;
  const standing = optimal ? "the least possible" : `the least found; none is below ${lowerBound}`;
  const rows = placement.map((node, task) =>
    [node, ...coordinatesOf(mesh, node), tasks[task]].map(String),
  );
  return [
    `${counted(tasks.length, "task")} on mesh ${mesh}: cost ${cost} MB/s × hops, ${standing}`,
    `Along each dimension: Z ${hopTotals.z}, Y ${hopTotals.y}, X ${hopTotals.x}`,
    "",
    ...alignColumns([["node", "x", "y", "z", "task"], ...rows]),
  ];
}
