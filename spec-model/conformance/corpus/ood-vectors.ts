import type { StimulusRecord } from "../records.js";
import type { Vector } from "../verdict.js";
import { randomFor } from "../../traffic/named-random.js";
import { blockVector, times } from "./vector.js";

function vector(
  name: string,
  rules: string[],
  catches: string,
  flows: number[][],
  ranked: number = 0,
): Vector {
  const records = flows.flatMap((flow): StimulusRecord<"ood">[] => [
    { kind: "flow", ranked },
    ...flow.map((seq) => ({ kind: "arrive" as const, seq })),
  ]);
  return blockVector("ood", name, { router: "dancerfly" }, { rules, catches }, records);
}

function orders(items: number[]): number[][] {
  if (items.length < 2) return [items];
  return items.flatMap((first) =>
    orders(items.filter((item) => item !== first)).map((rest) => [first, ...rest]),
  );
}

export function oodVectors(): Vector[] {
  const random = randomFor("ood");
  const jittered = (length: number, spread: number): number[] =>
    times(length, (seq) => [seq, seq + random.below(spread)])
      .sort((a, b) => a[1] - b[1])
      .map(([seq]) => seq);
  const basic = ["OOD-1", "OOD-2", "OOD-3"];
  return [
    vector("table-1", basic, "a meter that does not give DancerFly's own example", [
      [4, 3, 2, 0, 1],
    ]),
    vector("rfc-5236", [...basic, "OOD-8"], "a meter that differs from RFC 5236's occupancy", [
      [0, 3, 1, 4, 2, 5, 6, 7],
      [0, 1, 3, 4, 2],
      [0, 2, 1, 2, 3, 4],
    ]),
    vector("released-packet", ["OOD-3"], "Algorithm 1 as printed, which counts a released packet", [
      [1, 0, 3, 2],
    ]),
    vector("every-order-of-5", basic, "any slip on a short flow", orders([0, 1, 2, 3, 4])),
    vector("long-flows", basic, "state that is too narrow, or is kept between flows", [
      times(100, (seq) => seq),
      times(100, (seq) => 99 - seq),
      ...times(4, (flow) => jittered(100, 4 << flow)),
    ]),
    vector("loss", ["OOD-7"], "a meter that gives up waiting for a lost packet", [
      [0, 2, 3, 4],
      [1, 2, 3],
      jittered(60, 8).filter((seq) => seq !== 20),
    ]),
    vector("duplicates", ["OOD-8"], "a duplicate that is buffered, or moves the expected packet", [
      [0, 0, 1],
      [2, 2, 1, 2, 0, 2, 1],
      jittered(40, 6).flatMap((seq) => (seq % 3 === 0 ? [seq, seq] : [seq])),
    ]),
    vector(
      "gaps",
      ["OOD-6", "OOD-8"],
      "numbers with gaps that are not ranked, or are ranked as text",
      [
        [40, 30, 20, 5, 10],
        [9, 10, 100, 11],
        [7, 70, 7, 30, 30],
        jittered(50, 10).map((seq) => 1000 + 37 * seq),
      ],
      1,
    ),
  ];
}
