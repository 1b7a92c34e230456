import { InputError } from "../../../spec-model/input-error.js";
import { matchHeader } from "../../io/input/header.js";
import { isBlankOrComment, isTitle, TITLE_LINES } from "../../io/input/lines.js";
import type { Input, Source } from "../../io/input/source.js";
import { peekRecords } from "../../io/input/transcript.js";
import { echoedConfig } from "../simulators/read-config.js";
import type { SimulatorConfig, Tool } from "../simulators/settings.js";
import { BOOKSIM_LINE } from "./booksim-log.js";
import { NOXIM_LINE } from "./noxim-log.js";
import { EVENT_COLUMNS } from "./event-rows.js";
import { BARE_ROW, BURIED_ROW, unknownPrefix } from "./event-table.js";
import { DELIVERY_COLUMNS } from "./packet-table.js";

/** `event-rows` is an event table with no header. */
export type LogForm =
  "json-lines" | "response" | "delivery-table" | "event-table" | "event-rows" | Tool;

/** A log whose form is known. */
export interface OpenLog extends Source {
  readonly form: LogForm;
  /** What BookSim2 echoed of its configuration and its command line, if it logged to its output. */
  readonly echo?: SimulatorConfig;
  /** The mesh that the header of JSON Lines names, as it is written there. */
  readonly mesh?: string;
}

const NOXIM_BANNER = /^\s*Noxim - the NoC Simulator\s*$/;
const BOOKSIM_BANNER = /^BEGIN Configuration File: /;
const RESPONSE_START = /^(?:0x)?4e4f435[23]|^\{.*"nocspec-response"/i;

/** Tells a log's form by its first lines, not by its name. */
export async function openLog(input: Input | OpenLog): Promise<OpenLog> {
  if (typeof input !== "string" && "form" in input) return input;
  const { lines, source } = await peekRecords(input);
  if (lines.some((text) => NOXIM_LINE.test(text) || NOXIM_BANNER.test(text))) {
    return { ...source, form: "Noxim" };
  }
  if (lines.some((text) => BOOKSIM_LINE.test(text) || BOOKSIM_BANNER.test(text))) {
    return { ...source, form: "BookSim2", echo: echoedConfig(lines, source) };
  }
  const start = lines.slice(0, TITLE_LINES);
  const first = start.find((text) => !isBlankOrComment(text) && !isTitle(text))?.trim() ?? "";
  if (RESPONSE_START.test(first)) return { ...source, form: "response" };
  if (!first.startsWith("{")) return { ...source, form: tableForm(start, source.name) };
  return { ...source, form: "json-lines", mesh: /"mesh"\s*:\s*"([^"]*)"/.exec(first)?.[1] };
}

function tableForm(lines: readonly string[], file: string): LogForm {
  let nearest: { form: LogForm; found: number } | undefined;
  for (const [index, text] of lines.entries()) {
    const place = { file, line: index + 1 };
    if (BARE_ROW.test(text)) return nearest && nearest.found > 3 ? nearest.form : "event-rows";
    const events = matchHeader(text, EVENT_COLUMNS, place);
    const deliveries = matchHeader(text, DELIVERY_COLUMNS, place);
    if (events.missing.length === 0) return "event-table";
    if (deliveries.missing.length === 0) return "delivery-table";
    // The reader of the nearest form says which column is missing.
    const isEvents = events.index.has("kind") || events.index.has("node");
    const found = (isEvents ? events : deliveries).index.size;
    if (found <= (nearest?.found ?? 1) || isBlankOrComment(text)) continue;
    nearest = { form: isEvents ? "event-table" : "delivery-table", found };
  }
  if (nearest) return nearest.form;
  if (lines.every(isBlankOrComment)) {
    const state = lines.length < TITLE_LINES ? "is empty" : `has no record in ${TITLE_LINES} lines`;
    throw new InputError(`the log ${state}`, { file });
  }
  const buried = lines.findIndex((text) => BURIED_ROW.test(text));
  if (buried >= 0) throw new InputError(unknownPrefix(lines[buried]), { file, line: buried + 1 });
  throw new InputError(
    "this is not a log: expected JSON Lines, a bench's response, a table with the columns " +
      "packet, cycle, src, dst, flits and arrival, one with event, cycle and node, or a log of BookSim2 or Noxim",
    { file },
  );
}
