import { startSimulation } from "../analysis/simulate.js";
import { EVENT_KINDS, type TraceEvent } from "../network/events.js";
import { BENCHES } from "./blocks/index.js";
import { networkFrom, REFERENCE, type Parts } from "./parts.js";
import type { Block, Response, Stimulus, StimulusRecord } from "./records.js";

/** The reference model's response. */
export function answer(stimulus: Stimulus): Response {
  return answerAs(REFERENCE, stimulus);
}

export function answerAs(parts: Parts, stimulus: Stimulus): Response {
  const { subject, parameters } = stimulus;
  if (subject === "mesh") return runMesh(stimulus, parts);
  const asked = stimulus.records as StimulusRecord<Block>[];
  const records = BENCHES[subject].answer(parameters, asked, parts);
  return { subject, events: [], status: "done", records };
}

function runMesh({ parameters, budget, records: packets }: Stimulus, parts: Parts): Response {
  const records: TraceEvent[] = [];
  const simulation = startSimulation({
    ...parameters,
    packets: packets as StimulusRecord<"mesh">[],
    trackFlows: false,
    network: networkFrom(parts),
    onEvent: (event) => records.push(event),
  });
  simulation.run(budget);
  const status = simulation.network.isEmpty ? "done" : "budget";
  return { subject: "mesh", events: EVENT_KINDS, status, records };
}
