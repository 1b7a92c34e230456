import { resolveNetwork, type NetworkOptions } from "../../network/config.js";
import { answer } from "../judging/answer.js";
import { EXACT_RULES } from "../judging/judge.js";
import type { Block, StimulusRecord } from "../records.js";
import type { Vector } from "../verdict.js";

/** What every vector says of itself. */
export interface Purpose {
  /** At `exact`, a legal difference is charged to the first of these that binds there. */
  readonly rules: readonly string[];
  readonly catches: string;
}

export function blockVector<Of extends Block>(
  subject: Of,
  name: string,
  network: NetworkOptions,
  { rules, catches }: Purpose,
  records: readonly StimulusRecord<Of>[],
): Vector {
  const stimulus = { subject, parameters: resolveNetwork(network), budget: 0, records };
  const exact = rules.some((rule) => EXACT_RULES.has(rule));
  return {
    id: `${subject}/${name}`,
    levels: exact ? ["unit", "exact"] : ["unit"],
    rules,
    catches,
    stimulus,
    golden: answer(stimulus).records,
  };
}

export function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
