import { AXES } from "../../io/input/column-names.js";
import { matchHeader } from "../../io/input/header.js";
import { isBlankOrComment, isValue, quoted, TITLE_LINES } from "../../io/input/lines.js";
import type { Row } from "../../io/input/row.js";
import type { Input, Source } from "../../io/input/source.js";
import { peekRecords } from "../../io/input/transcript.js";
import { readList } from "./arrival-list.js";
import { arrivalOf, flowNameOf } from "./packet-rows.js";

const COLUMNS = {
  required: ["seq"],
  optional: ["flow", "src", "dst", "arrival"],
  names: ["flow"],
  harmless: ["packet", "flits", "cycle"],
  takesCoordinates: true,
} as const;

const COORDINATES = {
  src: AXES.map((axis) => `src_${axis}`),
  dst: AXES.map((axis) => `dst_${axis}`),
};

/** To see whether `cycle`, which is not read, disagrees with the order of the rows. */
const WITH_CYCLE = { required: ["seq", "cycle"] } as const;

/** What a spreadsheet calls the row under its data. */
const SUMMARY = /^(?:(?:grand |sub)?totals?|sum|mean|average):?$/i;

/**
 * Takes one packet. `cycle` is undefined if the file's order is the order of arrival, and null if
 * the packet never came.
 */
export type OnArrival = (flow: string, seq: number, cycle?: number | null) => void;

/** Streams a list of numbers, which is one flow, or a table with a `seq` column. */
export async function readArrivals(input: Input, onArrival: OnArrival): Promise<void> {
  const { lines, source } = await peekRecords(input);
  const file = source.name;
  const at = lines.findIndex((_, index) => index < TITLE_LINES && isHeader(lines, index, file));
  if (at < 0) return readList(source, (seq) => onArrival("", seq));
  const cycleAt = matchHeader(lines[at], WITH_CYCLE, { file, line: at + 1 }).index.get("cycle");
  return readRows(source, cycleAt, onArrival);
}

/** A title may have the word seq in it too, but then no rows of its width follow. */
function isHeader(lines: readonly string[], index: number, file: string): boolean {
  if (!/seq/i.test(lines[index])) return false;
  const header = matchHeader(lines[index], COLUMNS, { file, line: index + 1 });
  const width = header.headings.length;
  if (header.missing.length > 0 || width === 1) return false;
  if (header.separator !== " ") return true;
  const rows = lines.slice(index + 1).filter((text) => !isBlankOrComment(text));
  const fit = rows.slice(0, 2).filter((text) => text.trim().split(/\s+/).length === width).length;
  const isSentence = /\b(?:from|to)\b/i.test(lines[index]) && fit === 0;
  return fit === 2 || (2 * header.index.size > width && !isSentence);
}

async function readRows(
  source: Source,
  cycleAt: number | undefined,
  onArrival: OnArrival,
): Promise<void> {
  const { readTable } = await import("../../io/input/table.js");
  /** For each flow that is called like a total: its first row, until it has a second. */
  const totals = new Map<string, Row<string> | null>();
  let latest = 0;
  let named: readonly string[] | undefined;
  const take = (row: Row<string>): void => {
    named ??= ["src", "dst"].filter(
      (column) => /^\p{L}/u.test(row.cell(column)) && !isUnknown(row.cell(column)),
    );
    const flow = `${flowNameOf(row)}${endOf(row, "src", named)}${endOf(row, "dst", named)}`;
    onArrival(flow.trim(), row.whole("seq"), row.has("arrival") ? arrivalOf(row) : undefined);
    if (cycleAt === undefined || row.has("arrival")) return;
    const cycle = Number(row.cellAt(cycleAt));
    if (cycle < latest) {
      const remark = `the rows' order is taken for that of arrival, though the column "cycle" falls`;
      source.onNotice?.(`${remark}; to sort by it, call it arrival`, row.place());
      cycleAt = undefined;
    }
    latest = cycle;
  };
  await readTable(source, COLUMNS, (row) => {
    const name = row.cell("flow");
    if (!SUMMARY.test(name)) return take(row);
    const first = totals.get(name);
    totals.set(name, first === undefined ? row : null);
    if (first) take(first);
    if (first !== undefined) take(row);
  });
  for (const [name, row] of totals) {
    if (row) source.onNotice?.(`${quoted(name)} is passed over as a sum, not a flow`, row.place());
  }
}

function isUnknown(cell: string): boolean {
  return isValue(cell) && !/^[a-f]/i.test(cell);
}

/**
 * One end of a flow in words: a node's number, its coordinates, or a name.
 * @param named The columns whose first row has a name. In the others, a word is a slip.
 */
function endOf(row: Row<string>, column: "src" | "dst", named: readonly string[]): string {
  const word = column === "src" ? "from" : "to";
  if (row.has(column)) {
    const isName = named.includes(column);
    if (isName && /^\d+$/.test(row.cell(column)))
      row.fail(column, `${column} has names and numbers; give one kind`);
    return ` ${word} ${isName ? row.name(column) : row.whole(column)}`;
  }
  const axes = COORDINATES[column].filter((axis) => row.has(axis));
  return axes.length > 0 ? ` ${word} (${axes.map((axis) => row.whole(axis)).join(", ")})` : "";
}
