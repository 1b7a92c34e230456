import { COLUMN_NAMES } from "../../harness/io/input/column-names.js";

export const INPUT_PAGE = "docs/input.md";

/** The page, with its table of column names made anew and aligned as Prettier would. */
export function withColumnTable(page: string): string {
  const code = (name: string): string => `\`${name}\``;
  const rows = [
    ["column", "also called"],
    ...[...COLUMN_NAMES].map(([column, names]) => [code(column), names.map(code).join(", ")]),
  ];
  const widths = [0, 1].map((at) => Math.max(...rows.map((row) => row[at].length)));
  rows.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  const lines = rows.map(
    (row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |\n`,
  );
  const old = /^\| column +\| also called.*\n(?:\|.*\n)*/m;
  if (!old.test(page)) throw new Error(`${INPUT_PAGE} has lost its table of column names`);
  return page.replace(old, () => lines.join(""));
}
