import type { Breach } from "../checker/findings.js";
import { cell, judgeGrants } from "../checker/grants.js";
import { hasOrderAwareAllocator, type VcConfig } from "../../network/config.js";
import { members } from "../../rules/bits.js";
import { PORT_NAMES } from "../../rules/ports.js";
import type { RecordOf, StimulusRecord } from "../records.js";
import type { BlockBench } from "./block.js";

type Wants = readonly RecordOf<"want">[];

/** The bids of each cycle, with the index of the `allocate` that ends it. */
function* cyclesOf(stimulus: readonly StimulusRecord<"allocator">[]): Generator<[Wants, number]> {
  let wants: RecordOf<"want">[] = [];
  for (const [index, record] of stimulus.entries()) {
    if (record.kind === "want") {
      wants.push(record);
    } else {
      yield [wants, index];
      wants = [];
    }
  }
}

function pairsOf(grants: RecordOf<"grants">): { input: number; output: number }[] {
  return PORT_NAMES.flatMap((name, input) =>
    members(grants[name]).map((output) => ({ input, output })),
  );
}

function judgeCycle(
  config: VcConfig,
  wants: Wants,
  grants: RecordOf<"grants">,
): Breach | undefined {
  const granted = pairsOf(grants).map(cell);
  const unasked = granted.find((pair) => !wants.map(cell).includes(pair));
  if (unasked) return { rule: "ALLOC-1", message: `${unasked} is granted without a bid` };
  const bids = wants.map((want) => ({ ...want, won: granted.includes(cell(want)) }));
  return judgeGrants(bids, hasOrderAwareAllocator(config) ? "ALLOC-7" : undefined)?.breach;
}

export const allocatorBench: BlockBench<"allocator", VcConfig> = {
  asks: "allocate",
  answersEach: 1,
  describe: (grants) => pairsOf(grants).map(cell).join(", ") || "no grant",

  answer(config, stimulus, parts) {
    const allocator = parts.vcRules(config).switchAllocator(1);
    return [...cyclesOf(stimulus)].map(([wants]) => {
      wants.forEach(({ input, output }, bid) => allocator.bid(input, output, bid));
      allocator.allocate({ flowOf: (bid) => wants[bid].flow, seqOf: (bid) => wants[bid].seq });
      const grants = { kind: "grants" as const, E: 0, W: 0, N: 0, S: 0, U: 0, D: 0, L: 0 };
      for (const bid of allocator.winners.items.subarray(0, allocator.winners.count)) {
        grants[PORT_NAMES[allocator.input[bid]]] |= 1 << allocator.output[bid];
      }
      return grants;
    });
  },

  *judge(config, stimulus, answers) {
    let next = 0;
    for (const [wants, record] of cyclesOf(stimulus)) {
      const breach = judgeCycle(config, wants, answers[next++]);
      if (breach) yield { ...breach, record };
    }
  },
};
