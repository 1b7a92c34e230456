import { z } from "zod";
import {
  END_STATUSES,
  RESPONSE_KINDS,
  STIMULUS_KINDS,
  SUBJECTS,
  type RecordKind,
} from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import {
  ORDER_AWARENESS,
  resolveNetwork,
  ROUTERS,
  ROUTING_NAMES,
} from "../../../spec-model/network/config.js";
import { EVENT_KINDS } from "../../../spec-model/network/events.js";
import type { StoredFormat } from "../../io/input/json.js";
import { conditionsSchema, fullPacketSchema, payloadSchema, word } from "./conditions.js";
import { FIELDS, OFFER_FIELDS } from "./rows.js";

export const STIMULUS_FORMAT = { format: "nocspec-stimulus", version: 1 } as const;
export const RESPONSE_FORMAT = { format: "nocspec-response", version: 1 } as const;

/** A file's version is its protocol's number. */
const PROTOCOLS = [1, 2] as const;
export type Protocol = (typeof PROTOCOLS)[number];

/** The format as its reader takes it: up to the newest protocol. */
export function newest({ format }: StoredFormat): StoredFormat {
  return { format, version: PROTOCOLS.length };
}

/** The two keys that every stored format starts with. */
export function formatKeys<const Stored extends StoredFormat>(
  stored: Stored,
): { format: z.ZodLiteral<Stored["format"]>; version: z.ZodLiteral<Stored["version"]> } {
  return { format: z.literal(stored.format), version: z.literal(stored.version) };
}

/** Turns a function that throws an InputError into a step of a schema. */
export function refusing<From, To>(
  convert: (value: From) => To,
): (value: From, context: z.RefinementCtx) => To {
  return (value, context) => {
    try {
      return convert(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: "custom", message: error.reason });
      return z.NEVER;
    }
  };
}

export const parametersSchema = z
  .object({
    router: z.enum(ROUTERS),
    mesh: z.string(),
    routing: z.enum(ROUTING_NAMES),
    vcs: word.optional(),
    depth: word,
    transferCycles: word.optional(),
    orderAware: z.enum(ORDER_AWARENESS),
  })
  .transform(refusing(resolveNetwork));

const firstStimulusHeader = z.object({
  ...formatKeys(STIMULUS_FORMAT),
  subject: z.enum(SUBJECTS),
  parameters: parametersSchema,
  budget: word,
  count: word,
});

export const stimulusHeaderSchema = z.discriminatedUnion("version", [
  firstStimulusHeader,
  firstStimulusHeader.extend({
    version: z.literal(2),
    subject: z.literal("mesh"),
    conditions: conditionsSchema,
  }),
]);

export const packetLineSchema = fullPacketSchema.required().extend({ kind: z.literal("packet") });

export const responseHeaderSchema = z.object({
  ...formatKeys(RESPONSE_FORMAT),
  subject: z.enum(SUBJECTS),
  count: word,
  events: z.array(z.enum(EVENT_KINDS)).default([]),
});

export const anyResponseHeaderSchema = z.discriminatedUnion("version", [
  responseHeaderSchema,
  responseHeaderSchema.extend({
    version: z.literal(2),
    subject: z.literal("mesh"),
    events: z.array(z.enum([...EVENT_KINDS, "offer"])),
  }),
]);

export const responseEndSchema = z.object({
  kind: z.literal("end"),
  count: word,
  status: z.enum(END_STATUSES),
});

export const stimulusEndSchema = responseEndSchema.omit({ status: true });

function recordSchema(kind: RecordKind | "offer"): z.ZodType {
  const names = kind === "offer" ? OFFER_FIELDS : FIELDS[kind];
  return z.object({
    kind: z.literal(kind),
    ...Object.fromEntries(names.map((field) => [field, word])),
    ...(kind === "packet" && fullPacketSchema.shape),
    ...(kind === "deliver" && { upper: payloadSchema.optional() }),
  });
}

/** Any one line of a stimulus in the JSON form. */
export function stimulusLineSchema(): z.ZodType {
  const records = Object.values(STIMULUS_KINDS).flat().map(recordSchema);
  return z.union([stimulusHeaderSchema, ...records, stimulusEndSchema]);
}

/** Any one line of a response in the JSON form. */
export function responseLineSchema(): z.ZodType {
  const records = [...Object.values(RESPONSE_KINDS).flat(), "offer" as const].map(recordSchema);
  return z.union([anyResponseHeaderSchema, ...records, responseEndSchema]);
}
