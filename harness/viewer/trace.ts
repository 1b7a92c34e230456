import {
  fieldsOf,
  RECORD_LAYOUTS,
  type LogRecord,
  type RecordKind,
} from "../../spec-model/conformance/records.js";
import type { Violation } from "../../spec-model/conformance/verdict.js";
import type { Conditions, FullPacket } from "../../spec-model/network/conditions.js";
import type { NetworkConfig } from "../../spec-model/network/config.js";
import type { EventKind } from "../../spec-model/network/events.js";

/** A violation of this rule is shown apart, as the first difference from the golden trace. */
export const DIFFERENCE_RULE = "NET-12";

/** All that the viewer shows. */
export interface Trace {
  readonly title: string;
  readonly parameters: NetworkConfig;
  /** The kinds of event that were logged. */
  readonly events: readonly EventKind[];
  /** Packets and events. Only the order within a cycle matters. */
  readonly records: readonly LogRecord[];
  /** Under protocol 2. The packets may then have `pauses`. */
  readonly conditions?: Conditions;
  readonly violations: readonly Violation[];
  /** The violations found, if there were more than are listed. */
  readonly violationCount?: number;
  /** The name of each flow, by its number, if the input gave names. */
  readonly flowNames?: readonly string[];
  /** The first cycle to show. Earlier records only set the state in which it starts. */
  readonly from?: number;
}

/** A trace as a page holds it: each record is its code, then its fields. */
export type PackedTrace = Omit<Trace, "records"> & {
  readonly words: readonly number[];
  /** By packet, for those that pause. */
  readonly pauses?: Readonly<Record<number, readonly number[]>>;
};

export function packTrace({ records, ...rest }: Trace): PackedTrace {
  const words: number[] = [];
  const pauses: Record<number, readonly number[]> = {};
  for (const record of records) {
    const values = record as unknown as Record<string, number>;
    words.push(RECORD_LAYOUTS[record.kind][0], ...fieldsOf(record.kind).map((key) => values[key]));
    const { packet, pauses: own } = record as FullPacket;
    if (own?.some(Boolean)) pauses[packet] = own;
  }
  return { ...rest, words, ...(rest.conditions && { pauses }) };
}

export function unpackTrace({ words, pauses = {}, ...rest }: PackedTrace): Trace {
  const kinds = Object.keys(RECORD_LAYOUTS) as RecordKind[];
  const layouts = Object.fromEntries(
    kinds.map((kind) => [RECORD_LAYOUTS[kind][0], { kind, fields: fieldsOf(kind) }]),
  );
  const records: LogRecord[] = [];
  for (let next = 0; next < words.length;) {
    const { kind, fields } = layouts[words[next++]];
    const record: Record<string, unknown> = { kind };
    for (const field of fields) record[field] = words[next++];
    const own = kind === "packet" && pauses[record.packet as number];
    if (own) record.pauses = own;
    records.push(record as unknown as LogRecord);
  }
  return { ...rest, records };
}
