type Row = readonly (string | number)[];

function line(cells: Row): string {
  return `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;
}

/** Not padded. A cell may hold Markdown, but cannot end its column. */
export function markdownTable(headings: readonly string[], rows: readonly Row[]): string {
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}
