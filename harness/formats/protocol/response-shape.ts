import { z } from "zod";
import { BENCHES } from "../../../spec-model/conformance/blocks/index.js";
import {
  END_STATUSES,
  RESPONSE_KINDS,
  type Response,
  type ResponseRecord,
  type Stimulus,
} from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { OfferEvent } from "../../../spec-model/network/events.js";
import { counted, withArticle } from "../../io/output/print.js";
import { protocolOf, type EndRecord, type ResponseHeader } from "./form.js";
import { recordIn } from "./json-lines.js";
import type { AnyRecord } from "./rows.js";
import { responseHeaderSchema } from "./schemas.js";

/** Holds a response's records to its header. A breach is the adapter's fault, not the router's. */
export class ResponseShape {
  private readonly kinds: ReadonlySet<string>;
  private cycle = 0;

  constructor(private readonly header: Omit<ResponseHeader, "count">) {
    const { subject, events, offers } = header;
    if (subject === "mesh" && !events.includes("deliver")) {
      throw new InputError("a mesh's events must include deliver");
    }
    const kinds = subject === "mesh" ? events : RESPONSE_KINDS[subject];
    this.kinds = new Set(offers ? [...kinds, "offer"] : kinds);
  }

  admit(record: AnyRecord | OfferEvent): ResponseRecord | OfferEvent {
    if (!this.kinds.has(record.kind)) {
      const { subject } = this.header;
      const holder = subject === "mesh" ? "the header's events are" : `${subject} answers with`;
      throw new InputError(
        `this is ${withArticle(record.kind)}, but ${holder} ${[...this.kinds].join(", ")}`,
      );
    }
    if ("cycle" in record) this.cycle = nextCycle(this.cycle, record.cycle);
    return record as ResponseRecord | OfferEvent;
  }
}

/** Returns `cycle`, if a record of it may follow one of `last`. */
export function nextCycle(last: number, cycle: number): number {
  if (cycle >= last) return cycle;
  throw new InputError(`cycle ${cycle} follows ${last}; log in cycle order`);
}

/** Throws unless an end record counts the records before it. */
export function checkEnd({ count }: EndRecord, records: number): void {
  if (count === records) return;
  const found = counted(records, "record");
  throw new InputError(`the end record counts ${count}, but it follows ${found}`);
}

const list = z.custom<unknown[]>(Array.isArray, "must be an array");
const outlineSchema = responseHeaderSchema
  .pick({ subject: true, events: true })
  .extend({ status: z.enum(END_STATUSES), records: list, offers: list.optional() });

/** Holds what a model in this process gave to all that a response's file is held to. */
export function checkResponse(stimulus: Stimulus, given: unknown): Response {
  const { data, error } = outlineSchema.safeParse(given);
  if (!data) {
    const [{ path, message }] = error.issues;
    throw new InputError(`${["the response", ...path].join(": ")}: ${message}`);
  }
  const { records, offers, ...outline } = data;
  const version = protocolOf(stimulus);
  const shape = new ResponseShape(outline);
  const response = {
    ...outline,
    records: Array.from(records, (each) => shape.admit(recordIn(each, version)) as ResponseRecord),
    ...(offers && version === 2 && { offers: checkOffers(offers) }),
  };
  checkAnswers(stimulus, response);
  return response;
}

function checkOffers(given: readonly unknown[]): OfferEvent[] {
  const shape = new ResponseShape({ subject: "mesh", events: ["deliver"], offers: true });
  return Array.from(given, (each) => {
    const offer = shape.admit(recordIn(each, 2));
    if (offer.kind === "offer") return offer;
    throw new InputError(`a ${offer.kind} belongs in records, not in offers`);
  });
}

/** Throws unless the response is for this subject and, if a block's is done, answers everything. */
export function checkAnswers(
  stimulus: Stimulus,
  {
    subject,
    status,
    records,
  }: Pick<Response, "subject" | "status"> & { records: { length: number } },
): void {
  if (subject !== stimulus.subject) {
    throw new InputError(
      `the response is for ${subject}, but the stimulus for ${stimulus.subject}`,
    );
  }
  if (subject === "mesh" || status !== "done") return;
  const { asks, answersEach } = BENCHES[subject];
  const asked = stimulus.records.filter(({ kind }) => kind === asks).length * answersEach;
  if (records.length === asked) return;
  throw new InputError(
    `the stimulus asks for ${counted(asked, "answer")}, and the response has ${records.length}`,
  );
}
