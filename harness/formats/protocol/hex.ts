import {
  END_STATUSES,
  RECORD_LAYOUTS,
  SUBJECTS,
  type Response,
  type Stimulus,
  type Subject,
} from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import {
  ORDER_AWARENESS,
  resolveNetwork,
  ROUTERS,
  ROUTING_NAMES,
  VC_ROUTERS,
} from "../../../spec-model/network/config.js";
import { EVENT_KINDS } from "../../../spec-model/network/events.js";
import { checkFormat } from "../../io/input/json.js";
import { quoted } from "../../io/input/lines.js";
import type { EndRecord, Form, Line, ResponseHeader, Start, StimulusHeader } from "./form.js";
import { HexLine, WORD, WORDS } from "./hex-line.js";
import { benchParameters } from "./parameters.js";
import { FIELDS, RECORD_KINDS, recordOf, valuesOf, type AnyRecord } from "./rows.js";
import { RESPONSE_FORMAT, STIMULUS_FORMAT } from "./schemas.js";

/** "NOCS" and "NOCR" in ASCII. */
const MAGIC = { stimulus: 0x4e4f4353, response: 0x4e4f4352 };
const END = 0xffffffff;

const UNKNOWN = /^(?=.*[xz])[\da-fxz]{1,8}$/i;
const KIND_OF_CODE = new Map(RECORD_KINDS.map((kind) => [RECORD_LAYOUTS[kind][0] as number, kind]));

/** The bench did its job, and wrote down an `x` or a `z` that the design gave. */
export class UnknownValue extends InputError {}

export const HEX_FORM: Form = {
  extension: "hex",
  writeStimulus,
  writeResponse,
  startStimulus,
  startResponse,
};

function writeStimulus(stimulus: Stimulus): string {
  const { subjectCode, routerCode, x, y, z, depth, vcs, ...more } = benchParameters(stimulus);
  const count = stimulus.records.length;
  return writeLines([
    [MAGIC.stimulus, STIMULUS_FORMAT.version, subjectCode, count],
    [1, routerCode, x, y, z, depth, vcs, more.routingCode],
    [2, more.transferCycles, more.orderAwareCode, stimulus.budget],
    ...stimulus.records.map(wordsOf),
    [END, count],
  ]);
}

function writeResponse({ subject, events, status, records }: Response, count: number): string {
  const eventSet = events.reduce((set, kind) => set | (1 << EVENT_KINDS.indexOf(kind)), 0);
  return writeLines([
    [MAGIC.response, RESPONSE_FORMAT.version, SUBJECTS.indexOf(subject) + 1, count, eventSet],
    ...records.map(wordsOf),
    [END, records.length, END_STATUSES.indexOf(status)],
  ]);
}

function wordsOf(record: AnyRecord): number[] {
  return [RECORD_LAYOUTS[record.kind][0], ...valuesOf(record)];
}

function writeLines(lines: readonly (readonly number[])[]): string {
  const columns = Array.from({ length: WORDS }, (_, column) => column);
  return lines
    .map((words) => `${columns.map((column) => hex(words[column] ?? 0)).join(" ")}\n`)
    .join("");
}

function hex(value: number): string {
  return value.toString(16).padStart(8, "0");
}

function startStimulus(first: Line, next: () => Line): Start<StimulusHeader> {
  const { subject, count } = readFirstLine(first, "stimulus");
  const network = new HexLine(next());
  const [second, routerCode, x, y, z, depth, vcs, routingCode] = network.numbers(8);
  if (second !== 1) network.fail(0, `the second line starts with ${hex(1)}`);
  const timing = new HexLine(next());
  const [third, transferCycles, orderCode, budget] = timing.numbers(4);
  if (third !== 2) timing.fail(0, `the third line starts with ${hex(2)}`);
  // The one of these that does not apply to the router is written as 1.
  const links = routerCode < VC_ROUTERS.length ? { vcs } : { transferCycles };
  const parameters = resolveNetwork({
    ...(vcs > 1 && { vcs }),
    ...(transferCycles > 1 && { transferCycles }),
    ...links,
    router: network.name(1, "router", ROUTERS[routerCode]),
    routing: network.name(7, "routing", ROUTING_NAMES[routingCode]),
    orderAware: timing.name(2, "orderAware", ORDER_AWARENESS[orderCode]),
    mesh: `${x}x${y}x${z}`,
    depth,
  });
  return { header: { subject, parameters, budget, count }, readLine: recordReader(first) };
}

function startResponse(first: Line): Start<ResponseHeader> {
  const { subject, count, line } = readFirstLine(first, "response");
  const eventSet = line.number(4);
  if (eventSet >>> EVENT_KINDS.length) line.fail(4, `${hex(eventSet)} is not a set of events`);
  const events = EVENT_KINDS.filter((_, bit) => (eventSet >> bit) & 1);
  return { header: { subject, count, events }, readLine: recordReader(first) };
}

function readFirstLine(
  first: Line,
  file: keyof typeof MAGIC,
): { subject: Subject; count: number; line: HexLine } {
  const magic = first.text.match(WORD)?.[0].toLowerCase().replace(/^0x/, "");
  if (magic !== hex(MAGIC[file])) {
    const other = Object.entries(MAGIC).find(([, word]) => hex(word) === magic);
    const found = other ? `this is a ${other[0]}` : `found ${quoted(first.text)}`;
    throw new InputError(`a ${file} starts with ${hex(MAGIC[file])} or with {; ${found}`);
  }
  const line = new HexLine(first);
  const format = file === "stimulus" ? STIMULUS_FORMAT : RESPONSE_FORMAT;
  checkFormat({ ...format, version: line.number(1) }, format, line.placeOf(1));
  const [, , subject, count] = line.numbers(file === "stimulus" ? 4 : 5);
  return { subject: line.name(2, "subject", SUBJECTS[subject - 1]), count, line };
}

/** 0x000001 is also a word with an unknown digit, so only the header can show that 0x is a prefix. */
function recordReader(first: Line): Start<unknown>["readLine"] {
  if (!/^\s*0x/i.test(first.text)) return (line) => readRecord(new HexLine(line));
  return ({ text, place }) =>
    readRecord(new HexLine({ text: text.replace(/\b0x/gi, "00"), place }));
}

function readRecord(line: HexLine): AnyRecord | EndRecord {
  const code = line.number(0);
  if (code === END) {
    const [, count, status] = line.numbers(3);
    return { kind: "end", count, status: line.name(2, "status", END_STATUSES[status]) };
  }
  const kind = line.name(0, "record", KIND_OF_CODE.get(code));
  const fields = FIELDS[kind];
  const unknown = fields.findIndex((_, at) => UNKNOWN.test(line.words[at + 1])) + 1;
  if (unknown === 0) return recordOf(kind, line.numbers(fields.length + 1));
  const where =
    fields[0] === "cycle" && unknown > 2
      ? ` in cycle ${line.number(1)} at router ${line.number(2)}`
      : "";
  throw new UnknownValue(
    `the design gave an unknown value, ${line.words[unknown]}, ` +
      `as "${fields[unknown - 1]}" of a ${kind} record${where}`,
    line.placeOf(unknown),
  );
}
