import { barredColumns, padColumns } from "../../harness/io/output/print.js";

export type Rows = readonly (readonly string[])[];

/** A Markdown table, headings first, as Prettier would write it. */
export function paddedTable(rows: Rows): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/[|*]/g, "\\$&")));
  const rule = padColumns(cells)[0].map(({ length }) => "-".repeat(Math.max(3, length)));
  return `${barredColumns(cells.toSpliced(1, 0, rule)).join("\n")}\n`;
}

export function code(text: string): string {
  return `\`${text}\``;
}
