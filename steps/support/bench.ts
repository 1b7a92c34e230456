import { answer } from "../../spec-model/conformance/judging/answer.js";
import type {
  Block,
  ResponseRecord,
  StimulusRecord,
} from "../../spec-model/conformance/records.js";
import { resolveNetwork, type NetworkOptions } from "../../spec-model/network/config.js";

/** Puts records to one block of the reference, as a vector does, and gives its answers. */
export function ask<Subject extends Block>(
  subject: Subject,
  network: NetworkOptions,
  records: readonly StimulusRecord<Subject>[],
): ResponseRecord<Subject>[] {
  const stimulus = { subject, parameters: resolveNetwork(network), budget: 0, records };
  return answer(stimulus).records as ResponseRecord<Subject>[];
}
