export type Rows = readonly (readonly string[])[];

/** A line for each row, with every cell as wide as the widest of its column. */
export function paddedLines(rows: Rows): string[] {
  const widths = widthsOf(rows);
  return rows.map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`);
}

/** A Markdown table, headings first, as Prettier would write it. */
export function paddedTable(rows: Rows): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/[|*]/g, "\\$&")));
  const rule = widthsOf(cells).map((width) => "-".repeat(Math.max(3, width)));
  return `${paddedLines(cells.toSpliced(1, 0, rule)).join("\n")}\n`;
}

function widthsOf(rows: Rows): number[] {
  return (rows.at(0) ?? []).map((_, at) => Math.max(...rows.map((row) => row[at].length)));
}

export function code(text: string): string {
  return `\`${text}\``;
}
