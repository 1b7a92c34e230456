import type { NetworkConfig } from "../../network/config.js";
import { REFERENCE, type Parts } from "../parts.js";
import type { RecordOf, StimulusRecord } from "../records.js";
import type { BlockBench } from "./block.js";

interface Flow {
  readonly ranked: boolean;
  readonly arrivals: number[];
  /** The index of its first `arrive` record. */
  readonly start: number;
}

function flowsOf(stimulus: readonly StimulusRecord<"ood">[]): Flow[] {
  const flows: Flow[] = [{ ranked: false, arrivals: [], start: 0 }];
  stimulus.forEach((record, index) => {
    if (record.kind === "arrive") flows[flows.length - 1].arrivals.push(record.seq);
    else flows.push({ ranked: record.ranked === 1, arrivals: [], start: index + 1 });
  });
  return flows;
}

function measure({ ranked, arrivals }: Flow, parts: Parts): RecordOf<"meter">[] {
  const meter = new parts.OodMeter();
  return (ranked ? parts.rankArrivals(arrivals) : arrivals).map((seq) => {
    const { expected } = meter;
    const duplicate = Number(!meter.arrive(seq));
    return { kind: "meter", expected, occupancy: meter.occupancy, peak: meter.peak, duplicate };
  });
}

/** The rule behind the first field that is wrong. */
function ruleFor(flow: Flow, right: RecordOf<"meter">, given: RecordOf<"meter">): string {
  if (right.duplicate === 1 || given.duplicate !== 0) return "OOD-8";
  if (given.expected === right.expected && given.occupancy === right.occupancy) return "OOD-3";
  if (flow.ranked) return "OOD-6";
  if (Math.max(...flow.arrivals) >= new Set(flow.arrivals).size) return "OOD-7";
  return given.expected === right.expected ? "OOD-2" : "OOD-1";
}

function describe({ expected, occupancy, peak, duplicate }: RecordOf<"meter">): string {
  return `expected ${expected}, occupancy ${occupancy}, peak ${peak}, duplicate ${duplicate}`;
}

export const oodBench: BlockBench<"ood", NetworkConfig> = {
  asks: "arrive",
  answersEach: 1,
  describe,

  answer: (_config, stimulus, parts) => flowsOf(stimulus).flatMap((flow) => measure(flow, parts)),

  *judge(_config, stimulus, answers) {
    let first = 0;
    for (const flow of flowsOf(stimulus)) {
      const right = measure(flow, REFERENCE);
      const given = answers.slice(first, (first += right.length));
      const at = right.findIndex((answer, turn) => describe(answer) !== describe(given[turn]));
      if (at < 0) continue;
      const recent = flow.arrivals.slice(Math.max(0, at - 15), at + 1).join(" ");
      yield {
        rule: ruleFor(flow, right[at], given[at]),
        message: `the meter is wrong after the arrivals ${at > 15 ? "… " : ""}${recent}`,
        expected: describe(right[at]),
        actual: describe(given[at]),
        record: flow.start + at,
      };
    }
  },
};
