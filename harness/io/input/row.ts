import { InputError, type Place } from "../../../spec-model/input-error.js";
import { cellColumn } from "./cells.js";
import { gives, type Header } from "./header.js";
import { NOT_UTF8, placed } from "./lines.js";
import { parseDecimal, parseWhole } from "./numbers.js";

/** One row of a table. Each accessor throws an InputError that points at its cell. */
export class Row<Name extends string> {
  constructor(
    private readonly header: Pick<Header<Name>, "separator" | "index">,
    private readonly cells: readonly string[],
    private readonly source: string,
    private readonly file: string,
    readonly line: number,
  ) {}

  /** Whether the table has this column. */
  has(column: Name): boolean {
    return this.header.index.has(column);
  }

  /** The cell as it stands; empty if the table has no such column. */
  cell(column: Name): string {
    const index = this.header.index.get(column);
    return index === undefined ? "" : (this.cells[index] ?? "");
  }

  /** The cell at a place in the row, counting from 0. */
  cellAt(index: number): string {
    return this.cells[index] ?? "";
  }

  /** Whether the table has this column or, for a node, its coordinates. */
  gives(column: Name): boolean {
    return gives(this.header.index, column);
  }

  /** Empty, or a `-` that holds the cell's place between spaces. */
  isEmpty(column: Name): boolean {
    const cell = this.cell(column);
    return cell === "" || cell === "-";
  }

  /** A name in any script. The apostrophe that keeps a spreadsheet from running it is dropped. */
  name(column: Name): string {
    const cell = this.cell(column);
    if (cell === "") this.fail(column, `${column} is empty`);
    if (cell.includes("\ufffd")) this.fail(column, NOT_UTF8);
    return cell.normalize("NFC").replace(/^'(?='*[=+@-])/, "");
  }

  whole(column: Name, least?: number, most?: number): number {
    try {
      return parseWhole(column, this.cell(column), least, most);
    } catch (error) {
      throw placed(error, this.place(column));
    }
  }

  decimal(column: Name): number {
    try {
      return parseDecimal(column, this.cell(column), this.header.separator === ";");
    } catch (error) {
      throw placed(error, this.place(column));
    }
  }

  place(column?: Name): Place {
    const index = column === undefined ? undefined : this.header.index.get(column);
    const at = cellColumn(this.source, this.header.separator, index ?? 0);
    return { file: this.file, line: this.line, column: at };
  }

  fail(column: Name, reason: string): never {
    throw new InputError(reason, this.place(column));
  }
}
