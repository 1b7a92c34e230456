import type { RecordOf } from "../../spec-model/conformance/records.js";
import { members } from "../../spec-model/rules/bits.js";
import { PORT_NAMES } from "../../spec-model/rules/ports.js";
import { ask } from "../support/bench.js";
import { flowPacket, port } from "../support/parse.js";
import { subject } from "../support/subject.js";

type Bid = RecordOf<"want">;
type Pair = Pick<Bid, "input" | "output">;

function readBids(text: string): Bid[] {
  const bids: Bid[] = [];
  for (const each of text === "none" ? [] : text.split(", ")) {
    const [input, output, packet = "a0"] = each.split(/[→ ]/);
    const bid = {
      kind: "want" as const,
      input: port(input),
      output: port(output),
      ...flowPacket(packet),
    };
    if (!includes(bids, bid)) bids.push(bid);
  }
  return bids;
}

function includes(pairs: readonly Pair[], { input, output }: Pair): boolean {
  return pairs.some((pair) => pair.input === input && pair.output === output);
}

/** The bids that compete with one of `group`, directly or through others. */
function groupOf(group: Bid[], bids: Bid[]): Bid[] {
  const wider = bids.filter(({ input, output }) =>
    group.some((member) => member.input === input || member.output === output),
  );
  return wider.length === group.length ? group : groupOf(wider, bids);
}

export const ALLOCATOR = subject({
  name: "allocator",
  means:
    "A row is a cycle, and the pointers carry over. `E→N a3` is a bid of input E for output N, with packet 3 of flow a. A repeated bid is passed over.",
  inputs: ["router", "bids"],
  put(given) {
    const cycles = given.map(({ bids }) => readBids(bids));
    const records = cycles.flatMap((bids) => [...bids, { kind: "allocate" as const }]);
    return ask("allocator", { router: given[0].router }, records).map((won, at) => ({
      bids: cycles[at],
      grants: PORT_NAMES.flatMap((name, input) =>
        members(won[name]).map((output) => ({ input, output })),
      ),
    }));
  },
  answers: {
    grants: ({ grants }) =>
      grants.map(({ input, output }) => `${PORT_NAMES[input]}→${PORT_NAMES[output]}`),
  },
  claims: {
    "every grant answers a bid": ({ bids, grants }) =>
      grants.every((grant) => includes(bids, grant)),
    "no {input|output} has two grants": ({ grants }, side: keyof Pair) =>
      new Set(grants.map((grant) => grant[side])).size === grants.length,
    "each group of competing bids has a grant": ({ bids, grants }) =>
      bids.every((bid) => groupOf([bid], bids).some((one) => includes(grants, one))),
    "no packet wins an output over an earlier one of its flow whose input has no grant"({
      bids,
      grants,
    }) {
      const idle = bids.filter(({ input }) => grants.every((grant) => grant.input !== input));
      const passesOver = (winner: Bid): boolean =>
        idle.some(
          ({ output, flow, seq }) =>
            output === winner.output && flow === winner.flow && seq < winner.seq,
        );
      return !bids.filter((bid) => includes(grants, bid)).some(passesOver);
    },
  },
});
