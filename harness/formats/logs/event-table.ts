import type { LogRecord } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { NetworkConfig } from "../../../spec-model/network/config.js";
import { EVENT_KINDS, type EventKind } from "../../../spec-model/network/events.js";
import { SEPARATORS, splitCells } from "../../io/input/cells.js";
import { isBlankOrComment, isValue, placed, quoted } from "../../io/input/lines.js";
import { portCalled } from "../../io/input/ports.js";
import { Row } from "../../io/input/row.js";
import type { Source } from "../../io/input/source.js";
import { readTable } from "../../io/input/table.js";
import { Doubtful, readRecordLines } from "../../io/input/transcript.js";
import { FIELDS } from "../protocol/rows.js";
import { EVENT_COLUMNS, EventRows, ROW_KINDS } from "./event-rows.js";
import type { Feed } from "./feed.js";

/** A table does not say which kinds it logs, so so many rows are read first to see. */
const ROWS_TO_SEE_KINDS = 100_000;

/** A row with no header above it: a kind, then its fields in the protocol's order. */
export const BARE_ROW = new RegExp(`^\\s*"?(?:${ROW_KINDS.join("|")})"?[\\s,;|]+"?\\d`, "i");

/** A word and then values is no title or message, whatever the word. */
const MISSPELT_ROW = /^\s*\w+(?:[\s,;|]+(?:\d+|[xzu]+\b)){3}/i;

/** An event that other text stands before. To pass over it would lose the event. */
export const BURIED_ROW = new RegExp(`\\b(?:${ROW_KINDS.join("|")})(?:[\\s,;|]+\\d+){3}`, "i");

export interface EventTableOptions {
  readonly parameters: NetworkConfig;
  readonly events: readonly EventKind[] | undefined;
  readonly hasHeader: boolean;
}

/** Streams an event table. */
export async function readEventTable(
  source: Source,
  { parameters, events, hasHeader }: EventTableOptions,
  feed: Feed,
): Promise<{ hasData: boolean; flowNames?: readonly string[] }> {
  const rows = new EventRows(parameters);
  let held: [LogRecord, number][] | undefined = [];

  const release = (): void => {
    const seen = new Set(["deliver", ...(events ?? held?.map(([{ kind }]) => kind) ?? [])]);
    feed.onStart(EVENT_KINDS.filter((kind) => seen.has(kind)));
    for (const [record, line] of held ?? []) {
      try {
        feed.onRecord(record);
      } catch (error) {
        throw placed(error, { file: source.name, line, column: 1 });
      }
    }
    held = undefined;
  };
  const onRow = (row: Row<string>): void => {
    if (!held) feed.onRecord(rows.parse(row));
    else if (held.push([rows.parse(row), row.line]) >= ROWS_TO_SEE_KINDS || events) release();
  };

  const columns = await (hasHeader
    ? readTable(source, EVENT_COLUMNS, onRow)
    : readBareRows(source, onRow));
  if (held) release();
  const { flowNames } = rows.packets;
  const hasData = !columns || columns.includes("data");
  return { hasData, ...(flowNames.length > 0 && { flowNames }) };
}

const BARE_COLUMNS = new Map<string, Map<string, number>>(
  ROW_KINDS.map((kind) => [kind, new Map(["kind", ...FIELDS[kind]].map((name, at) => [name, at]))]),
);

async function readBareRows(source: Source, onRow: (row: Row<string>) => void): Promise<undefined> {
  const file = source.name;
  let separator: (typeof SEPARATORS)[number] | undefined;
  const comments = new Doubtful(source, "passed over as a comment");
  await readRecordLines(source, (text, line, passOver) => {
    if (isBlankOrComment(text)) return BURIED_ROW.test(text) ? comments.add(text, line) : undefined;
    if (!(BARE_ROW.test(text) || MISSPELT_ROW.test(text)) || isSentence(text)) {
      const place = { file, line, column: 1 };
      if (BURIED_ROW.test(text)) throw new InputError(unknownPrefix(text), place);
      if (!separator || /^[\s,;|"]*$/.test(text)) return;
      return passOver(new InputError(`${quoted(text.trim())} is no event`, place));
    }
    separator ??= SEPARATORS.find((mark) => text.trim().includes(mark)) ?? " ";
    try {
      const cells = splitCells(text, separator) ?? [text];
      while (cells.at(-1) === "") cells.pop();
      if (cells.length === 0) return;
      // An unknown kind is left for the row's reader, which offers the nearest.
      const index = BARE_COLUMNS.get(cells[0].toLowerCase());
      if (index && index.size !== cells.length) {
        const wanted = [...index.keys()].slice(1).join(", ");
        const fault = cells.length < index.size ? "short" : "long";
        throw new InputError(`the row is ${fault}: ${cells[0]} is followed by ${wanted}`);
      }
      onRow(
        new Row({ separator, index: index ?? new Map([["kind", 0]]) }, cells, text, file, line),
      );
    } catch (error) {
      throw placed(error, { file, line, column: 1 });
    }
  });
  comments.report();
}

/** Such as `packet 5 sent to node 3`, which only starts like a row. */
function isSentence(text: string): boolean {
  if (MISSPELT_ROW.test(text)) return false;
  const [, ...words] = text.match(/\b[a-z]{2,}\b/gi) ?? [];
  return words.some((word) => !isValue(word) && !portCalled(word));
}

export function unknownPrefix(text: string): string {
  const prefix = quoted(text.slice(0, text.search(BURIED_ROW)));
  return `${prefix} stands before an event, and is no prefix of UVM, GHDL or Questa; remove it`;
}
