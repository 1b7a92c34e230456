import type { Io } from "../cli/io.js";
import { terminalText } from "./escape.js";

/** The one object that `--json` prints. */
export function printJson(io: Io, value: object): void {
  io.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Lines for a person to read. Control characters in them are shown, not obeyed. */
export function printLines(io: Io, lines: readonly string[]): void {
  io.stdout.write(terminalText(lines.map((line) => `${line}\n`).join("")));
}

/** Rows as lines, with each column padded to its widest cell. */
export function alignColumns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

/** 12345 as `12,345`. `toLocaleString` would cost a start-up some milliseconds. */
export function grouped(whole: number): string {
  return String(whole).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** `1 packet`, `2,000 packets`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}
