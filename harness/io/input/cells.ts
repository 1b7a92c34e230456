import { createRequire } from "node:module";
import type * as Csv from "csv-parse/sync";
import { InputError } from "../../../spec-model/input-error.js";

/** A space stands for any run of spaces and tabs. */
export const SEPARATORS = [",", ";", "\t", "|", " "] as const;
export type Separator = (typeof SEPARATORS)[number];

/** The cells of one row, trimmed and unquoted; undefined if a quoted cell is still open. */
export function splitCells(text: string, separator: Separator): string[] | undefined {
  const cells = separator === " " ? text.trim().split(/\s+/) : text.split(separator);
  const hasQuotes = text.includes('"');
  for (let index = 0; index < cells.length; index++) {
    const cell = (cells[index] = cells[index].trim());
    if (!hasQuotes || !cell.startsWith('"')) continue;
    if (cell.indexOf('"', 1) !== cell.length - 1) return splitQuoted(text, separator);
    cells[index] = cell.slice(1, -1).trim();
  }
  return cells;
}

/** For a line that may be no row: its cells up to the last that is filled, or none if it has bad quotes. */
export function filledCells(text: string, separator: Separator): string[] {
  try {
    const cells = splitCells(text, separator) ?? [];
    return cells.slice(0, cells.findLastIndex((cell) => cell !== "") + 1);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The column at which a cell starts, counting from 1. */
export function cellColumn(text: string, separator: Separator, index: number): number {
  const cell =
    separator === " "
      ? /(\s*)(?:"(?:[^"]|"")*")?\S*/y
      : new RegExp(`( *)(?:"(?:[^"]|"")*")?[^${separator}]*[${separator}]?`, "y");
  for (let skipped = 0; skipped < index; skipped++) cell.exec(text);
  return cell.lastIndex + (cell.exec(text)?.[1].length ?? 0) + 1;
}

let csv: typeof Csv | undefined;

/** Few rows need the full CSV grammar, so its parser is loaded only when one does. */
function splitQuoted(text: string, separator: Separator): string[] | undefined {
  csv ??= createRequire(import.meta.url)("csv-parse/sync") as typeof Csv;
  const spaced = separator === " ";
  try {
    const [cells] = csv.parse(text, {
      delimiter: spaced ? [" ", "\t"] : separator,
      trim: !spaced,
      relax_quotes: true,
      cast: (cell, { quoting }) => (spaced && cell === "" && !quoting ? null : cell.trim()),
    });
    return cells.filter((cell) => cell !== null);
  } catch (error) {
    if (!(error instanceof csv.CsvError)) throw error;
    if (error.code === "CSV_QUOTE_NOT_CLOSED") return undefined;
    throw new InputError("a quoted cell is followed by more text; double a quote inside a cell");
  }
}
