import type { GraphBuilder } from "./graph-builder.js";
import { isNumeral, type GridRow } from "./grid.js";

const NO_EDGE = /^(?:|-|inf(?:inity)?|∞)$/i;

/** A square of bandwidths, from the row's task to the column's. */
export interface Matrix {
  readonly tasks: readonly string[];
  readonly rows: readonly GridRow[];
  /** Cells before the first bandwidth of a row: 1 if rows have labels. */
  readonly offset: number;
}

export function isEntry(cell: string): boolean {
  return isNumeral(cell) || NO_EDGE.test(cell);
}

/** The rows as a matrix whose first row names the tasks, if they are one. */
export function labelledMatrix([top, ...rows]: readonly GridRow[]): Matrix | undefined {
  const size = rows.length;
  const hasCorner = top.cells.length === size + 1;
  if (size < 2 || (top.cells.length !== size && !hasCorner)) return undefined;
  if (hasCorner && isNumeral(top.cells[0])) return undefined;
  const tasks = top.cells.slice(-size);
  const fits = (row: GridRow, at: number): boolean =>
    row.cells[0] === tasks[at] && row.cells.length <= size + 1 && row.cells.slice(1).every(isEntry);
  if (rows.every(fits)) return { tasks, rows, offset: 1 };
  const matrix = hasCorner || tasks.some(isEntry) ? undefined : plainMatrix(rows);
  return matrix && hasEmptyDiagonal(matrix) ? { ...matrix, tasks } : undefined;
}

export function plainMatrix(rows: readonly GridRow[]): Matrix | undefined {
  const isSquare = rows.every(({ cells }) => cells.length === rows.length && cells.every(isEntry));
  return isSquare ? { tasks: rows.map((_, task) => String(task)), rows, offset: 0 } : undefined;
}

function entry({ rows, offset }: Matrix, from: number, to: number): number {
  const isNone = NO_EDGE.test(rows[from].cells[offset + to] ?? "");
  return isNone ? 0 : rows[from].number("a bandwidth", offset + to);
}

export function hasEmptyDiagonal(matrix: Matrix): boolean {
  return matrix.tasks.every((_, task) => entry(matrix, task, task) === 0);
}

export function isSymmetric(matrix: Matrix): boolean {
  const { tasks } = matrix;
  return tasks.every((_, a) => tasks.every((_, b) => entry(matrix, a, b) === entry(matrix, b, a)));
}

/** The mapping literature writes an undirected graph as a symmetric matrix, and counts a pair once. */
export function addMatrix(matrix: Matrix, builder: GraphBuilder): void {
  const { tasks, rows, offset } = matrix;
  const isUndirected = isSymmetric(matrix);
  tasks.forEach((task, at) => builder.addTask(task, () => rows[at].place()));
  if (builder.taskCount < tasks.length) rows[0].fail("two tasks of the matrix have one name");
  rows.forEach((row, from) => {
    for (let to = isUndirected ? from : 0; to < tasks.length; to++) {
      const mbps = entry(matrix, from, to);
      if (mbps !== 0) builder.addEdge(tasks[from], tasks[to], mbps, () => row.place(offset + to));
    }
  });
  if (!isUndirected) return;
  builder.notice("the matrix is symmetric, so each pair is one edge, from its earlier task");
}
