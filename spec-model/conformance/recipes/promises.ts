import { LIMITS } from "../../limits.js";
import { opposite } from "../../rules/ports.js";
import { paceOf } from "../fitting/target.js";
import { rivalsAllowed } from "../promises/fairness.js";
import { fillingTime, flitsToFill } from "../promises/filling.js";
import { neighbours } from "../corpus/stage.js";
import { times } from "../corpus/vector.js";
import { deepest } from "./extremes.js";
import { vcsOf, type Recipe } from "./recipe.js";
import { junctions, load, type Junction } from "./scenes.js";
import type { Timeline } from "./timeline.js";

const STREAM_FLITS = 240;

/** For each direction: a sink, and the nodes in a straight line before it, nearest first. */
function lines({ stage: { mesh, middle } }: Timeline, most: number): [number, number[]][] {
  return [0, 1, 2, 3, 4, 5].flatMap((port): [number, number[]][] => {
    let sink = middle;
    while (mesh.hasLink(sink, port)) sink = mesh.neighbour(sink, port);
    const back = opposite(port);
    const sources = [];
    for (let node = sink; mesh.hasLink(node, back) && sources.length < most;) {
      sources.push((node = mesh.neighbour(node, back)));
    }
    return sources.length > 0 ? [[sink, sources]] : [];
  });
}

/** One stream, and the time that it is promised to take. */
export function loneStream(
  timeline: Timeline,
  src: number,
  dst: number,
  lengths: readonly number[],
): void {
  timeline.stream(src, dst, STREAM_FLITS, lengths, { class: 0 });
  const transit = 16 * (timeline.stage.mesh.distance(src, dst) + 2);
  timeline.wait((STREAM_FLITS + timeline.fitted(8) + transit) * paceOf(timeline.target));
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
  const vcs = vcsOf(target);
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
      load(timeline, { cycles: 30, rate: 1, longest: 4 });
      if (target.design.resets) timeline.reset();
      load(timeline, { cycles: 400, rate: 0.4, longest: 4, pausing: 0.1, stalling: 0.2 });
      timeline.wait(500 * paceOf(target));
      fillLines(timeline);
    },
  },
];
