import {
  fieldsOf,
  RECORD_LAYOUTS,
  type RecordKind,
  type RecordOf,
} from "../../../spec-model/conformance/records.js";

export type AnyRecord = RecordOf<RecordKind>;

export const RECORD_KINDS = Object.keys(RECORD_LAYOUTS) as RecordKind[];

/** The fields of each kind of record, in column order. */
export const FIELDS = Object.fromEntries(
  RECORD_KINDS.map((kind) => [kind, fieldsOf(kind)]),
) as Readonly<Record<RecordKind, readonly string[]>>;

/** What protocol 2 adds to the hex form: each line's code, then its fields. */
export const PROTOCOL_2_LAYOUTS = {
  reset: [0x71, "cycle", "cycles"],
  stall: [0x72, "node", "cycle", "cycles"],
  flit: [0x73, "flit", "class", "pause", "data"],
  upper: [0x7f],
  offer: [0x87, "cycle", "node", "packet", "flit"],
} as const;

export const OFFER_FIELDS = PROTOCOL_2_LAYOUTS.offer.slice(1) as readonly string[];

export const WORD_LIMIT = 2 ** 32 - 1;

export function isWord(value: unknown): value is number {
  return typeof value === "number" && value >>> 0 === value;
}

/** A record's fields, in column order. */
export function valuesOf(record: AnyRecord): number[] {
  return FIELDS[record.kind].map((field) => (record as unknown as Record<string, number>)[field]);
}

/** The record in a row whose first cell gives its kind, by name or by code. */
export function recordOf(kind: RecordKind, row: readonly unknown[]): AnyRecord {
  const record: Record<string, unknown> = { kind };
  FIELDS[kind].forEach((field, column) => (record[field] = row[column + 1]));
  return record as AnyRecord;
}
