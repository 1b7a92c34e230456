import type { Io } from "../streams.js";
import { terminalText } from "./escape.js";

/** The one object that `--json` prints. */
export function printJson(io: Pick<Io, "stdout">, value: object): void {
  io.stdout.write(`${JSON.stringify(value)}\n`);
}

/** Lines for a person to read. Control characters in them are shown, not obeyed. */
export function printLines(io: Pick<Io, "stdout">, lines: readonly string[]): void {
  io.stdout.write(terminalText(lines.map((line) => `${line}\n`).join("")));
}

type Rows = readonly (readonly string[])[];

/** Each cell padded to the widest of its column. */
export function padColumns(rows: Rows): string[][] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, cell.length)));
  }
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])));
}

/** Rows as lines, in columns. */
export function alignColumns(rows: Rows): string[] {
  return padColumns(rows).map((row) => row.join("  ").trimEnd());
}

/** Rows as the lines of a Gherkin or a Markdown table. */
export function barredColumns(rows: Rows): string[] {
  return padColumns(rows).map((row) => `| ${row.join(" | ")} |`);
}

/** 12345 as `12,345`. `toLocaleString` would cost a start-up some milliseconds. */
export function grouped(whole: number): string {
  return String(whole).replace(/\B(?=(?:\d{3})+$)/g, ",");
}

/** `1 packet`, `2,000 packets`. */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

/** `a store`, `an inject`. It goes by the first letter, which suits the names of records and fields. */
export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

/** A fraction as a percentage with one decimal. What is small but not nothing shows as such. */
export function percent(fraction: number): string {
  return fraction > 0 && fraction < 0.0005 ? "<0.1%" : `${(100 * fraction).toFixed(1)}%`;
}

/** Counts of 0, 1, 2, … as shares on one line. From 4, the ranges double in width. */
export function histogramLine(counts: readonly number[]): string {
  const sum = (some: readonly number[]): number => some.reduce((total, n) => total + n, 0);
  const end = counts.findLastIndex((count) => count > 0) + 1;
  const parts = [];
  for (let from = 0, to = 1; from < end; from = to, to = to < 4 ? to + 1 : 2 * to) {
    const last = Math.min(to, end) - 1;
    const share = percent(sum(counts.slice(from, to)) / sum(counts));
    parts.push(`${last > from ? `${from}-${last}` : from}: ${share}`);
  }
  return parts.join(", ") || "none";
}
