import { LogChecker, type CheckOptions } from "../../spec-model/conformance/checker/log-checker.js";
import type { EndStatus } from "../../spec-model/conformance/records.js";
import type { Judgement } from "../../spec-model/conformance/verdict.js";
import type { TraceEvent } from "../../spec-model/network/events.js";
import type { Packet } from "../../spec-model/network/packet.js";

function checkerOf(options: CheckOptions, packets: readonly Packet[]): LogChecker {
  const checker = new LogChecker(options);
  for (const packet of packets) checker.add({ kind: "packet", ...packet });
  return checker;
}

/** Whether a log breaks some rule. It is read only as far as the first breach. */
export function breaksARule(
  options: CheckOptions,
  packets: readonly Packet[],
  events: readonly TraceEvent[],
): boolean {
  const checker = checkerOf(options, packets);
  for (const event of events) {
    checker.add(event);
    if (checker.isBroken) return true;
  }
  return checker.finish("done").violationCount > 0;
}

/** Judges a whole log. */
export function check(
  options: CheckOptions,
  packets: readonly Packet[],
  events: readonly TraceEvent[],
  status: EndStatus = "done",
): Judgement {
  const checker = checkerOf(options, packets);
  for (const event of events) checker.add(event);
  return checker.finish(status);
}
