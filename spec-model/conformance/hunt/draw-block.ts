import type { NetworkConfig, VcConfig } from "../../network/config.js";
import { Mesh } from "../../rules/mesh.js";
import { randomFor } from "../../traffic/named-random.js";
import { randomBids } from "../corpus/allocator-vectors.js";
import { randomPushes } from "../corpus/reorder-vectors.js";
import { randomRoutes } from "../corpus/routing-vectors.js";
import { randomHeads } from "../corpus/selector-vectors.js";
import { randomSorterVector } from "../corpus/sorter-vectors.js";
import { blockVector, times } from "../corpus/vector.js";
import type { Block, StimulusRecord } from "../records.js";
import type { Vector } from "../verdict.js";
import type { Character } from "./character.js";

type Draw = (config: NetworkConfig, is: Character, name: string) => readonly StimulusRecord[];

/** For each block: the rule that an answer of the wrong shape breaks, and a random stimulus. */
const DRAWS: Readonly<Record<Block, readonly [string, Draw]>> = {
  ood: ["OOD-1", (_config, is, name) => arrivals(is, name)],
  reorder: [
    "REORDER-1",
    ({ depth }, is, name) => randomPushes(name, depth, is.scale("longest", 1, 5)),
  ],
  allocator: [
    "ALLOC-1",
    (_config, is, name) => randomBids(name, 0.03 + 0.8 * is.fraction("density") ** 2),
  ],
  routing: ["ROUTE-1", (config, _is, name) => randomRoutes(name, config as VcConfig)],
  selector: [
    "SELECT-10",
    ({ mesh, depth }, is, name) =>
      randomHeads(name, Mesh.parse(mesh).is3d ? 6 : 4, depth, is.scale("longest", 1, depth + 1)),
  ],
  sorter: [
    "SORT-1",
    ({ depth }, is, name) =>
      randomSorterVector(name, is.scale("fullest", 1, depth)).stimulus.records,
  ],
};

/** @param name Seeds all that the character leaves open. */
export function drawBlock(
  subject: Block,
  config: NetworkConfig,
  is: Character,
  name: string,
): Vector {
  const [rule, draw] = DRAWS[subject];
  const records = draw(config, is, name) as StimulusRecord<Block>[];
  return blockVector(subject, `hunt/${name}`, config, { rules: [rule], catches: "" }, records);
}

function arrivals(is: Character, name: string): StimulusRecord<"ood">[] {
  const random = randomFor(name);
  const flow = (): StimulusRecord<"ood">[] => {
    const ranked = Number(is.has("ranked", 0.3));
    const window = is.scale("window", 1, 24);
    const kept = times(is.scale("arrivals", 2, 48), (seq) => seq).filter(
      () => !is.has("gaps", 0.25) || random.below(8) > 0,
    );
    const again = kept.filter(() => is.has("duplicates", 0.25) && random.below(8) === 0);
    const arrived = [...kept, ...again]
      .map((seq) => ({ seq, at: seq + random.below(window) }))
      .sort((a, b) => a.at - b.at)
      .map(({ seq }) => ({
        kind: "arrive" as const,
        seq: ranked ? is.scale("first", 1, 1000) + is.scale("step", 1, 40) * seq : seq,
      }));
    return [{ kind: "flow", ranked }, ...arrived];
  };
  return times(is.scale("flows", 1, 4), flow).flat();
}
