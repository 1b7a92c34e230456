import type { RecordOf } from "../records.js";
import type { Vector } from "../verdict.js";
import { randomFor } from "../../traffic/named-random.js";
import { blockVector, times } from "./vector.js";

function vector(
  name: string,
  depth: number,
  rules: string[],
  catches: string,
  inputs: number[][],
): Vector {
  const records = inputs.map(([E, W, N, S, U, D]): RecordOf<"sort"> => {
    return { kind: "sort", E, W, N, S, U, D };
  });
  const purpose = { rules: ["SORT-1", "SORT-2", ...rules], catches };
  return blockVector("sorter", name, { router: "mffbr", depth }, purpose, records);
}

/** The first is named for an order that is legal but not golden: any such order breaks it. */
const TIES = ["SORT-7", "SORT-5"];

export function randomSorterVector(name: string, depth: number): Vector {
  const random = randomFor(name);
  const inputs = times(200, () => times(6, () => random.below(depth + 1)));
  return vector(name, depth, TIES, "a key too narrow for a full buffer, or any slip", inputs);
}

export function sorterVectors(): Vector[] {
  const random = randomFor("distinct");
  const distinct = times(100, () => random.shuffled(times(9, (value) => value)).slice(0, 6));
  const zeroOne = times(64, (bits) => times(6, (wire) => (bits >> wire) & 1));
  return [
    vector("distinct", 8, [], "labels that do not follow their occupancies", distinct),
    vector("zero-one", 8, TIES, "a missing or miswired element", zeroOne),
    vector("ties", 8, TIES, "ties left to the wiring of the network", [
      [0, 0, 0, 0, 0, 0],
      [0, 0, 0, 0, 1, 0],
      [8, 8, 8, 8, 8, 8],
    ]),
    randomSorterVector("random", 8),
  ];
}
