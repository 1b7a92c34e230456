import { isFlexible, type NetworkConfig } from "../../network/config.js";
import type { Vector } from "../verdict.js";
import { meshVector, packetsOf, type Send } from "./mesh-vector.js";
import { neighbours, someNodes, stageFor, type Stage } from "./stage.js";
import { times } from "./vector.js";

interface Case {
  readonly catches: string;
  /** For VC routers, then for flexible ones. */
  readonly rules?: readonly [readonly string[], readonly string[]];
  readonly sends: (stage: Stage) => Send[];
}

/** Uniform traffic of about so many flits a node, offered at `rate`. */
function uniform(stage: Stage, flitsEach: number, rate: number, longest: number): Send[] {
  const { mesh, random } = stage;
  const flits = Math.min(flitsEach * Math.max(mesh.nodes, 12), 4000);
  const span = Math.ceil(flits / mesh.nodes / rate);
  return times(Math.ceil(flits / ((longest + 1) / 2)), () => [
    random.below(span),
    random.below(mesh.nodes),
    random.below(mesh.nodes),
    1 + random.below(longest),
  ]);
}

/** Four long flows that cross in the middle and contend for two sinks. */
function crossing(stage: Stage, send: (turn: number, src: number, dst: number) => Send): Send[] {
  const { far, middle, mesh } = stage;
  const pairs = [
    [0, far],
    [Math.min(1, far), far],
    [mesh.x - 1, middle],
    [far, middle],
  ];
  const different = [...new Map(pairs.map((pair) => [String(pair), pair])).values()];
  return different.flatMap(([src, dst]) => times(24, (turn) => send(turn, src, dst)));
}

/** Stimuli that can be laid out on any network. */
export const MESH_CASES = {
  "zero-load": {
    catches: "a wrong pipeline, or a packet that cannot cross the mesh or reach its own node",
    rules: [
      ["VC-1", "NET-1", "NET-3", "NET-4", "MESH-1"],
      ["FLEX-1", "NET-1", "NET-3", "NET-4", "MESH-1"],
    ],
    sends({ mesh, far, middle }) {
      const gap = 4 * mesh.distance(0, far) + 12;
      const pairs = [[0, far], [far, 0], [middle, middle], [mesh.x - 1, far - mesh.x + 1]]; // prettier-ignore
      return pairs.map(([src, dst], turn) => [3 + turn * gap, src, dst]);
    },
  },
  stream: {
    catches: "a credit or a slot that comes back early, late or never",
    rules: [
      ["VC-2", "NET-6", "NET-9", "NET-10"],
      ["FLEX-2", "NET-6", "NET-9", "NET-10"],
    ],
    sends: ({ far, long }) => [[0, 0, far, long], ...times(6, (): Send => [1, 0, far, 2])],
  },
  burst: {
    catches: "a source that loses or mixes up packets created together",
    rules: [
      ["VC-3", "NET-1", "NET-5"],
      ["FLEX-11", "FLEX-6", "NET-1", "NET-5"],
    ],
    sends: ({ middle, around }) =>
      times(12, (turn) => [
        2,
        middle,
        [...around, middle][turn % (around.length + 1)],
        1 + (turn % 3),
      ]),
  },
  edges: {
    catches: "a link that is miswired, or a buffer left out at the edge of the mesh",
    rules: [
      ["NET-4", "NET-11", "ROUTE-1", "MESH-1", "MESH-2"],
      ["FLEX-6", "NET-4", "NET-11", "ROUTE-2", "MESH-1", "MESH-2"],
    ],
    sends: (stage) =>
      someNodes(stage, 1024).flatMap((src) =>
        [...neighbours(stage.mesh, src), stage.far - src].map((dst, turn): Send => [
          turn,
          src,
          dst,
        ]),
      ),
  },
  "behind-tail": {
    catches: "a one-flit packet lost or merged right behind another's tail to the same output",
    rules: [
      ["VC-4", "NET-1", "NET-7"],
      ["FLEX-3", "NET-1", "NET-7", "SELECT-12"],
    ],
    sends: ({ far }) =>
      times(6, (lag): Send[] => [
        [60 * lag, 0, far, 3],
        [60 * lag, 0, far],
        [60 * lag + 1 + lag, Math.min(1, far), far],
      ]).flat(),
  },
  "blocked-output": {
    catches: "a request dropped, or let in, while a long packet holds its output",
    rules: [
      ["VC-6", "NET-1", "NET-7", "NET-9"],
      ["FLEX-5", "NET-1", "NET-7", "SELECT-11"],
    ],
    sends: ({ middle, around, long, far }) => [
      [0, 0, middle, long],
      [0, far, middle, long],
      ...around.flatMap((src, turn) =>
        times(3, (k): Send => [4 + turn + 3 * k, src, middle, 1 + k]),
      ),
    ],
  },
  converge: {
    catches: "rivals of one cycle served in the wrong order, or given the same resource",
    rules: [
      ["VC-5", "ALLOC-2", "ALLOC-3", "ALLOC-4"],
      ["FLEX-4", "NET-9", "SELECT-10"],
    ],
    sends: ({ middle, around }) =>
      times(6, (round) =>
        around.map((src, turn): Send => {
          const dst = round < 4 ? middle : around[(turn + round - 3) % around.length];
          return [round, src, dst];
        }),
      ).flat(),
  },
  "full-buffers": {
    catches: "a full buffer that overflows, or never starts again",
    sends: (stage) =>
      someNodes(stage, 12).flatMap((src) =>
        times(Math.min(2 * stage.depth + 3, 60), (): Send => [0, src, stage.middle]),
      ),
  },
  "long-flows": {
    catches: "a flow reordered where order is promised, or not helped where it should be",
    sends: (stage) => crossing(stage, (turn, src, dst) => [turn, src, dst]),
  },
  "shuffled-flows": {
    catches: "packets that enter out of order and are sorted wrongly, or when they should not be",
    sends: (stage) =>
      crossing(stage, (turn, src, dst) => [0, src, dst, turn < 16 ? 1 : 2, (turn * 17) % 24]),
  },
  light: { catches: "any slip at light load", sends: (stage) => uniform(stage, 4, 0.1, 3) },
  heavy: { catches: "any slip past saturation", sends: (stage) => uniform(stage, 12, 1, 1) },
  worms: {
    catches: "any slip with packets of many lengths past saturation",
    sends: (stage) => uniform(stage, 14, 1, Math.min(stage.depth + 2, 12)),
  },
} as const satisfies Record<string, Case>;

export type CaseName = keyof typeof MESH_CASES;

/** @param prefix Tells this network's vectors from those of the same router on another. */
export function caseVector(name: CaseName, config: NetworkConfig, prefix: string): Vector {
  const { catches, rules, sends }: Case = MESH_CASES[name];
  const stage = stageFor(name, config);
  const purpose = { catches, rules: rules?.[Number(isFlexible(config))] ?? [] };
  return meshVector(`${prefix}/${name}`, config, purpose, packetsOf(sends(stage)));
}
