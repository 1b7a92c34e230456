import { times } from "../corpus/vector.js";
import type { Recipe } from "./recipe.js";
import { everyPair, junctions, load } from "./scenes.js";
import { pauseBefore, type Timeline } from "./timeline.js";

const PLACES = ["head", "body", "tail", "lone-flit"];

/** After a reset: every direction, with more traffic than the buffers hold. */
function asNew(timeline: Timeline): void {
  timeline.wait(14);
  const { far, mesh, long } = timeline.stage;
  for (const node of new Set([0, far, mesh.x - 1, far - mesh.x + 1])) {
    timeline.stream(node, far - node, long, [2, 1]);
  }
  everyPair(timeline, 5, 1);
}

/** The quick cases of protocol 2. They are stored too, with golden traces. */
export const ENDPOINT_RECIPES: readonly Recipe[] = [
  {
    name: "stalls",
    catches: "a flit lost, doubled or changed while its sink stalls",
    rules: ["END-1", "NET-1", "NET-2", "NET-9", "PROMISE-4"],
    suits: ({ design }) => design.sinkStalls,
    write(timeline) {
      const { middle, around, long } = timeline.stage;
      timeline.stall(middle, long + 14);
      around.forEach((src, turn) => {
        timeline.stream(src, middle, long, [3, 1], { after: 3 * turn });
      });
      timeline.wait(long + 15);
      for (const cycles of [1, 1, 2, 1, 3, 1, 1, 5, 2, 1]) {
        timeline.stall(middle, cycles);
        timeline.wait(cycles + 1 + timeline.stage.random.below(3));
      }
    },
  },
  {
    name: "pauses",
    catches: "an output given to a rival, or a buffer read empty, while a source pauses",
    rules: ["END-2", "NET-7", "NET-6", "NET-10"],
    suits: ({ design }) => design.sourcePauses && design.longestPacket > 1,
    write(timeline) {
      junctions(timeline).forEach(({ dst, sources }, turn) => {
        const [first, ...rivals] = [sources.at(-1 - (turn % sources.length)) ?? dst, ...sources];
        const flit = 1 + (turn % (timeline.fitted(3) - 1));
        timeline.send(first, dst, 3, { pauses: pauseBefore(flit, 10) });
        for (const src of rivals) timeline.send(src, dst, 2, { after: 5, pauses: [0, turn % 2] });
        timeline.wait(20);
      });
    },
  },
  {
    name: "reset-in-motion",
    catches: "a flit or a credit on a link, or a held output, that outlives a reset",
    rules: ["END-3", "END-4"],
    suits: ({ design }) => design.resets,
    write(timeline) {
      load(timeline, { cycles: 14, rate: 1, longest: 5 });
      timeline.reset();
      asNew(timeline);
    },
  },
  {
    name: "reset-when-full",
    catches: "a full buffer, or a count of credits, that a reset does not clear",
    rules: ["END-3", "END-4"],
    suits: ({ design }) => design.resets,
    write(timeline) {
      const { far, middle, around, long } = timeline.stage;
      // Two stalls outlast the reset, so that a flit left on offer cannot slip out during it.
      timeline.stall(0, long + 16);
      for (const node of [far, middle]) timeline.stall(node, long + 22);
      for (const src of around) timeline.stream(src, middle, 2 * long, [long]);
      timeline.stream(0, far, 3 * long, [long + 1]);
      timeline.stream(far, 0, 3 * long, [1]);
      timeline.wait(long + 14);
      timeline.reset();
      asNew(timeline);
    },
  },
  ...PLACES.map((place, zeroAt): Recipe => ({
    name: `zero-${place}`,
    catches: `a ${place.replace("-", " ")} of all zeros, or the flit of all ones after it, mistaken`,
    rules: ["END-6", "NET-3"],
    suits: ({ protocol }) => protocol === 2,
    write(timeline) {
      const { far } = timeline.stage;
      timeline.zeroAt = zeroAt;
      const [src, dst] = zeroAt % 2 === 0 ? [0, far] : [far, 0];
      for (const flits of [3, 1, 3]) timeline.send(src, dst, flits);
    },
  })),
  {
    name: "seq-wraps",
    catches: "a packet from before the wrap of its numbers, put behind those from after it",
    rules: ["END-7"],
    suits: ({ protocol, config }) => protocol === 2 && config.orderAware !== "none",
    write(timeline) {
      const { far, middle } = timeline.stage;
      const first = Math.max(0, 2 ** timeline.target.design.seqBits - 8);
      for (const src of new Set([0, middle, Math.min(1, far)])) {
        times(16, (turn) => timeline.send(src, far, 1, { seq: first + ((turn * 11) % 16) }));
      }
    },
  },
  {
    name: "unsteady",
    catches: "any slip when sinks stall and sources pause at random",
    rules: ["END-1", "END-2", "END-5", "NET-1", "NET-7", "NET-10", "PROMISE-4"],
    suits: ({ design }) => design.sinkStalls || design.sourcePauses || design.classes > 1,
    write: (timeline) =>
      load(timeline, { cycles: 40, rate: 0.45, longest: 5, pausing: 0.2, stalling: 0.4 }),
  },
];
