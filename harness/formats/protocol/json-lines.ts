import { z } from "zod";
import type { RecordKind, Response, Stimulus } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { parseJson } from "../../io/input/json.js";
import type { EndRecord, Form, Line } from "./form.js";
import { FIELDS, isWord, recordOf, valuesOf, WORD_LIMIT, type AnyRecord } from "./rows.js";
import {
  RESPONSE_FORMAT,
  responseEndSchema,
  responseHeaderSchema,
  STIMULUS_FORMAT,
  stimulusEndSchema,
  stimulusHeaderSchema,
} from "./schemas.js";

export const JSON_FORM: Form = {
  extension: "jsonl",
  writeStimulus,
  writeResponse,
  startStimulus: ({ text, place }) => ({
    header: parseJson(text, place, stimulusHeaderSchema, STIMULUS_FORMAT),
    readLine: (line) => readLine(line, stimulusEnd),
  }),
  startResponse: ({ text, place }) => ({
    header: parseJson(text, place, responseHeaderSchema, RESPONSE_FORMAT),
    readLine: (line) => readLine(line, responseEndSchema),
  }),
};

function writeStimulus({ subject, parameters, budget, records }: Stimulus): string {
  const count = records.length;
  const header = { ...STIMULUS_FORMAT, subject, parameters, budget, count };
  return writeLines([header, ...records, { kind: "end", count }]);
}

function writeResponse({ subject, events, status, records }: Response, count: number): string {
  const header = { ...RESPONSE_FORMAT, subject, count, events };
  return writeLines([header, ...records, { kind: "end", count: records.length, status }]);
}

function writeLines(lines: readonly object[]): string {
  return lines.map((line) => `${JSON.stringify(line)}\n`).join("");
}

const anyValue = z.unknown();
const stimulusEnd = stimulusEndSchema.transform((end): EndRecord => ({ ...end, status: "done" }));

function readLine({ text, place }: Line, endSchema: z.ZodType<EndRecord>): AnyRecord | EndRecord {
  const value = parseJson(text, place, anyValue);
  if (kindOf(value) === "end") return parseJson(text, place, endSchema);
  checkRecord(value);
  return recordOf(value.kind, [value.kind, ...valuesOf(value)]);
}

/** What `recordSchema` says, without a schema's cost for each of a million records. */
export function checkRecord(value: unknown): asserts value is AnyRecord {
  const kind = kindOf(value);
  if (typeof kind !== "string" || !Object.hasOwn(FIELDS, kind)) {
    throw new InputError(`a record needs a known "kind", not ${shown(kind)}`);
  }
  for (const field of FIELDS[kind as RecordKind]) {
    const given = (value as Record<string, unknown>)[field];
    if (isWord(given)) continue;
    throw new InputError(
      `"${field}" of a ${kind} record must be a number from 0 to ${WORD_LIMIT}, not ${shown(given)}`,
    );
  }
}

export function kindOf(value: unknown): unknown {
  return (value as { kind?: unknown } | null | undefined)?.kind;
}

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
