import { InputError } from "../../../spec-model/input-error.js";
import { cellColumn, filledCells, splitCells } from "./cells.js";
import { ignoredColumns, matchHeader, type Columns, type Header } from "./header.js";
import { isBlankOrComment, isValue, placed, TITLE_LINES } from "./lines.js";
import { Row } from "./row.js";
import { toSource, type Input, type Source } from "./source.js";
import { Doubtful, readRecordLines, type PassOver } from "./transcript.js";

/** Lines that one quoted cell may span. */
const QUOTED_LINES = 100;

/**
 * Streams the rows of a table, whatever its separator, and returns the wanted columns that it has.
 * An InputError that `onRow` throws without a place is given the row's.
 */
export async function readTable<const Name extends string>(
  input: Input,
  columns: Columns<Name>,
  onRow: (row: Row<Name>) => void,
): Promise<Name[]> {
  const source = toSource(input);
  const parser = new TableParser(source, columns, onRow);
  await readRecordLines(source, (text, line, passOver) => parser.take(text, line, passOver));
  return parser.finish();
}

class TableParser<Name extends string> {
  private header: Header<Name> | undefined;
  private hasRows = false;
  /** The line that came nearest to being the header. */
  private nearest: { header: Header<Name>; line: number } | undefined;
  /** The lines above the header, but for comments. */
  private readonly titles: { text: string; line: number }[] = [];
  /** A row whose quoted cell has not ended yet. */
  private open: { text: string; line: number } | undefined;

  private headerLine = 0;
  private readonly file: string;
  private readonly comments: Doubtful;

  constructor(
    private readonly source: Source,
    private readonly columns: Columns<Name>,
    private readonly onRow: (row: Row<Name>) => void,
  ) {
    this.file = source.name;
    this.comments = new Doubtful(source, "passed over as a comment");
  }

  take(text: string, line: number, passOver: PassOver): void {
    const { header, open } = this;
    try {
      if (open && line - open.line > QUOTED_LINES) this.finish();
      if (header && open) this.takeRow(header, `${open.text}\n${text}`, open.line);
      else if (!this.hasRows && this.takeHeader(text, line)) return;
      else if (!header) this.takeTitle(text, line);
      else if (isBlankOrComment(text)) this.takeComment(header, text, line);
      else this.takeRow(header, text, line, passOver);
    } catch (error) {
      throw placed(error, { file: this.file, line: open?.line ?? line, column: 1 });
    }
  }

  finish(): Name[] {
    if (this.open) {
      const { text, line } = this.open;
      const place = { file: this.file, line, column: text.split("\n")[0].lastIndexOf('"') + 1 };
      throw new InputError("this quote is never closed", place);
    }
    if (!this.header) throw this.noHeader();
    this.comments.report();
    return [...this.header.index.keys()] as Name[];
  }

  /** A title may name the columns too, so the last such line before the rows is the header. */
  private takeHeader(text: string, line: number): boolean {
    const header = matchHeader(text, this.columns, { file: this.file, line });
    if (header.index.size > (this.nearest?.header.index.size ?? 0)) this.nearest = { header, line };
    if (header.missing.length > 0 || (this.header && isBlankOrComment(text))) return false;
    this.header = header;
    this.headerLine = line;
    return true;
  }

  /** A row of numbers is no title: to pass over it would lose data. */
  private takeTitle(text: string, line: number): void {
    if (line > TITLE_LINES || /^\s*\d+(?:[\s,;|]+\d+)+[\s,;|]*$/.test(text)) {
      throw this.noHeader(line);
    }
    if (!isBlankOrComment(text)) this.titles.push({ text, line });
  }

  /**
   * Sorting a file can leave rows above its header. They have their numbers where the first row
   * below it has. Between spaces, one such line is as likely a title: `Run 3`.
   */
  private refuseRowsAbove({ separator, headings }: Header<Name>, cells: readonly string[]): void {
    const numbersIn = (row: readonly string[]): string =>
      row.flatMap((cell, at) => (/^\d[\d.,]*$/.test(cell) ? [at] : [])).join();
    const numbers = numbersIn(cells);
    const rows = this.titles.filter(({ text }) => {
      const title = filledCells(text, separator);
      return numbers !== "" && title.length === headings.length && numbersIn(title) === numbers;
    });
    if (rows.length < (separator === " " ? 2 : 1)) return;
    const reason = "this looks like a row, but is above the header; move it, or start it with #";
    throw new InputError(reason, { file: this.file, line: rows[0].line, column: 1 });
  }

  /** Said before the first row is read, since an ignored column may explain what follows. */
  private noticeDoubts(header: Header<Name>): void {
    const titles = new Doubtful(this.source, "passed over as a title");
    for (const { text, line } of this.titles) if (isRowLike(header, text)) titles.add(text, line);
    titles.report();
    for (const remark of ignoredColumns(header, this.columns)) {
      this.source.onNotice?.(remark, { file: this.file, line: this.headerLine });
    }
  }

  private takeComment(header: Header<Name>, text: string, line: number): void {
    if (!isRowLike(header, text.replace(/^\s*(?:#+|\/\/)/, ""))) return;
    const startsWithName = this.columns.names?.some((name) => header.index.get(name) === 0);
    if (!startsWithName || !/^\s*(?:#|\/\/)\S/.test(text)) return this.comments.add(text, line);
    throw new InputError("this may be a row or a comment: quote the name, or put a space after #");
  }

  private takeRow(header: Header<Name>, text: string, line: number, passOver?: PassOver): void {
    const { separator, headings } = header;
    const cells = splitCells(text, separator);
    this.open = cells ? undefined : { text, line };
    if (!cells || isFiller(cells, headings)) return;
    const width = headings.length;
    const extra = cells.length > width ? cells.findIndex((cell, at) => at >= width && cell) : -1;
    if (cells.length < width || extra >= 0) {
      const column = extra >= 0 ? cellColumn(text, separator, extra) : text.length + 1;
      const place = { file: this.file, line, column };
      const refusal = new InputError(wrongWidth(header, cells.length), place);
      // A damaged row still has its numbers; a transcript's other messages have few.
      if (!passOver || 2 * cells.filter((cell) => /^\d+$/.test(cell)).length > cells.length) {
        throw refusal;
      }
      return passOver(refusal);
    }
    if (!this.hasRows) {
      this.refuseRowsAbove(header, cells);
      this.noticeDoubts(header);
    }
    this.hasRows = true;
    this.onRow(new Row(header, cells, text, this.file, line));
  }

  private noHeader(line?: number): InputError {
    const { file, nearest } = this;
    const wanted = this.columns.required.join(", ");
    if (!nearest) return new InputError(`no header names the columns ${wanted}`, { file, line });
    const reason = `the header lacks ${nearest.header.missing.join(", ")}; it needs ${wanted}`;
    return new InputError(reason, { file, line: nearest.line, column: 1 });
  }
}

/** As wide as the header, with a number in it or with nothing but values. */
function isRowLike({ separator, headings }: Header<string>, text: string): boolean {
  const cells = filledCells(text, separator);
  const hasValues = cells.some((cell) => /^\d/.test(cell)) || cells.every(isValue);
  return cells.length === headings.length && hasValues;
}

/** A spreadsheet's empty row, a rule under the header, or the header again. */
function isFiller(cells: readonly string[], headings: readonly string[]): boolean {
  return (
    cells.every((cell) => /^(?:|[-=:+]{3,})$/.test(cell)) ||
    headings.every((heading, at) => heading === cells[at])
  );
}

function wrongWidth({ headings, separator }: Header<string>, cells: number): string {
  const counts = `${cells} cell${cells === 1 ? "" : "s"}, where the header has ${headings.length}`;
  if (cells > headings.length) {
    return `the row is long: ${counts}; quote a cell that has the separator in it`;
  }
  const hint = separator === " " ? "; write - for an empty cell" : "";
  return `the row is short: ${counts}${hint}`;
}
