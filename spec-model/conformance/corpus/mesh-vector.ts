import { coverage } from "../checker/coverage.js";
import { numbered } from "../../analysis/deadlock/stimuli.js";
import type { NetworkConfig } from "../../network/config.js";
import { EVENT_KINDS, type TraceEvent } from "../../network/events.js";
import { longestOf, type Packet } from "../../network/packet.js";
import { answer } from "../judging/answer.js";
import { SLOWDOWN, SPARE_CYCLES } from "../fitting/fit-vector.js";
import type { RecordOf } from "../records.js";
import type { Vector } from "../verdict.js";
import type { Purpose } from "./vector.js";

/** A packet to send. Without `seq`, it is the next of its source and destination. */
export type Send = readonly [cycle: number, src: number, dst: number, flits?: number, seq?: number];

/** Numbers the packets in order of creation. A flow is a source and a destination. */
export function packetsOf(sends: readonly Send[]): Packet[] {
  const sorted = sends.toSorted((a, b) => a[0] - b[0]);
  const packets = numbered(
    sorted.map(([cycle, src, dst, flits = 1]) => ({ cycle, src, dst, flits })),
  );
  return packets.map((packet, at) => ({ ...packet, seq: sorted[at][4] ?? packet.seq }));
}

/** With no rules of its own, a vector is aimed at all that its log can show. */
export function meshVector(
  name: string,
  parameters: NetworkConfig,
  { rules, catches }: Purpose,
  packets: readonly Packet[],
): Vector {
  const records = packets
    .toSorted((a, b) => a.cycle - b.cycle)
    .map(({ packet, cycle, src, dst, flits, flow, seq }): RecordOf<"packet"> => {
      return { kind: "packet", packet, cycle, src, dst, flits, flow, seq };
    });
  const stimulus = { subject: "mesh" as const, parameters, budget: Infinity, records };
  const golden = answer(stimulus).records as TraceEvent[];
  const { checked } = coverage(parameters, EVENT_KINDS, longestOf(packets));
  return {
    id: `mesh/${parameters.router}/${name}`,
    levels: ["rules", "exact"],
    rules: rules.length > 0 ? rules : [...checked, "NET-12"],
    catches,
    stimulus: { ...stimulus, budget: SLOWDOWN * golden[golden.length - 1].cycle + SPARE_CYCLES },
    golden,
  };
}
