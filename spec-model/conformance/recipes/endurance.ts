import { LIMITS } from "../../limits.js";
import { vcsOf } from "../../network/config.js";
import { Mesh } from "../../rules/mesh.js";
import { neighbours } from "../corpus/stage.js";
import { times } from "../corpus/vector.js";
import type { Recipe } from "./recipe.js";
import { everyPair, fillJunctions, junctions, load, throttle, type Load } from "./scenes.js";
import { pauseBefore, type Timeline } from "./timeline.js";

/** Past 10,000, and past the wrap of a 13-bit count. */
const WEAR_FLITS = 10_500;

/** Past the wrap of a 12-bit and of an 11-bit timer. */
const IDLE_CYCLES = 4200;
const HELD_CYCLES = 2100;

/**
 * Two streams between opposite corners, so that every direction wears. Now and then a rival or a
 * stall backs each up, and its buffers wrap at every fill.
 */
function wear(timeline: Timeline, a: number, b: number, lengths: readonly number[]): void {
  const { random, mesh } = timeline.stage;
  const flits = WEAR_FLITS * Math.min(vcsOf(timeline.target.config), 4);
  const ways = [[a, b], [b, a]]; // prettier-ignore
  for (const [src, dst] of ways) {
    timeline.stream(src, dst, flits, lengths);
    const rivals = times(Math.min(mesh.nodes, 4), (node) => node).filter((node) => node !== src);
    for (let after = 0; after < flits; after += 60 + random.below(120)) {
      timeline.send(rivals.length > 0 ? random.pick(rivals) : src, dst, 1 + random.below(6), {
        after,
      });
      timeline.stall(dst, 1 + random.below(6), after + 30);
    }
  }
}

/** The corners of the 2x2x2 block at the origin, as far as the mesh has it. */
function corner({ stage: { mesh } }: Timeline, x: number, y: number, z: number): number {
  return mesh.nodeAt(Math.min(x, mesh.x - 1), Math.min(y, mesh.y - 1), Math.min(z, mesh.z - 1));
}

const SATURATING: readonly (readonly [name: string, what: string, shape: Load])[] = [
  ["short", "short packets", { cycles: 500, rate: 0.8, longest: 2 }],
  ["worms", "long packets", { cycles: 600, rate: 0.6, longest: 12 }],
  ["hot", "a hot spot", { cycles: 600, rate: 0.35, longest: 5, hot: 0.4, stalling: 0.1 }],
  ["unsteady", "unsteady endpoints", { cycles: 800, rate: 0.4, longest: 6, pausing: 0.15, stalling: 0.35 }], // prettier-ignore
];

/** Faults that take time to show. */
export const ENDURANCE_RECIPES: readonly Recipe[] = [
  {
    name: "wear",
    catches: "a credit lost once in a thousand, or a count of flits or packets that wraps",
    size: () => ({ mesh: "2x2", depth: 4, vcs: 1 }),
    write: (timeline) => wear(timeline, 0, corner(timeline, 1, 1, 0), [1, 2, 1, 5, 3, 1, 2]),
  },
  {
    name: "wear-odd-depth",
    catches: "a pointer that wraps at a power of two, in a buffer of another depth",
    size: () => ({ mesh: "2x2x2", depth: 5, vcs: 1 }),
    write: (timeline) =>
      wear(timeline, corner(timeline, 1, 0, 0), corner(timeline, 0, 1, 1), [4, 7, 1, 9]),
  },
  {
    name: "wear-blocked",
    catches: "a count of flits that errs if it wraps while its flit is refused",
    size: () => ({ mesh: "2x2", depth: 4, vcs: 1 }),
    suits: ({ design }) => design.sinkStalls,
    write(timeline) {
      const ends = [0, corner(timeline, 1, 1, 0)];
      ends.forEach((src, at) => {
        timeline.stream(src, ends[1 - at], 4200, [8, 5]);
        // So that the links of the path do not all count the same flit.
        timeline.send(corner(timeline, 1 - at, at, 0), ends[1 - at], 3);
        throttle(timeline, src, 3 * 4200, 3);
      });
    },
  },
  {
    name: "idle",
    catches: "a flit that appears from nowhere, or is lost on waking, after a long quiet",
    write(timeline) {
      const { far } = timeline.stage;
      for (const quiet of [300, IDLE_CYCLES]) {
        timeline.wait(quiet);
        everyPair(timeline, 9, 2);
      }
      timeline.linger = HELD_CYCLES + 100;
      if (timeline.target.protocol === 1) timeline.send(0, far, 2, { after: timeline.linger });
    },
  },
  {
    name: "naps",
    catches: "a flit lost if it comes just as an idle router goes to sleep",
    size: () => ({ mesh: "2x2", depth: 4, vcs: 1 }),
    write(timeline) {
      const other = corner(timeline, 1, 1, 0);
      const nearPowers = [128, 256].flatMap((power) => times(12, (lag) => power - 3 + lag));
      for (const gap of [...times(76, (cycles) => cycles + 1), ...nearPowers]) {
        timeline.send(0, other);
        timeline.send(other, 0);
        timeline.wait(gap);
      }
    },
  },
  {
    name: "blockage",
    catches: "a time-out that drops, misroutes or lets in a head that has waited long",
    write(timeline) {
      const { mesh, middle, around, far, long } = timeline.stage;
      const { design } = timeline.target;
      timeline.stall(middle, HELD_CYCLES, 12);
      // A head is on offer from a late input, and then rivals come.
      timeline.stall(far, HELD_CYCLES);
      for (const [turn, src] of [far, ...neighbours(mesh, far)].entries()) {
        timeline.send(src, far, 2, { after: 6 * turn });
      }
      // With no stall, packets that take every VC of the sink hold the others back.
      const hogs = design.sinkStalls ? [] : around.slice(0, vcsOf(timeline.target.config));
      for (const src of hogs)
        timeline.stream(src, middle, LIMITS.packetFlits, [LIMITS.packetFlits]);
      for (const src of [0, far, ...around])
        timeline.stream(src, middle, long, [3, 1], { after: 9 });
    },
  },
  {
    name: "long-pause",
    catches: "an output that is taken from a packet whose source has paused for long",
    rules: ["END-2", "NET-7"],
    suits: ({ design }) => design.sourcePauses && design.longestPacket > 1,
    write(timeline) {
      const { far, middle, mesh } = timeline.stage;
      const ways = [[0, far], [far, 0]]; // prettier-ignore
      for (const [src, dst] of ways) {
        timeline.send(src, dst, 4, { pauses: pauseBefore(1, 1100) });
        for (const rival of [1, mesh.x, far - 1]) {
          timeline.send(Math.max(0, Math.min(rival, far)), dst, 2, { after: 20 });
        }
      }
      // A corner's own output has no rival, so a source in the middle pauses too.
      timeline.wait(1150);
      const [{ dst, sources }] = junctions(timeline);
      timeline.send(middle, dst, 4, { pauses: pauseBefore(1, 1100) });
      for (const rival of sources) timeline.send(rival, dst, 2, { after: 20 });
    },
  },
  ...SATURATING.map(([name, what, shape]): Recipe => ({
    name: `saturation-${name}`,
    catches: `a deadlock or a slip that needs one timing, past saturation with ${what}`,
    write: (timeline) => load(timeline, shape),
  })),
  {
    name: "saturation-cube",
    catches: "a deadlock or a slip that needs one timing, past saturation in three dimensions",
    size: () => ({ mesh: "3x3x3", depth: 4 }),
    suits: ({ config }) => Mesh.parse(config.mesh).is3d,
    write(timeline) {
      load(timeline, { cycles: 200, rate: 0.7, longest: 2 });
      load(timeline, { cycles: 200, rate: 0.5, longest: 8, pausing: 0.1, stalling: 0.2 });
    },
  },
  {
    name: "resets",
    catches: "state that outlives a reset only if it comes at one moment",
    rules: ["END-3", "END-4"],
    suits: ({ design }) => design.resets,
    write(timeline) {
      for (let turn = 0; turn < 32; turn++) {
        const shape = { rate: 0.9, longest: 6, pausing: 0.1, stalling: (turn % 3) * 0.5 };
        load(timeline, { ...shape, cycles: 1 + turn });
        timeline.reset();
        timeline.wait(turn % 2 === 0 ? 12 : 0);
      }
      fillJunctions(timeline, timeline.stage.long);
      everyPair(timeline, 9, 2);
    },
  },
];
