import assert from "node:assert/strict";
import { meshVector } from "../../spec-model/conformance/corpus/mesh-vector.js";
import { fitVector } from "../../spec-model/conformance/fitting/fit-vector.js";
import { targetOf } from "../../spec-model/conformance/fitting/target.js";
import type { Vector } from "../../spec-model/conformance/verdict.js";
import { resolveNetwork } from "../../spec-model/network/config.js";
import { readPackets } from "../support/packet-table.js";
import { list, type Table } from "../support/parse.js";
import { step } from "../support/step.js";

export class Fitting {
  vector!: Vector;
}

export const FITTING_STEPS = [
  step(
    "these packets are fitted:",
    "Makes a vector of them, and fits it to what the design declares.",
    (world, table: Table) => {
      const { conditions } = world.network;
      const config = resolveNetwork(world.network);
      const packets = readPackets(table, world.packetNames);
      const stored = meshVector("example", config, { rules: [], catches: "" }, packets);
      const vector = { ...stored, stimulus: { ...stored.stimulus, conditions } };
      const target = targetOf(config, world.design, conditions ? 2 : 1);
      world.state(Fitting).vector = fitVector(vector, target);
    },
  ),
  step(
    "the vector binds at {rules|rules and exact}",
    "And at no other level.",
    (world, levels: string) => {
      assert.deepEqual(world.state(Fitting).vector.levels, list(levels));
    },
  ),
];
