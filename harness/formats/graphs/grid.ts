import { InputError, type Place } from "../../../spec-model/input-error.js";
import { cellColumn, filledCells, type Separator } from "../../io/input/cells.js";
import { isBlankOrComment, NOT_UTF8, placed, readLines } from "../../io/input/lines.js";
import { parseDecimal } from "../../io/input/numbers.js";
import type { Source } from "../../io/input/source.js";

/** Cells in a graph with no header: a matrix of 2,000 tasks, or a million edges. */
const MOST_CELLS = 2 ** 22;

/** One line of a file that has no header to say what its cells are. */
export class GridRow {
  readonly cells: readonly string[];
  private readonly separator: Separator;

  constructor(
    readonly text: string,
    private readonly file: string,
    readonly line: number,
  ) {
    this.separator = separatorOf(text);
    this.cells = filledCells(text, this.separator);
  }

  place(index = 0): Place {
    const column = cellColumn(this.text, this.separator, index);
    return { file: this.file, line: this.line, column };
  }

  number(what: string, index: number): number {
    try {
      return parseDecimal(what, this.cells[index] ?? "", this.separator === ";");
    } catch (error) {
      throw placed(error, this.place(index));
    }
  }

  fail(reason: string, index = 0): never {
    throw new InputError(reason, this.place(index));
  }
}

export interface Grid {
  readonly file: string;
  readonly rows: readonly GridRow[];
  /** Lines that start with `#`, `//` or, as Noxim's do, `%`. */
  readonly comments: readonly GridRow[];
}

export async function readGrid(source: Source): Promise<Grid> {
  const file = source.name;
  const rows: GridRow[] = [];
  const comments: GridRow[] = [];
  let cells = 0;
  await readLines(source, (text, line) => {
    if (/^[\s,;|]*$/.test(text)) return;
    const isComment = isBlankOrComment(text) || /^\s*%/.test(text);
    const row = new GridRow(isComment ? text : text.replace(/\s(?:#|%|\/\/)\s.*/, ""), file, line);
    if (!isComment && text.includes("\ufffd")) row.fail(NOT_UTF8);
    if (!isComment && row.cells.length === 0) row.fail("the quotes of this line do not pair up");
    (isComment ? comments : rows).push(row);
    cells += row.cells.length + Number(isComment);
    if (cells > MOST_CELLS) row.fail(`the graph is past the limit of ${MOST_CELLS} cells`);
  });
  return { file, rows, comments };
}

/** A mark that gives three cells or more is meant. A comma comes last, as it may be a decimal one. */
function separatorOf(text: string): Separator {
  const width = (separator: Separator): number => filledCells(text, separator).length;
  // Between numbers alone, tabs only line the columns up.
  const isLinedUp = !/[^\s\d.,einf+-]/i.test(text) && text.includes("\t");
  const marks = ([";", "\t", "|", ","] as const).filter((mark) => text.includes(mark));
  if (isLinedUp && !/,\s/.test(text)) return " ";
  return (
    marks.find((mark) => width(mark) > 2) ?? marks.find((mark) => width(mark) >= width(" ")) ?? " "
  );
}

export function isNumeral(cell: string): boolean {
  return /^[+-]?[.,]?\d[\d.,]*(?:e[+-]?\d+)?$/i.test(cell);
}

export function isWhole(cell: string): boolean {
  return /^\d+(?:[.,]00?)?$/.test(cell);
}
