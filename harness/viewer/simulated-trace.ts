import { simulate, type SimulateOptions } from "../../spec-model/analysis/simulate.js";
import type { SimulationResult } from "../../spec-model/analysis/simulation.js";
import type { LogRecord } from "../../spec-model/conformance/records.js";
import { EVENT_KINDS } from "../../spec-model/network/events.js";
import type { Trace } from "./trace.js";

/** Runs the reference model and keeps every record. */
export function simulatedTrace(
  title: string,
  options: SimulateOptions,
): { trace: Trace; result: SimulationResult } {
  const records: LogRecord[] = [];
  const result = simulate({
    ...options,
    onCreate: (packet) => records.push({ kind: "packet", ...packet }),
    onEvent: (event) => records.push(event),
  });
  const { parameters } = result;
  return { trace: { title, parameters, events: EVENT_KINDS, records, violations: [] }, result };
}
