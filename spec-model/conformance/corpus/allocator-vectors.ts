import {
  hasOrderAwareAllocator,
  resolveNetwork,
  type NetworkOptions,
} from "../../network/config.js";
import { PORT_NAMES } from "../../rules/ports.js";
import type { StimulusRecord } from "../records.js";
import type { Vector } from "../verdict.js";
import { randomFor } from "../../traffic/named-random.js";
import { blockVector, times } from "./vector.js";

type Script = StimulusRecord<"allocator">[];

/** One string a cycle. `EN:a3` is input E's bid for output N, for packet 3 of flow a. */
function script(...cycles: string[]): Script {
  const portOf = (letter: string): number => PORT_NAMES.findIndex((name) => name === letter);
  return cycles.flatMap((cycle): Script => [
    ...(cycle.match(/\S+/g) ?? []).map((word) => {
      const [input, output] = [portOf(word[0]), portOf(word[1])];
      const flow = word.length > 2 ? word.charCodeAt(3) : input;
      return { kind: "want" as const, input, output, flow, seq: Number(word.slice(4)) };
    }),
    { kind: "allocate" },
  ]);
}

export function randomBids(name: string, density: number): Script {
  const random = randomFor(name);
  return times(100, (): Script => {
    const seqs = random.shuffled(times(49, (seq) => seq * 11));
    const wants = seqs.flatMap((seq, pair): Script => {
      if (random.fraction() >= density) return [];
      const [input, output] = [Math.floor(pair / 7), pair % 7];
      return [{ kind: "want", input, output, flow: random.below(3), seq }];
    });
    return [...wants, { kind: "allocate" }];
  }).flat();
}

export function allocatorVectorsFor(network: NetworkOptions, prefix: string = ""): Vector[] {
  const config = resolveNetwork(network);
  const aware = hasOrderAwareAllocator(config);
  const vector = (name: string, rules: string[], catches: string, records: Script): Vector =>
    blockVector(
      "allocator",
      `${config.router}/${prefix}${name}`,
      network,
      { rules: [...rules, "ALLOC-1", "ALLOC-2", "ALLOC-3", "ALLOC-4"], catches },
      records,
    );
  const priority = aware ? ["ALLOC-7"] : [];
  const plain = [
    vector(
      "fig-4",
      [...priority, "ALLOC-5"],
      "the wrong winner of a contested output, in two turns of the pointer",
      script(...times(2, () => "EE WS NW:a1 SW:a2")),
    ),
    vector(
      "round-robin",
      ["ALLOC-5", "MESH-3"],
      "a fixed priority, at an output or at an input",
      script(...times(5, () => "EL WL DL LL"), "", ...times(5, () => "NE NS NU ND")),
    ),
    vector(
      "refused-grant",
      ["ALLOC-6"],
      "a pointer that moves on a grant that was not accepted",
      script("EN ES WS", "ES WS", "ES WS"),
    ),
    vector("sparse", [...priority, "ALLOC-5"], "any slip", randomBids("sparse", 0.1)),
    vector("dense", [...priority, "ALLOC-5"], "any slip under load", randomBids("dense", 0.4)),
  ];
  if (!aware) return plain;
  return [
    ...plain,
    vector(
      "earliest-of-flow",
      ["ALLOC-7"],
      "a later packet of a flow that wins, or numbers compared too narrowly",
      script("EL:a3 WL:a2 NL:a1", "EN:a256 WN:a255", "ES:a32768 LS:a4", "WU:a9 NU:b0 SU:a8"),
    ),
    vector(
      "other-flows-turn",
      ["ALLOC-8", "ALLOC-7"],
      "a pointer that moves past the winner, and skips another flow",
      script("EL:a2 WL:b7 NL:a1", "EL:a2 WL:b7 SL:c9", "EL:a2 SL:c9"),
    ),
    vector(
      "different-outputs",
      ["ALLOC-10"],
      "a later packet held back though it wants another output",
      script("EN:a2 WS:a1", "EN:a3 WS:a4 LU:a5"),
    ),
  ];
}

export function allocatorVectors(): Vector[] {
  return ["baseline", "dancerfly"].flatMap((router) => allocatorVectorsFor({ router }));
}
