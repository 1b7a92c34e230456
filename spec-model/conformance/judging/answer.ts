import { resolveNetwork } from "../../network/config.js";
import { createNetwork } from "../../network/create-network.js";
import { drive } from "../../network/drive.js";
import { EVENT_KINDS, type OfferEvent, type TraceEvent } from "../../network/events.js";
import { checkPackets } from "../../network/packet.js";
import { Mesh } from "../../rules/mesh.js";
import { BENCHES } from "../blocks/index.js";
import { networkFrom, REFERENCE, type Parts } from "../parts.js";
import type { Block, EndStatus, Response, Stimulus, StimulusRecord } from "../records.js";

/** The reference model's response. */
export function answer(stimulus: Stimulus): Response {
  return answerAs(REFERENCE, stimulus);
}

export function answerAs(parts: Parts, stimulus: Stimulus): Response {
  const { subject, parameters } = stimulus;
  if (subject === "mesh") return answerMesh(stimulus, parts);
  const asked = stimulus.records as StimulusRecord<Block>[];
  const records = BENCHES[subject].answer(parameters, asked, parts);
  return { subject, events: [], status: "done", records };
}

function answerMesh(stimulus: Stimulus, parts: Parts): Response {
  const records: TraceEvent[] = [];
  const offers: OfferEvent[] = [];
  const status = streamAnswer(
    stimulus,
    (event) => (event.kind === "offer" ? offers.push(event) : records.push(event)),
    parts,
  );
  const response = { subject: "mesh" as const, events: EVENT_KINDS, status, records };
  return stimulus.conditions ? { ...response, offers } : response;
}

/** A mesh's response, handed over event by event in cycle order. None is retained. */
export function streamAnswer(
  { parameters, budget, records, conditions }: Stimulus,
  listen: (event: TraceEvent | OfferEvent) => void,
  parts: Parts = REFERENCE,
): EndStatus {
  const config = resolveNetwork(parameters);
  const packets = (records as StimulusRecord<"mesh">[]).toSorted((a, b) => a.cycle - b.cycle);
  checkPackets(Mesh.parse(config.mesh), packets);
  // No set of parts makes the tuned network (VC-13) or the handshake (FLEX-12).
  const network = parts === REFERENCE ? createNetwork : networkFrom(parts);
  const options = { budget, conditions, network, onEvent: listen, onOffer: listen };
  return drive(config, packets, options).drained ? "done" : "budget";
}
