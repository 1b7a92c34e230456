import {
  END_STATUSES,
  RECORD_LAYOUTS,
  SUBJECTS,
  type Response,
  type Stimulus,
} from "../../spec-model/conformance/records.js";
import { InputError, type Place } from "../../spec-model/input-error.js";
import { EVENT_KINDS } from "../../spec-model/network/events.js";
import { checkFormat } from "../input/json.js";
import { placed, quoted } from "../input/lines.js";
import { parseHex } from "../input/numbers.js";
import type { EndRecord, Form, ResponseHeader } from "./form.js";
import { benchParameters } from "./parameters.js";
import { FIELDS, RECORD_KINDS, recordOf, valuesOf, type AnyRecord } from "./rows.js";
import { RESPONSE_FORMAT, STIMULUS_FORMAT } from "./schemas.js";

const WORDS = 8;
/** "NOCS" and "NOCR" in ASCII. */
const STIMULUS_MAGIC = 0x4e4f4353;
const RESPONSE_MAGIC = 0x4e4f4352;
const END = 0xffffffff;

const WORD = /[^\s,;]+/g;
const UNKNOWN = /^(?=.*[xz])[\da-fxz]{1,8}$/i;
const KIND_OF_CODE = new Map(RECORD_KINDS.map((kind) => [RECORD_LAYOUTS[kind][0] as number, kind]));

/** The bench did its job, and wrote down an `x` or a `z` that the design gave. */
export class UnknownValue extends InputError {}

export const HEX_FORM: Form = { extension: "hex", writeStimulus, writeResponse, startResponse };

function writeStimulus(stimulus: Stimulus): string {
  const { subjectCode, routerCode, x, y, z, depth, vcs, ...more } = benchParameters(stimulus);
  const count = stimulus.records.length;
  return writeLines([
    [STIMULUS_MAGIC, STIMULUS_FORMAT.version, subjectCode, count],
    [1, routerCode, x, y, z, depth, vcs, more.routingCode],
    [2, more.transferCycles, more.orderAwareCode, stimulus.budget],
    ...stimulus.records.map(wordsOf),
    [END, count],
  ]);
}

function writeResponse({ subject, events, status, records }: Response, count: number): string {
  const eventSet = events.reduce((set, kind) => set | (1 << EVENT_KINDS.indexOf(kind)), 0);
  return writeLines([
    [RESPONSE_MAGIC, RESPONSE_FORMAT.version, SUBJECTS.indexOf(subject) + 1, count, eventSet],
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

function startResponse(first: string, place: Place): ReturnType<Form["startResponse"]> {
  // 0x000001 is also a word with an unknown digit, so only the header can show that 0x is a prefix.
  const prefixed = /^\s*0x/i.test(first);
  return {
    header: readHeader(first, place),
    readLine: (text, at) =>
      readRecord(new HexLine(prefixed ? text.replace(/\b0x/gi, "00") : text, at)),
  };
}

function readHeader(text: string, place: Place): ResponseHeader {
  const magic = text.match(WORD)?.[0].toLowerCase().replace(/^0x/, "");
  if (magic !== hex(RESPONSE_MAGIC)) {
    const found = magic === hex(STIMULUS_MAGIC) ? "this is a stimulus" : `found ${quoted(text)}`;
    throw new InputError(
      `a response starts with ${hex(RESPONSE_MAGIC)} or with {; ${found}`,
      place,
    );
  }
  const line = new HexLine(text, place);
  const [, version, subject, count, eventSet] = line.numbers(5);
  checkFormat({ ...RESPONSE_FORMAT, version }, RESPONSE_FORMAT, line.placeOf(1));
  if (eventSet >>> EVENT_KINDS.length) line.fail(4, `${hex(eventSet)} is not a set of events`);
  return {
    subject: SUBJECTS[subject - 1] ?? line.fail(2, `no subject has the code ${subject}`),
    count,
    events: EVENT_KINDS.filter((_, bit) => (eventSet >> bit) & 1),
  };
}

function readRecord(line: HexLine): AnyRecord | EndRecord {
  const code = line.number(0);
  if (code === END) {
    const [, count, status] = line.numbers(3);
    const known = END_STATUSES[status] ?? line.fail(2, `no status has the code ${status}`);
    return { kind: "end", count, status: known };
  }
  const kind = KIND_OF_CODE.get(code) ?? line.fail(0, `no record has the code ${hex(code)}`);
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

class HexLine {
  readonly words: readonly string[];

  constructor(
    private readonly text: string,
    private readonly place: Place,
  ) {
    this.words = text.match(WORD) ?? [];
    const { length } = this.words;
    if (length !== WORDS) this.fail(WORDS, `a line has ${WORDS} words, and this has ${length}`);
  }

  number(index: number): number {
    try {
      return parseHex("this word", this.words[index]);
    } catch (error) {
      throw placed(error, this.placeOf(index));
    }
  }

  /** A value past the `used` words means that the columns have slipped. */
  numbers(used: number): number[] {
    return this.words.map((_, index) => {
      const value = this.number(index);
      return index < used || value === 0 ? value : this.fail(index, "an unused word must be 0");
    });
  }

  placeOf(index: number): Place {
    const offset = [...this.text.matchAll(WORD)].at(index)?.index ?? this.text.length;
    return { ...this.place, column: offset + 1 };
  }

  fail(index: number, reason: string): never {
    throw new InputError(reason, this.placeOf(index));
  }
}
