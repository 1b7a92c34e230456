import { InputError } from "../../../spec-model/input-error.js";
import { ROUNDING } from "../../../spec-model/traffic/mapping/cost.js";
import {
  resolveProblem,
  totalMbps,
  type MappingProblem,
  type ProblemOptions,
} from "../../../spec-model/traffic/mapping/problem.js";
import type { TaskGraph } from "../../../spec-model/traffic/task-graph.js";
import { csvLine } from "../../io/output/escape.js";

/** The largest integer of Gecode, MiniZinc's default solver. */
const LARGEST = 2 ** 31 - 2;

/** The problem as one MiniZinc model. The solver's output is a mapping file. */
export function toMiniZinc(graph: TaskGraph, options: ProblemOptions): string {
  const problem = resolveProblem(graph, options);
  const { mesh, hopOrder } = problem;
  const { tasks, edges } = problem.graph;
  const scale = scaleOf(problem);
  return `% Places ${tasks.length} tasks on mesh ${mesh} for the least bandwidth x hops.
include "alldifferent.mzn";

int: X = ${mesh.x};
int: Y = ${mesh.y};
int: Z = ${mesh.z};
set of int: TASK = 1..${tasks.length};
set of int: EDGE = 1..${edges.length};
array[TASK] of string: name = [${tasks.map(csvCellLiteral).join(", ")}];

% One edge for each pair of tasks that exchange data. A weight is MB/s x scale.
int: scale = ${scale};
array[EDGE] of TASK: src = [${edges.map(({ src }) => src + 1).join(", ")}];
array[EDGE] of TASK: dst = [${edges.map(({ dst }) => dst + 1).join(", ")}];
array[EDGE] of int: weight = [${edges.map(({ mbps }) => Math.round(mbps * scale)).join(", ")}];

array[TASK] of var 0..X - 1: x;
array[TASK] of var 0..Y - 1: y;
array[TASK] of var 0..Z - 1: z;
array[TASK] of var 0..X * Y * Z - 1: node;
constraint forall(t in TASK)(node[t] = x[t] + X * y[t] + X * Y * z[t]) :: domain;
constraint alldifferent(node);

function var int: span(array[TASK] of var int: at, int: e) = abs(at[src[e]] - at[dst[e]]);
function var int: total(array[TASK] of var int: at) = sum(e in EDGE)(weight[e] * span(at, e));
${hopOrder === "zyx" ? "constraint total(z) >= total(y) /\\ total(y) >= total(x);\n" : ""}
% Tasks share no node, so an edge is at least one hop. Saying so gives the solver a bound.
array[EDGE] of var 1..X + Y + Z: hops;
constraint forall(e in EDGE)(hops[e] = span(x, e) + span(y, e) + span(z, e));
var int: cost = sum(e in EDGE)(weight[e] * hops[e]);

% A mirror image costs the same.
constraint 2 * x[1] < X /\\ 2 * y[1] < Y /\\ 2 * z[1] < Z;

solve :: int_search(node, dom_w_deg, indomain_min) minimize cost;

output ["# cost \\(fix(cost) / scale)\\ntask,node\\n"] ++
  [name[t] ++ ",\\(node[t])\\n" | t in TASK];
`;
}

/** The least power of ten that makes every bandwidth whole. */
function scaleOf({ graph, mesh }: MappingProblem): number {
  const largestCost = totalMbps(graph) * (mesh.x + mesh.y + mesh.z);
  const isWhole = (value: number): boolean =>
    Math.abs(value - Math.round(value)) <= ROUNDING * value;
  for (let scale = 1; scale <= LARGEST && scale * largestCost <= LARGEST; scale *= 10) {
    if (graph.edges.every(({ mbps }) => isWhole(mbps * scale))) return scale;
  }
  throw new InputError(
    `as whole numbers, the costs could pass MiniZinc's limit of ${LARGEST}; ` +
      "round the bandwidths, or give them in a larger unit",
  );
}

function csvCellLiteral(name: string): string {
  const escaped = csvLine([name])
    .slice(0, -1)
    .replace(/["\\]/g, "\\$&")
    .replace(
      /[^ -\u{10ffff}]/gu,
      (control) => `\\${control.charCodeAt(0).toString(8).padStart(3, "0")}`,
    );
  return `"${escaped}"`;
}
