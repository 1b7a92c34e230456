import { hasOrderAwareBuffer, resolveNetwork, type NetworkOptions } from "../../network/config.js";
import type { RecordOf, StimulusRecord } from "../records.js";
import type { Vector } from "../verdict.js";
import { randomFor } from "../../traffic/named-random.js";
import { blockVector, times } from "./vector.js";

type Script = StimulusRecord<"reorder">[];

function pushes(packet: number, flow: number, seq: number, flits: number): RecordOf<"push">[] {
  return times(flits, (flit) => ({ kind: "push", packet, flit, flits, flow, seq }));
}

/** Pops what is left. */
function drained(script: Script): Script {
  const held = script.reduce((count, { kind }) => count + (kind === "push" ? 1 : -1), 0);
  return [...script, ...times(held, () => ({ kind: "pop" as const }))];
}

/** `a3` is packet 3 of flow a; `a3*2` has two flits; `-` pops a flit. */
function script(text: string): Script {
  return drained(
    text.split(" ").flatMap((word, packet): Script => {
      if (word === "-") return [{ kind: "pop" }];
      const [seq, flits = 1] = word.slice(1).split("*").map(Number);
      return pushes(packet, word.charCodeAt(0) - 96, seq, flits);
    }),
  );
}

/** The buffer fills and empties in waves, so that it is seen at every occupancy. */
export function randomPushes(name: string, depth: number, longest: number): Script {
  const random = randomFor(name);
  const seqs = random.shuffled(times(120, (seq) => seq * 37));
  const flits = seqs.flatMap((seq, packet) =>
    pushes(packet, random.below(3), seq, 1 + random.below(longest)),
  );
  const records: Script = [];
  let held = 0;
  for (const push of flits) {
    const filling = records.length % (8 * depth) < 6 * depth;
    while (held === depth || (held > 0 && random.fraction() < (filling ? 0.25 : 0.7))) {
      records.push({ kind: "pop" });
      held--;
    }
    records.push(push);
    held++;
  }
  return drained(records);
}

function vector(
  name: string,
  network: NetworkOptions,
  rules: string[],
  catches: string,
  records: Script,
): Vector {
  const config = resolveNetwork(network);
  const purpose = hasOrderAwareBuffer(config)
    ? { rules, catches }
    : { rules: ["REORDER-1"], catches: "a plain buffer that is not first in, first out" };
  return blockVector("reorder", `${config.router}/${name}`, network, purpose, records);
}

export function randomReorderVectors(network: NetworkOptions, prefix: string = ""): Vector[] {
  const { depth } = resolveNetwork(network);
  const rules = ["REORDER-2", "REORDER-3", "REORDER-4"];
  const [flits, packets] = [`${prefix}random-flits`, `${prefix}random-packets`];
  return [
    vector(flits, network, rules, "any slip in insertion", randomPushes(flits, depth, 1)),
    vector(
      packets,
      network,
      [...rules, "REORDER-6"],
      "packets that are cut, or sorted before their tails",
      randomPushes(packets, depth, 3),
    ),
  ];
}

export function reorderVectors(): Vector[] {
  const dancerfly = { router: "dancerfly", depth: 8 };
  const baseline = { router: "baseline", depth: 8 };
  const directed = (name: string, rule: string, catches: string, text: string): Vector =>
    vector(name, dancerfly, [rule], catches, script(text));
  const figure3 = "b0 a1 b1 a3 a4 a2";
  return [
    directed("fig-3", "REORDER-2", "a newcomer that only joins the tail", figure3),
    directed("descending", "REORDER-2", "a single swap in place of the loop", "b0 a9 a7 a5 a3 a1"),
    directed("wide-numbers", "REORDER-2", "a narrow comparison", "b0 a256 a255 a32768 a4096 a1"),
    directed("other-flows", "REORDER-3", "other flows shifted or sorted", "c0 a5 b9 a6 b8 c1 a1"),
    directed("head", "REORDER-4", "a head that is reordered", "a5 a3 a4 - a0"),
    directed("whole-packets", "REORDER-6", "flits moved apart", "a4*2 - a3*3 b0 a1*2 - - a2"),
    vector(
      "on-the-tail",
      dancerfly,
      ["REORDER-6"],
      "a packet sorted when its head comes, past one that is the head by the time of its tail",
      drained(
        [
          ...pushes(0, 1, 0, 1),
          ...pushes(1, 2, 7, 1),
          ...pushes(2, 2, 3, 2).flatMap((push): Script => [push, { kind: "pop" }]),
        ].slice(0, -1),
      ),
    ),
    ...randomReorderVectors(dancerfly),
    ...randomReorderVectors({ ...dancerfly, depth: 1 }, "depth-1-").slice(1),
    vector("fig-3", baseline, [], "", script(figure3)),
    ...randomReorderVectors(baseline),
  ];
}
