import { InputError } from "../../../spec-model/input-error.js";
import { isValue, quoted, TITLE_LINES } from "../../io/input/lines.js";
import type { GraphBuilder } from "./graph-builder.js";
import { isNumeral, isWhole, type Grid, type GridRow } from "./grid.js";
import {
  addMatrix,
  hasEmptyDiagonal,
  isEntry,
  isSymmetric,
  labelledMatrix,
  plainMatrix,
  type Matrix,
} from "./matrix.js";
import { addNoximTable, isNoximRow } from "./noxim-table.js";

const ADD_HEADER = "give an edge list the header src,dst,mbps";

/**
 * Adds a graph that has no header: an edge list, such as ProNoC's, a matrix, or Noxim's traffic
 * table. For the last it returns the heaviest edge's packets a cycle.
 */
export function addGrid(
  grid: Grid,
  builder: GraphBuilder,
  defaultPir?: number,
): number | undefined {
  const { file, comments } = grid;
  const says = (pattern: RegExp): boolean => comments.some(({ text }) => pattern.test(text));
  if (says(/^%%MatrixMarket/i)) {
    throw new InputError(`Matrix Market is not read; ${ADD_HEADER}`, { file, line: 1 });
  }
  const { rows, count } = body(grid, builder);
  const hidden = comments.find(({ text }) => /^\W+(?:\d[\d.]*[\s,;]+){2}\d[\d.]*\s*$/.test(text));
  if (hidden) builder.notice(`${quoted(hidden.text)} is passed over as a comment`, hidden.line);

  const isNoxim = defaultPir !== undefined || says(/^\s*%.*\bpir\b/i);
  const matrix = isNoxim || says(/^#\[graph\]/) ? undefined : matrixOf(rows, count);
  if (matrix) addMatrix(matrix, builder);
  else if (isNoxim || (!count && says(/^\s*%/) && rows.every(isNoximRow))) {
    return addNoximTable(rows, builder, defaultPir);
  } else if (!count && rows.every(isNoximRow) && rows.some(({ cells }) => Number(cells[2]) < 1)) {
    builder.notice(
      `no weight is above 1, so this is read as Noxim's traffic table; else ${ADD_HEADER}`,
    );
    return addNoximTable(rows, builder, defaultPir);
  } else addEdges(rows, builder);
  if (count && Number(count.cells[0]) !== builder.taskCount) {
    const found = builder.taskCount;
    builder.notice(`this counts ${count.cells[0]} tasks, but ${found} are named`, count.line);
  }
  return undefined;
}

/** The rows below any titles, and the line that counts the tasks, or the tasks and the edges. */
function body(grid: Grid, builder: GraphBuilder): { rows: GridRow[]; count?: GridRow } {
  const width = grid.rows.at(-1)?.cells.length ?? 0;
  if (width === 0) throw new InputError("the graph has no edge", { file: grid.file });
  const isTitle = ({ cells }: GridRow, at: number): boolean => {
    const isWords = !cells.slice(1).every(isEntry) || !isEntry(cells[0]);
    const isLabels =
      at < TITLE_LINES &&
      grid.rows.length - at <= cells.length + 1 &&
      labelledMatrix(grid.rows.slice(at));
    const isEdge = cells.length === 3 && isNumeral(cells[2]);
    return isWords && cells.length !== width && !isEdge && !isLabels;
  };
  const start = grid.rows.findIndex((row, at) => !isTitle(row, at));
  const doubtful = grid.rows
    .slice(0, start)
    .find(({ text, cells }) => cells.length === 2 || /\d\W*$/.test(text));
  if (doubtful) builder.notice(`${quoted(doubtful.text)} is passed over as a title`, doubtful.line);
  const [first, ...rest] = grid.rows.slice(start);
  const { cells } = first;
  const countsEdges = cells.length === 2 && width > 2 && Number(cells[1]) === rest.length;
  const isCount =
    rest.length > 0 &&
    cells.every(isWhole) &&
    (cells.length === 1 || (countsEdges && !rest.every(isNoximRow)));
  return isCount ? { rows: rest, count: first } : { rows: [first, ...rest] };
}

/** Three rows of three cells, or two of two, may be a matrix or an edge list. */
function matrixOf(rows: readonly GridRow[], count: GridRow | undefined): Matrix | undefined {
  const labelled = labelledMatrix(rows);
  if (labelled) return labelled;
  const matrix = plainMatrix(rows);
  if (!matrix) return undefined;
  if (rows.some(({ cells }) => !cells.every(isNumeral))) return matrix;
  if (!hasEmptyDiagonal(matrix))
    return rows.length > 3 && !rows.every(isNoximRow) ? matrix : undefined;
  const isEdge = ({ cells: [src, dst] }: GridRow): boolean =>
    isWhole(src) && isWhole(dst) && src !== dst;
  if (rows.length !== 3 || isSymmetric(matrix) || !rows.every(isEdge)) return matrix;
  if (count && Number(count.cells[0]) !== 3) return undefined;
  return rows[0].fail(`this may be three edges or a matrix; ${ADD_HEADER}, or write INF for a 0`);
}

function addEdges(rows: readonly GridRow[], builder: GraphBuilder): void {
  const [first, ...rest] = rows;
  const width = first.cells.length;
  if (width < 2 || width > 3) {
    const square = `a matrix has as many rows as columns, not ${rows.length} and ${width}`;
    const odd = rows.find(({ cells }) => cells.length !== width || !cells.every(isEntry)) ?? first;
    const at = odd.cells.findIndex((cell) => !isEntry(cell));
    if (rows.length !== width) first.fail(`this is no task graph: ${square}; ${ADD_HEADER}`);
    if (at >= 0) odd.number("a bandwidth", at);
    odd.fail(`the row has ${odd.cells.length} cells, in a matrix of ${width} tasks`);
  }
  const isNumbered = ({ cells }: GridRow): boolean => isWhole(cells[0]) && isWhole(cells[1] ?? "");
  const isWords = !isWhole(first.cells[0]) && !isWhole(first.cells[1]);
  const isHeader = width === 3 && !isNumeral(first.cells[2]) && !isValue(first.cells[2]);
  if (rest.length > 0 && isWords && (isHeader || rest.every(isNumbered))) {
    first.fail(`${quoted(first.text.trim())} is no edge like the rest; ${ADD_HEADER}`);
  }
  for (const row of rows) {
    const [src, dst] = row.cells;
    if (row.cells.length !== width) {
      row.fail(`the row has ${row.cells.length} cells, where the first has ${width}`);
    }
    const odd = [src, dst].findIndex((cell) => isNumeral(cell) && !isWhole(cell));
    if (odd >= 0) row.fail(`${quoted(row.cells[odd])} is no task's number; ${ADD_HEADER}`, odd);
    const mbps = width === 3 ? row.number("mbps", 2) : 1;
    if (src === dst && mbps === 0)
      row.fail(`this is no edge; a matrix must be square, or ${ADD_HEADER}`);
    builder.addEdge(src, dst, mbps, (part) => row.place(["src", "dst", "mbps"].indexOf(part)));
  }
  if (width === 2) builder.noticeEqualEdges();
}
