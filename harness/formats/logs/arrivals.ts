import { InputError } from "../../../spec-model/input-error.js";
import { matchHeader } from "../../io/input/header.js";
import { isBlankOrComment, placed, readLines, TITLE_LINES } from "../../io/input/lines.js";
import { parseWhole } from "../../io/input/numbers.js";
import { peek, type Input, type Source } from "../../io/input/source.js";
import { ITEM, ListShape } from "./list-shape.js";
import { arrivalOf, flowNameOf } from "./packet-rows.js";

const COLUMNS = {
  required: ["seq"],
  optional: ["flow", "src", "dst", "arrival"],
  aliases: { sequence: "seq" },
  names: ["flow"],
} as const;

/** How a log of events starts, as JSON or as a table. */
const LOG_LINE = /^\s*(?:\{|(?:packet|inject|store|deliver)\b)/;
const NOT_ARRIVALS =
  "this looks like a log of events; give a list of numbers, or a table with flow and seq, " +
  "such as simulate --deliveries writes";

/**
 * Takes one packet. `cycle` is undefined if the file's order is the order of arrival, and null if
 * the packet never came.
 */
export type OnArrival = (flow: string, seq: number, cycle?: number | null) => void;

/** Streams a list of numbers, which is one flow, or a table with a `seq` column. */
export async function readArrivals(input: Input, onArrival: OnArrival): Promise<void> {
  const { start, source } = await peek(input);
  const lines = start.split("\n", TITLE_LINES);
  const isTable = lines.some((_, index) => isHeader(lines, index, source.name));
  return isTable ? readRows(source, onArrival) : readList(source, onArrival);
}

/** A title may have the word seq in it too, but then no rows of its width follow. */
function isHeader(lines: readonly string[], index: number, file: string): boolean {
  if (!/seq/i.test(lines[index])) return false;
  const header = matchHeader(lines[index], COLUMNS, { file, line: index + 1 });
  const width = header.headings.length;
  if (header.missing.length > 0 || width === 1) return false;
  if (2 * header.index.size > width || header.separator !== " ") return true;
  const rows = lines.slice(index + 1).filter((text) => !isBlankOrComment(text));
  return (
    rows.length > 1 && rows.slice(0, 2).every((text) => text.trim().split(/\s+/).length === width)
  );
}

async function readRows(source: Source, onArrival: OnArrival): Promise<void> {
  const { readTable } = await import("../../io/input/table.js");
  await readTable(source, COLUMNS, (row) => {
    const from = row.has("src") ? ` from ${row.whole("src")}` : "";
    const to = row.has("dst") ? ` to ${row.whole("dst")}` : "";
    const cycle = row.has("arrival") ? arrivalOf(row) : undefined;
    onArrival((flowNameOf(row) + from + to).trim(), row.whole("seq"), cycle);
  });
}

async function readList(source: Source, onArrival: OnArrival): Promise<void> {
  const file = source.name;
  const shape = new ListShape(file);
  await readLines(source, (text, line) => {
    const isRemark = isBlankOrComment(text);
    if (shape.isEmpty && line <= TITLE_LINES && (isRemark || isListTitle(text))) {
      return shape.addTitle(text);
    }
    if (isRemark) return;
    if (shape.isEmpty && LOG_LINE.test(text)) throw new InputError(NOT_ARRIVALS, { file, line });
    let width = 0;
    for (const { 0: item, index } of text.matchAll(ITEM)) {
      try {
        onArrival("", parseWhole("a sequence number", item));
      } catch (error) {
        throw placed(error, { file, line, column: index + 1 });
      }
      width++;
    }
    if (width > 0) shape.addLine(text, line, width);
  });
  shape.check();
}

/** Words first, and no run of numbers that would be lost with the line. */
function isListTitle(text: string): boolean {
  const startsWithWord = /^[\s"',;]*\p{L}/u.test(text) && !/^\W*[xz]+(?:\W|$)/i.test(text);
  return startsWithWord && !/(?:^|[\s,;:=[])\d+[\s,;]+\d+(?:$|[\s,;\]])/.test(text);
}
