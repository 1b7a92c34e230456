import type { z } from "zod";
import { type Response, type Stimulus } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { checkResponse } from "../../formats/protocol/response-shape.js";
import { NoResponse, type Adapter, type ResponseSink } from "../programs/adapter.js";
import type { Claims } from "../suite/claims.js";
import { patienceFor } from "../programs/patience.js";
import { claimsSchema } from "../../formats/description/description.js";

export type Answer = (stimulus: Stimulus) => Response | Promise<Response>;

/** An implementation in this process. By default it claims every subject, at `unit` and `rules`. */
export interface Model extends Partial<Claims> {
  readonly answer: Answer;
}

/** @param timeout Seconds to wait for a promise. A function that never returns cannot be stopped. */
export function modelAdapter(model: Model, timeout: number): Adapter {
  return {
    claims: parsed("the model", claimsSchema, model),
    async answer(_entry, stimulus, sink, signal) {
      signal?.throwIfAborted();
      const given = await within(
        patienceFor(stimulus, timeout).silent,
        ask(model, stimulus),
        signal,
      );
      try {
        const response = checkResponse(stimulus, given);
        return sink ? pour(response, sink) : response;
      } catch (error) {
        throw error instanceof InputError ? new NoResponse(error.message) : error;
      }
    },
  };
}

async function ask(model: Model, stimulus: Stimulus): Promise<Response> {
  try {
    // A model may use up its stimulus; the judge must still see the whole of it.
    return await model.answer(structuredClone(stimulus));
  } catch (error) {
    const output = error instanceof Error ? error.stack : undefined;
    throw new NoResponse(`the model threw ${String(error)}`, { output });
  }
}

async function within(
  timeout: number,
  pending: Promise<Response>,
  signal?: AbortSignal,
): Promise<Response> {
  let timer: NodeJS.Timeout | undefined;
  let abort = (): void => {};
  const late = new Promise<never>((_, reject) => {
    const message = `the model did not answer within ${timeout} s`;
    timer = setTimeout(() => reject(new NoResponse(message, { timedOut: true })), timeout * 1000);
    abort = () => reject(signal?.reason);
  });
  signal?.addEventListener("abort", abort);
  return Promise.race([pending, late]).finally(() => {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  });
}

/** Gives the sink the records and the offers together, in cycle order, as a file would. */
function pour({ records, offers, ...rest }: Response, sink: ResponseSink): Response {
  sink.begin(rest.events, offers !== undefined);
  let next = 0;
  const offerBefore = (cycle: number): void => {
    while (offers && next < offers.length && offers[next].cycle < cycle) sink.offer(offers[next++]);
  };
  for (const record of records) {
    if ("cycle" in record) offerBefore(record.cycle);
    sink.record(record);
  }
  offerBefore(Infinity);
  return { ...rest, records: [], ...(offers && { offers: [] }) };
}

function parsed<Value>(what: string, schema: z.ZodType<Value>, value: unknown): Value {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`${[what, ...path].join(": ")}: ${message}`);
}
