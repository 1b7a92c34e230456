import { LIMITS } from "../../limits.js";
import { vcsOf } from "../../network/config.js";
import { paceOf } from "../fitting/target.js";
import { rivalsAllowed } from "../promises/fairness.js";
import { fillingTime, flitsToFill } from "../promises/filling.js";
import { neighbours } from "../corpus/stage.js";
import { times } from "../corpus/vector.js";
import { jam } from "./coincidences.js";
import { deepest } from "./extremes.js";
import type { Recipe } from "./recipe.js";
import { junctions, lines, load, throttle, type Junction } from "./scenes.js";
import type { Timeline } from "./timeline.js";

const STREAM_FLITS = 240;

/** One stream, and the time that it is promised to take. */
export function loneStream(
  timeline: Timeline,
  src: number,
  dst: number,
  lengths: readonly number[],
  flits = STREAM_FLITS,
): void {
  timeline.stream(src, dst, flits, lengths, { class: 0 });
  const transit = 16 * (timeline.stage.mesh.distance(src, dst) + 2);
  timeline.wait((flits + timeline.fitted(8) + transit) * paceOf(timeline.target));
}

/** Some inputs have more for an output than a fair router may serve first. Then each has one more. */
export function hogJunction(
  timeline: Timeline,
  { dst, sources }: Junction,
  hogs: readonly number[],
  flits: number,
): void {
  const each = Math.ceil((rivalsAllowed(timeline.target) + 50) / Math.min(hogs.length, 2));
  for (const hog of hogs) times(each, () => timeline.send(hog, dst, flits));
  for (const src of sources) timeline.send(src, dst, 1, { after: 12 });
  timeline.wait(hogs.length * each * timeline.fitted(flits) * paceOf(timeline.target) + 20);
}

/** @param which A fraction that picks one of the lines. Left out, each is filled in turn. */
export function fillLines(timeline: Timeline, which?: number): void {
  const { target, stage } = timeline;
  const vcs = vcsOf(target.config);
  const all = lines(timeline, vcs);
  for (const [sink, sources] of which === undefined ? all : [all[Math.floor(which * all.length)]]) {
    const wait = fillingTime(target, sources.length) + 24;
    timeline.stall(sink, wait);
    // With no stall, packets from the side take every VC of the sink.
    const sides = neighbours(stage.mesh, sink).filter((node) => node !== sources[0]);
    const hogs = target.design.sinkStalls ? [] : sides.slice(0, vcs);
    let flits = 0;
    hogs.forEach((src, turn) => {
      flits += timeline.send(src, sink, Math.min(wait, LIMITS.packetFlits), { class: turn });
    });
    sources.forEach((src, turn) => {
      const each = flitsToFill(target, turn + 1);
      timeline.stream(src, sink, each, [each], { after: 12, class: turn });
      flits += each;
    });
    timeline.wait(wait + 2 * flits * paceOf(target) + 40);
  }
}

/** A design is given these only for the promises that it makes. */
export const PROMISE_RECIPES: readonly Recipe[] = [
  {
    name: "rate",
    catches: "a link or a turn that is slower than promised",
    rules: ["PROMISE-1"],
    size: deepest,
    suits: ({ design }) => design.cyclesPerFlit !== undefined,
    write(timeline) {
      const { mesh, far } = timeline.stage;
      const pairs = lines(timeline, 2).map(([sink, sources]) => [sources.at(-1) ?? sink, sink]);
      const corners = [[0, far], [mesh.x - 1, far - mesh.x + 1]]; // prettier-ignore
      for (const [src, dst] of [...pairs, ...corners, ...corners.map((c) => c.toReversed())]) {
        loneStream(timeline, src, dst, [4, 8, 1, 5, 2]);
      }
      // A cycle lost once in two hundred takes this long to outrun the slack.
      loneStream(timeline, 0, far, [8], 2000);
    },
  },
  {
    name: "fair-to-one",
    catches: "an input that waits for as long as one other input has packets",
    rules: ["PROMISE-2"],
    suits: ({ design }) => design.fair,
    write(timeline) {
      for (const junction of junctions(timeline)) {
        for (const hog of junction.sources) hogJunction(timeline, junction, [hog], 1);
      }
    },
  },
  {
    name: "fair-to-all",
    catches: "an input that waits for as long as the others take turns",
    rules: ["PROMISE-2"],
    suits: ({ design }) => design.fair,
    write(timeline) {
      for (const flits of [1, 2]) {
        for (const each of junctions(timeline)) hogJunction(timeline, each, each.sources, flits);
      }
    },
  },
  {
    name: "fair-in-trouble",
    catches: "an arbiter that keeps its place after a long packet, or after one that was refused",
    rules: ["PROMISE-2"],
    size: () => ({ mesh: "2x2", depth: 4, vcs: 1 }),
    suits: ({ design }) => design.fair,
    write(timeline) {
      const [first, ...others] = junctions(timeline).toReversed();
      hogJunction(timeline, first, first.sources.slice(0, 1), 17);
      for (const junction of timeline.target.design.sinkStalls
        ? [first, ...others.slice(0, 1)]
        : []) {
        const cycles = 3 * (rivalsAllowed(timeline.target) + 60) * timeline.fitted(1);
        throttle(timeline, junction.dst, cycles, 3);
        hogJunction(timeline, junction, junction.sources.slice(0, 1), 1);
        timeline.wait(cycles);
      }
    },
  },
  {
    name: "filling",
    catches: "a slot or a VC that is never used",
    rules: ["PROMISE-3"],
    suits: ({ design }) => design.usesAllBuffers,
    write: fillLines,
  },
  {
    name: "filling-deep",
    catches: "a slot of a deep buffer that is never used",
    rules: ["PROMISE-3"],
    size: deepest,
    suits: ({ design }) => design.usesAllBuffers && design.sinkStalls,
    write: fillLines,
  },
  {
    name: "filling-after-use",
    catches: "a slot that goes out of use, as when a credit is lost in traffic or at a reset",
    rules: ["PROMISE-3"],
    suits: ({ design }) => design.usesAllBuffers,
    write(timeline) {
      const { target } = timeline;
      jam(timeline, 4, 2);
      if (target.design.resets) timeline.reset();
      load(timeline, { cycles: 400, rate: 0.4, longest: 4, pausing: 0.1, stalling: 0.2 });
      timeline.wait(500 * paceOf(target));
      fillLines(timeline);
    },
  },
];
