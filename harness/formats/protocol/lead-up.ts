import { BENCHES } from "../../../spec-model/conformance/blocks/index.js";
import type { Block, Response, Stimulus } from "../../../spec-model/conformance/records.js";
import type { Violation } from "../../../spec-model/conformance/verdict.js";
import type { TraceEvent } from "../../../spec-model/network/events.js";
import type { AnyRecord } from "./rows.js";

const STIMULUS_RECORDS = 16;
const PACKET_EVENTS = 16;
const ROUTER_EVENTS = 16;

/** The few records that best explain a violation, in order. */
export function leadUpTo(
  violation: Violation,
  stimulus: Stimulus,
  response: Response,
): AnyRecord[] {
  return stimulus.subject === "mesh"
    ? meshLeadUp(violation, stimulus, response.records as TraceEvent[])
    : blockLeadUp(stimulus.subject, violation, stimulus, response);
}

/** The packet, its journey so far, and what the router did last. */
function meshLeadUp(
  { packet, node, cycle = Infinity }: Violation,
  stimulus: Stimulus,
  events: readonly TraceEvent[],
): AnyRecord[] {
  const isOurs = (record: AnyRecord): boolean => "packet" in record && record.packet === packet;
  const before = events.filter((event) => event.cycle <= cycle);
  const shown = new Set([
    ...before.filter(isOurs).slice(-PACKET_EVENTS),
    ...before.filter((event) => event.node === node).slice(-ROUTER_EVENTS),
  ]);
  return [...stimulus.records.filter(isOurs), ...before.filter((event) => shown.has(event))];
}

/** The last stimulus records, each with its answers, ending at the one answered wrongly. */
function blockLeadUp(
  block: Block,
  { record = -1 }: Violation,
  stimulus: Stimulus,
  response: Response,
): AnyRecord[] {
  return exchangesOf(block, stimulus.records.slice(0, record + 1), response.records)
    .slice(-STIMULUS_RECORDS)
    .flat();
}

/** Each record of a block's stimulus, followed by its answers. */
export function exchangesOf(
  block: Block,
  records: readonly AnyRecord[],
  answers: readonly AnyRecord[],
): AnyRecord[][] {
  const { asks, answersEach } = BENCHES[block];
  let next = 0;
  return records.map((record) =>
    record.kind === asks ? [record, ...answers.slice(next, (next += answersEach))] : [record],
  );
}
