import { portName } from "../checker/words.js";
import type { NetworkConfig } from "../../network/config.js";
import { sortBuffers, type LabelledOccupancy } from "../../rules/sorter.js";
import type { RecordOf } from "../records.js";
import type { BlockBench } from "./block.js";

function occupanciesOf({ E, W, N, S, U, D }: RecordOf<"sort">): number[] {
  return [E, W, N, S, U, D];
}

function describe({ buffer, occupancy }: LabelledOccupancy): string {
  return `${portName(buffer)} ${occupancy}`;
}

function fault(inputs: number[], given: readonly LabelledOccupancy[]): string[] | undefined {
  if (given.slice(1).some(({ occupancy }, at) => given[at].occupancy > occupancy)) {
    return ["SORT-1", "occupancies do not rise"];
  }
  const labels = new Set(given.map(({ buffer }) => buffer));
  return labels.size < 6 || given.some(({ buffer, occupancy }) => inputs[buffer] !== occupancy)
    ? ["SORT-2", "the outputs are not the inputs, each with its own label"]
    : undefined;
}

export const sorterBench: BlockBench<"sorter", NetworkConfig> = {
  asks: "sort",
  answersEach: 6,
  describe,

  answer: (_config, stimulus, parts) =>
    stimulus
      .flatMap((record) => parts.sortBuffers(occupanciesOf(record)))
      .map(({ buffer, occupancy }) => ({ kind: "sorted", buffer, occupancy })),

  *judge(_config, stimulus, answers) {
    for (const [record, inputs] of stimulus.map(occupanciesOf).entries()) {
      const given = answers.slice(6 * record, 6 * record + 6);
      const [rule, message] = fault(inputs, given) ?? [];
      if (rule === undefined) continue;
      const [expected, actual] = [sortBuffers(inputs), given].map((s) =>
        s.map(describe).join(", "),
      );
      yield { rule, message, expected, actual, record };
    }
  },
};
