import { z } from "zod";
import {
  RESPONSE_KINDS,
  STIMULUS_KINDS,
  SUBJECTS,
  type RecordKind,
  type Subject,
} from "../../../spec-model/conformance/records.js";
import { LEVELS, type Level, type Vector } from "../../../spec-model/conformance/verdict.js";
import type { NetworkConfig } from "../../../spec-model/network/config.js";
import { conditionsSchema, fullPacketSchema, word } from "../protocol/conditions.js";
import { FIELDS } from "../protocol/rows.js";
import { formatKeys, parametersSchema } from "../protocol/schemas.js";

/** A file is of version 1 unless it has something of protocol 2. */
export const MANIFEST_FORMAT = { format: "nocspec-vectors", version: 2 } as const;
export const VECTOR_FORMAT = { format: "nocspec-vector", version: 2 } as const;

const version = z.literal([1, 2]);

export const MANIFEST_FILE = "manifest.json";

/** All that is needed to list a vector, filter it and see whether it applies. */
export interface VectorEntry {
  readonly id: string;
  readonly subject: Subject;
  readonly levels: readonly Level[];
  readonly rules: readonly string[];
  readonly catches: string;
  readonly parameters: NetworkConfig;
  /** The number of records in its stimulus. */
  readonly count: number;
  /** The length of its longest packet. */
  readonly packetFlits: number;
  /** Left out if protocol 1 can say all of it. */
  readonly protocol?: 2;
}

export function entryOf({ id, levels, rules, catches, stimulus }: Vector): VectorEntry {
  const { subject, parameters, records } = stimulus;
  let packetFlits = 1;
  for (const record of records) {
    if ("flits" in record) packetFlits = Math.max(packetFlits, record.flits);
  }
  const entry = { id, subject, levels, rules, catches, parameters, count: records.length };
  return { ...entry, packetFlits, ...(stimulus.conditions && { protocol: 2 }) };
}

/** An id is also a path, so it cannot climb out of its folder. */
export const idSchema = z.string().regex(/^[a-z]+(?:\/\w[\w.+-]*)+$/, "this is not a vector's id");

const heading = {
  id: idSchema,
  subject: z.enum(SUBJECTS),
  levels: z.array(z.enum(LEVELS)).min(1),
  rules: z.array(z.string()),
  catches: z.string(),
  parameters: parametersSchema,
};

export const manifestSchema = z.object({
  ...formatKeys(MANIFEST_FORMAT),
  version,
  protocolVersion: version,
  vectors: z.array(
    z.object({
      ...heading,
      count: word,
      packetFlits: word,
      protocol: z.literal(2).optional(),
      sha256: z.string().regex(/^[\da-f]{64}$/),
    }),
  ),
});

const anyRows = z.custom<unknown[][]>((rows) => Array.isArray(rows) && rows.every(Array.isArray));

/** The rows are checked as they become records, which is many times faster than a schema. */
export const vectorOutlineSchema = z.object({
  ...formatKeys(VECTOR_FORMAT),
  version,
  ...heading,
  budget: word,
  conditions: conditionsSchema.optional(),
  /** For each packet, in order, what protocol 2 adds to it. */
  packets: z.array(fullPacketSchema.pick({ class: true, pauses: true, payloads: true })).optional(),
  stimulus: anyRows,
  golden: anyRows,
});

export function vectorSchema(): z.ZodType {
  const rows = (kinds: Record<Subject, readonly RecordKind[]>): z.ZodType => {
    const row = (kind: RecordKind): z.ZodType =>
      z.tuple([z.literal(kind), ...FIELDS[kind].map((field) => word.meta({ title: field }))]);
    return z.array(z.union(Object.values(kinds).flat().map(row)));
  };
  return vectorOutlineSchema.extend({
    stimulus: rows(STIMULUS_KINDS),
    golden: rows(RESPONSE_KINDS),
  });
}
