import { packetsIn } from "../../../spec-model/conformance/hunt/smaller-blocks.js";
import { entryOf, type VectorEntry } from "../../formats/vectors/formats.js";
import type { Adapter } from "../programs/adapter.js";
import type { HuntFailure } from "./result.js";
import { scenarioOf } from "./scenario.js";
import type { Shrinking } from "./shrink.js";
import type { HuntOptions } from "./options.js";

/** Shrinks a failure, and gives the account of it. */
export async function shrunk(
  shrinking: Shrinking,
  adapter: Adapter,
  run: number,
  options: HuntOptions,
): Promise<HuntFailure> {
  const first = shrinking.best;
  const isWorthIt = first.rule !== "build" && options.shrinks !== false;
  const repeats = !isWorthIt || (await shrinking.repeats());
  const allowed = adapter.claims.implements[first.part].parameters ?? {};
  const isSmallest = isWorthIt && repeats && (await shrinking.run(allowed));
  const { rule, result, response } = shrinking.best;
  const catches = result.violation?.message ?? result.message ?? rule;
  const isRule = result.violation !== undefined;
  const vector = { ...shrinking.best.vector, rules: isRule ? [rule] : ["NET-1"], catches };
  if (response) options.onResponse?.(response);
  return {
    rule,
    packets: packetsIn(vector.stimulus.records),
    packetsAtFirst: packetsIn(first.vector.stimulus.records),
    run,
    repeats,
    isSmallest,
    hasWaveform:
      adapter.hasWaveform?.({ ...entryOf(vector), part: first.part } as VectorEntry) ?? false,
    result: { ...result, catches },
    vector,
    scenario: scenarioOf(vector, rule),
  };
}
