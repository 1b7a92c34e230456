import { vcsOf } from "../../network/config.js";
import { neighbours, someNodes } from "../corpus/stage.js";
import { times } from "../corpus/vector.js";
import { deepest, mostVcs } from "./extremes.js";
import type { Recipe } from "./recipe.js";
import { everyPair, junctions, lines, load } from "./scenes.js";
import { pauseBefore, type Timeline } from "./timeline.js";

/** Every sink stalls under more traffic than the buffers hold. The stalls end so many cycles later. */
export function jam(timeline: Timeline, longest: number, outlast = 0): void {
  const cycles = 2 * timeline.stage.long + 12;
  for (const node of someNodes(timeline.stage, Infinity)) timeline.stall(node, cycles + outlast);
  load(timeline, { cycles, rate: 0.7, longest });
}

/**
 * Resets of one cycle, in moving traffic and in a jam by turns, with stalls that end about then. What
 * a reset leaves stuck shows only after the last, so each vector ends on another state.
 */
function briefResets(timeline: Timeline, variant: number): void {
  for (let turn = 0; turn < 6 + (variant % 2); turn++) {
    if (turn % 2 === 0) load(timeline, { cycles: 12 + 3 * turn + variant, rate: 1, longest: 4 });
    else jam(timeline, 2 + (variant >> 1), ((turn >> 1) + variant) % 3);
    timeline.reset(1);
    timeline.wait(turn % 2 === 0 ? 0 : 8);
  }
  jam(timeline, 4);
  everyPair(timeline, 9, 2);
}

/** Each output of the middle router is held for a tail that the next buffer refuses, as reset comes. */
function heldTails(timeline: Timeline): void {
  const { stage, target } = timeline;
  const through = lines(timeline, 2).filter(([, sources]) => sources.length > 1);
  // A second reset follows close on the first, with flits in between.
  load(timeline, { cycles: 8, rate: 1, longest: 3 });
  timeline.reset();
  load(timeline, { cycles: 3, rate: 1, longest: 3 });
  timeline.reset(1);
  for (const [sink, [, far]] of through) {
    timeline.stall(sink, 4 * stage.long + 30);
    timeline.send(far, sink, target.config.depth + 1, { after: 8 });
  }
  timeline.wait(4 * stage.long + 20);
  timeline.reset(1);
  timeline.wait(16);
  // From another input only: a tail from the same one would free the output.
  for (const dst of stage.around) timeline.send(stage.middle, dst, 2);
}

/** Every output of the middle router carries a stream at once, and their tails leave together. */
function crossfire(timeline: Timeline): void {
  const { middle } = timeline.stage;
  for (const flits of [3, 2, 1]) {
    for (const [sink, sources] of lines(timeline, 2)) {
      timeline.stream(sources.at(-1) ?? sink, sink, 24, [flits]);
    }
    for (let lag = 0; lag < flits; lag++)
      timeline.stream(middle, middle, 7, [flits], { after: 9 * lag });
    timeline.wait(60);
    for (const src of neighbours(timeline.stage.mesh, middle)) timeline.send(src, middle, 2);
    timeline.wait(20);
  }
}

/** One packet holds a VC of a link, blocked or paused, while a stream flows through the others. */
function beside(timeline: Timeline): void {
  const { mesh, long } = timeline.stage;
  const FLITS = 320;
  for (const [sink, [near, far = near]] of lines(timeline, 2)) {
    const aside = (node: number): number =>
      neighbours(mesh, node).find((other) => ![sink, near, far].includes(other)) ?? node;
    // Under any dimension order, one of these two pairs shares a link.
    for (const [held, flowing] of [
      [[far, sink], [near, aside(sink)]], // prettier-ignore
      [[aside(far), near], [far, sink]], // prettier-ignore
    ]) {
      timeline.stall(held[1], FLITS + 60);
      timeline.send(held[0], held[1], 3 * long, { class: 0 });
      timeline.stream(flowing[0], flowing[1], FLITS, [4], { after: 24, class: 1 });
      timeline.wait(FLITS + 3 * long + 80);
    }
    timeline.send(far, sink, 3, { pauses: pauseBefore(1, FLITS), class: 0 });
    timeline.stream(near, sink, FLITS / 2, [1], { after: 12, class: 1 });
    timeline.wait(FLITS + 40);
  }
}

/** Faults that need two unusual things at once. */
export const COINCIDENCE_RECIPES: readonly Recipe[] = [
  ...times(4, (variant): Recipe => ({
    name: `brief-resets-${variant + 1}`,
    catches: "state that one cycle of reset does not clear",
    rules: ["END-3", "END-4"],
    suits: ({ design }) => design.resets,
    write: (timeline) => briefResets(timeline, variant),
  })),
  {
    name: "held-tails",
    catches: "an output that stays held through a reset, or a reset missed close behind another",
    rules: ["END-3", "END-4"],
    suits: ({ design }) => design.resets,
    write: heldTails,
  },
  {
    name: "crossfire",
    catches: "a router that errs when all of its outputs work in one cycle",
    write: crossfire,
  },
  {
    name: "repeats",
    catches: "a flit mistaken for a retry, as it has the payload of the one before",
    rules: ["END-6", "NET-1"],
    suits: ({ protocol, design }) => protocol === 2 && design.longestPacket > 2,
    write(timeline) {
      timeline.repeats = true;
      for (const { dst, sources } of junctions(timeline)) {
        timeline.stall(dst, 3, 9);
        for (const src of sources) timeline.send(src, dst, 5);
        timeline.wait(5 * sources.length + 10);
      }
    },
  },
  {
    name: "surges",
    catches: "an allocator that errs when every input has a flit for every output at once",
    size: mostVcs,
    suits: ({ design }) => design.sinkStalls,
    write(timeline) {
      for (let turn = 0; turn < 12; turn++) {
        jam(timeline, 1 + (turn % 4));
        timeline.wait(24);
      }
    },
  },
  {
    name: "deep-vcs",
    catches: "a count of a port's flits too narrow for many VCs that are deep too",
    size: (claimed) => ({ ...mostVcs(claimed), ...deepest(claimed) }),
    suits: ({ config }) => vcsOf(config) > 1,
    write(timeline) {
      const { far, depth } = timeline.stage;
      const slots = depth * vcsOf(timeline.target.config);
      for (const sink of new Set([0, far])) {
        const sources = someNodes(timeline.stage, 9);
        timeline.stall(sink, 4 * slots);
        for (const src of sources) timeline.stream(src, sink, slots, [depth]);
        timeline.wait(slots * (sources.length + 4));
      }
    },
  },
  {
    name: "beside",
    catches: "a VC or its credits reclaimed, as its packet waits while many others pass",
    suits: ({ config, protocol }) => vcsOf(config) > 1 && protocol === 2,
    write: beside,
  },
];
