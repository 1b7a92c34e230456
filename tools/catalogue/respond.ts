import { answerAs } from "../../spec-model/conformance/judging/answer.js";
import { REFERENCE } from "../../spec-model/conformance/parts.js";
import type { Response, Stimulus } from "../../spec-model/conformance/records.js";
import { isFlexible } from "../../spec-model/network/config.js";
import {
  EVENT_KINDS,
  type EventKind,
  type OfferEvent,
  type TraceEvent,
} from "../../spec-model/network/events.js";
import type { Altered } from "./entry.js";
import { Bench } from "./plain/bench.js";
import type { Plain } from "./plain/mesh.js";

/** What a bench sees of a mesh that has no probes. */
export const ENDPOINT_KINDS: readonly EventKind[] = ["inject", "deliver"];

/** An altered router's response. Of a mesh's events it has those of `kinds` that the router logs. */
export function responseOf(
  { parts, plain, log }: Altered,
  stimulus: Stimulus,
  kinds: readonly EventKind[] = EVENT_KINDS,
): Response {
  if (plain) return plainResponse(plain, stimulus, kinds);
  const response = answerAs({ ...REFERENCE, ...parts }, stimulus);
  if (stimulus.subject !== "mesh") return response;
  const whole = response.records as TraceEvent[];
  const records = (log?.(whole) ?? whole).filter(({ kind }) => kinds.includes(kind));
  return { ...response, events: kinds, records };
}

function plainResponse(plain: Plain, stimulus: Stimulus, kinds: readonly EventKind[]): Response {
  // Credits leave nothing to refuse, and a bid of each flit is not what a `cbr` means by one.
  const lacking = isFlexible(stimulus.parameters) ? ["bid", "block"] : [];
  const events = kinds.filter((kind) => !lacking.includes(kind));
  const records: TraceEvent[] = [];
  const offers: OfferEvent[] = [];
  const status = new Bench(plain, stimulus, (event) => {
    if (event.kind === "offer") offers.push(event);
    else if (events.includes(event.kind)) records.push(event);
  }).run();
  return { subject: "mesh", events, status, records, ...(stimulus.conditions && { offers }) };
}
