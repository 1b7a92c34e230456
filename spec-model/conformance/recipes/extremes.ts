import { LIMITS } from "../../limits.js";
import { vcsOf } from "../../network/config.js";
import { Mesh } from "../../rules/mesh.js";
import { greatest, type Allowed, type Parameters } from "../fitting/sizes.js";
import { times } from "../corpus/vector.js";
import type { Recipe, Size } from "./recipe.js";
import { fillJunctions, load } from "./scenes.js";
import type { Timeline } from "./timeline.js";

/** One more than five bits can count. */
const SIDE = 33;

/** The greatest that is claimed, up to `most`; `usual` if the claim has no end. */
function utmost(claimed: Allowed | undefined, usual: number, most: number): number {
  return Math.min(greatest(claimed) ?? usual, most);
}

export function deepest({ depth }: Parameters): Size {
  return { depth: utmost(depth, 20, 64) };
}

export function mostVcs({ vcs }: Parameters): Size {
  return { vcs: utmost(vcs, 8, LIMITS.vcs) };
}

/** From both ends of one axis to every place along it and back, with and without a turn. */
function alongAxis(timeline: Timeline, axis: "x" | "y" | "z"): void {
  const { mesh, far, random } = timeline.stage;
  for (let place = 0; place < mesh[axis]; place++) {
    const [x, y, z] = (["x", "y", "z"] as const).map((each) =>
      each === axis ? place : random.below(mesh[each]),
    );
    const node = mesh.nodeAt(x, y, z);
    for (const end of [0, far]) {
      timeline.send(end, node, 1 + (place % 2));
      timeline.send(node, end, 1, { after: place });
    }
  }
}

/** Packets with these numbers queue behind a long packet, so that they share a buffer. */
function queued(timeline: Timeline, ...packets: (readonly [flow: number, seq: number])[]): void {
  const { middle, around, far } = timeline.stage;
  const vcs = vcsOf(timeline.target.config);
  times(vcs, (turn) => timeline.send(around.at(-1 - (turn % around.length)) ?? far, middle, 14));
  times(vcs, () => timeline.send(0, middle, 1, { after: 4 }));
  for (const [flow, seq] of packets) {
    times(vcs, (turn) => timeline.send(0, middle, 1, { after: 4, flow, seq: seq + 2 * turn }));
  }
  timeline.wait(16 * vcs + 24);
}

/** Pairs whose order turns on one bit. Numbers that wrap must stay within half their range. */
function seqNumbers(timeline: Timeline): void {
  const { design, protocol } = timeline.target;
  for (let bit = 4; bit < design.seqBits; bit++) {
    const [crossing, apart] = [2 * (bit - 4), 2 * (bit - 4) + 1];
    const isHalf = protocol === 2 && bit === design.seqBits - 1;
    queued(timeline, [crossing, 2 ** bit], [crossing, 2 ** bit - 7]);
    queued(timeline, [apart, 2 ** bit * (isHalf ? 0.75 : 1)], [apart, 1]);
  }
}

/** Pairs of flows that differ in one bit. None is past the width, or all would be renumbered. */
function flowNumbers(timeline: Timeline): void {
  for (let bit = 0; bit < timeline.target.design.flowBits; bit++) {
    queued(timeline, [2 ** (bit + 1) - 1, 9], [2 ** bit - 1, 2]);
  }
}

/** Faults that need a large number to show. */
export const EXTREME_RECIPES: readonly Recipe[] = [
  {
    name: "length",
    catches: "a count of a packet's flits that is too narrow",
    size: () => ({ mesh: "2x2", depth: 4, vcs: 1 }),
    suits: ({ design }) => design.longestPacket > 8,
    write(timeline) {
      const { far } = timeline.stage;
      const longest = Math.min(timeline.target.design.longestPacket, LIMITS.packetFlits);
      const nearPowers = [16, 32, 64, 128, 256].flatMap((power) => [power - 1, power, power + 1]);
      const lengths = [...times(14, (flits) => flits + 1), ...nearPowers, 300, longest];
      lengths.forEach((flits, turn) => {
        if (flits > longest) return;
        const [src, dst, rival] = turn % 2 === 0 ? [0, far, 1] : [far, 0, far - 1];
        timeline.send(src, dst, flits);
        timeline.send(Math.max(0, Math.min(rival, far)), dst, 2, { after: 10 });
        timeline.wait(flits / 2 + 4);
      });
    },
  },
  ...(["x", "y", "z"] as const).map((axis): Recipe => ({
    name: `side-${axis}`,
    catches: `a coordinate, or a node's number, too narrow for a long side in ${axis}`,
    size: () => ({ mesh: { x: `${SIDE}x2`, y: `2x${SIDE}`, z: `2x1x${SIDE}` }[axis] }),
    suits: ({ config }) => Mesh.parse(config.mesh)[axis] > 1,
    write: (timeline) => alongAxis(timeline, axis),
  })),
  {
    name: "deep",
    catches: "a count of slots or credits too narrow for a deep buffer",
    size: deepest,
    write(timeline) {
      const flits = timeline.stage.depth * Math.min(vcsOf(timeline.target.config), 2);
      fillJunctions(timeline, 3 * flits + 2);
    },
  },
  {
    name: "many-vcs",
    catches: "a VC's number, or an arbiter among VCs, too narrow for many",
    size: mostVcs,
    suits: ({ config }) => vcsOf(config) > 2,
    write(timeline) {
      fillJunctions(timeline, 3 * vcsOf(timeline.target.config));
      load(timeline, { cycles: 150, rate: 0.6, longest: 9, hot: 0.3, pausing: 0.1, stalling: 0.2 });
    },
  },
  {
    name: "numbers",
    catches: "a comparison of sequence numbers that leaves out a bit",
    suits: ({ config }) => config.orderAware !== "none",
    size: () => ({ depth: 8 }),
    write: seqNumbers,
  },
  {
    name: "flow-numbers",
    catches: "a comparison of flow numbers that leaves out a bit",
    suits: ({ config }) => config.orderAware !== "none",
    size: () => ({ depth: 8 }),
    write: flowNumbers,
  },
];
