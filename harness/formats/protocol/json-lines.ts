import type { z } from "zod";
import type { RecordKind, Response, Stimulus } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { DeliverEvent, EventKind, OfferEvent } from "../../../spec-model/network/events.js";
import { anyJson, parseJson, plainJson } from "../../io/input/json.js";
import { withArticle } from "../../io/output/print.js";
import { spelledOut } from "./conditions.js";
import { protocolOf, withOffers, type EndRecord, type Form, type Line } from "./form.js";
import { FIELDS, isWord, OFFER_FIELDS, WORD_LIMIT, type AnyRecord } from "./rows.js";
import {
  anyResponseHeaderSchema,
  newest,
  packetLineSchema,
  RESPONSE_FORMAT,
  responseEndSchema,
  STIMULUS_FORMAT,
  stimulusEndSchema,
  stimulusHeaderSchema,
  type Protocol,
} from "./schemas.js";

export const JSON_FORM: Form = {
  extension: "jsonl",
  writeStimulus,
  writeResponse,
  startStimulus({ text, place }) {
    const header = parseJson(text, place, stimulusHeaderSchema, newest(STIMULUS_FORMAT));
    return {
      header,
      readLine: (line) =>
        header.version === 2 && kindOf(plainJson(line.text)) === "packet"
          ? parseJson(line.text, line.place, packetLineSchema)
          : readLine(line, stimulusEnd, 1),
    };
  },
  startResponse({ text, place }) {
    const given = parseJson(text, place, anyResponseHeaderSchema, newest(RESPONSE_FORMAT));
    const { events, offers } = splitEvents(given.events);
    return {
      header: { ...given, events, offers },
      readLine: (line) => readLine(line, responseEndSchema, given.version),
    };
  },
};

/** A header lists `offer` among the events. */
export function splitEvents(listed: readonly (EventKind | "offer")[]): {
  events: EventKind[];
  offers: boolean;
} {
  return { events: listed.filter((kind) => kind !== "offer"), offers: listed.includes("offer") };
}

function writeStimulus(stimulus: Stimulus): string {
  const { subject, parameters, budget, records, conditions } = stimulus;
  const count = records.length;
  const version = protocolOf(stimulus);
  return writeLines([
    { ...STIMULUS_FORMAT, version, subject, parameters, budget, count, conditions },
    ...records.map((each) =>
      conditions && each.kind === "packet" ? spelledOut(each, conditions) : each,
    ),
    { kind: "end", count },
  ]);
}

function writeResponse(
  response: Response,
  count: number,
  version: Protocol = response.offers ? 2 : 1,
): string {
  const { subject, status, offers } = response;
  const events = offers ? [...response.events, "offer"] : response.events;
  const records = withOffers(response);
  const header = { ...RESPONSE_FORMAT, version, subject, count, events };
  return writeLines([header, ...records, { kind: "end", count: records.length, status }]);
}

function writeLines(lines: readonly object[]): string {
  return lines.map((line) => `${JSON.stringify(line)}\n`).join("");
}

const stimulusEnd = stimulusEndSchema.transform((end): EndRecord => ({ ...end, status: "done" }));

function readLine(
  { text, place }: Line,
  endSchema: z.ZodType<EndRecord>,
  version: Protocol,
): AnyRecord | OfferEvent | EndRecord {
  const value = anyJson(text, place);
  return kindOf(value) === "end" ? parseJson(text, place, endSchema) : recordIn(value, version);
}

/** The record or, under protocol 2, the offer that `value` is, without any other keys. */
export function recordIn(value: unknown, version: Protocol): AnyRecord | OfferEvent {
  const kind = kindOf(value);
  const fields = version === 2 && kind === "offer" ? OFFER_FIELDS : knownFields(kind);
  const record: Record<string, unknown> = { kind };
  for (const field of fields) record[field] = wordIn(value, field);
  const upper = version === 2 && kind === "deliver" && upperIn(value);
  if (upper) record.upper = upper;
  return record as AnyRecord;
}

/** What `recordSchema` says, without a schema's cost for each of a million records. */
export function checkRecord(value: unknown): asserts value is AnyRecord {
  for (const field of knownFields(kindOf(value))) wordIn(value, field);
}

function knownFields(kind: unknown): readonly string[] {
  if (typeof kind === "string" && Object.hasOwn(FIELDS, kind)) return FIELDS[kind as RecordKind];
  throw new InputError(`a record needs a known "kind", not ${shown(kind)}`);
}

function wordIn(value: unknown, field: string): number {
  const given = (value as Record<string, unknown>)[field];
  if (isWord(given)) return given;
  throw new InputError(
    `"${field}" of ${withArticle(String(kindOf(value)))} record must be a number from 0 to ${WORD_LIMIT}, ` +
      `not ${shown(given)}`,
  );
}

function upperIn(value: unknown): string {
  const { upper = "" } = value as Partial<Record<keyof DeliverEvent, unknown>>;
  if (typeof upper === "string" && /^[\da-f]{0,256}$/i.test(upper)) {
    return upper.toLowerCase().replace(/^0+/, "");
  }
  throw new InputError(`"upper" of a deliver record must be hexadecimal text, not ${shown(upper)}`);
}

export function kindOf(value: unknown): unknown {
  return (value as { kind?: unknown } | null | undefined)?.kind;
}

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
