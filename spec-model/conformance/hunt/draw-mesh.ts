import { LIMITS } from "../../limits.js";
import { linkedPorts } from "../../analysis/deadlock/links.js";
import { L, opposite } from "../../rules/ports.js";
import type { Rivals } from "../bins/places.js";
import { fillLines, hogJunction, loneStream } from "../recipes/promises.js";
import { junctions } from "../recipes/scenes.js";
import { pauseBefore, Timeline } from "../recipes/timeline.js";
import { times } from "../corpus/vector.js";
import type { Script, Target } from "../fitting/target.js";
import type { Character } from "./character.js";
import { drawTraffic } from "./draw-traffic.js";

/** A run's traffic, and the promise that it is made to try, if any. */
export interface Drawn {
  readonly script: Script;
  readonly rules: readonly string[];
}

export interface Ground {
  readonly target: Target;
  /** Whether it has the deepest buffers claimed, on which a rate is promised. */
  readonly isDeepest: boolean;
  /** Whether it is the design's smallest mesh, on which a long run costs least. */
  readonly isSmallest: boolean;
}

/** @param name Seeds all that the character leaves open. */
export function drawMesh(
  ground: Ground,
  is: Character,
  name: string,
  aims: readonly Rivals[] = [],
): Drawn {
  const timeline = new Timeline(name, ground.target);
  for (const aim of aims) contend(timeline, is, aim);
  if (aims.length > 0) return { script: timeline.script(), rules: [] };
  const rule = is.has("promise", 0.15) ? promised(timeline, is, ground) : undefined;
  if (rule === undefined) {
    const isMarathon = ground.isSmallest && is.has("marathon", 0.1);
    (isMarathon ? marathon : ordinary)(timeline, is);
  }
  return { script: timeline.script(), rules: rule === undefined ? [] : [rule] };
}

function ordinary(timeline: Timeline, is: Character): void {
  const { random } = timeline.stage;
  const cycles = is.scale("cycles", 4, 120);
  const resets = timeline.target.design.resets && is.has("resets", 0.25);
  for (let left = resets ? is.scale("reset count", 1, 4) : 0; left > 0; left--) {
    drawTraffic(timeline, is, 1 + random.below(Math.min(cycles, 40)));
    timeline.reset();
    timeline.wait(random.below(2) * random.below(16));
  }
  if (is.has("quiet", 0.08)) {
    drawTraffic(timeline, is, 6);
    timeline.wait(is.scale("quiet cycles", 16, 6000));
  }
  const isAdaptive = timeline.target.config.routing !== "xy";
  if (isAdaptive && is.has("fork", 0.2)) return fork(timeline, is);
  if (is.has("extreme", 0.15)) is.pick("which extreme", EXTREMES)(timeline, is);
  drawTraffic(timeline, is, cycles);
  if (is.has("linger", 0.04)) timeline.linger = is.scale("lingering", 64, 4000);
}

/** These inputs of one router, and no others, want that output at about the same time. */
function contend(timeline: Timeline, is: Character, { output, inputs }: Rivals): void {
  const { mesh, random, middle } = timeline.stage;
  const fits = (node: number): boolean =>
    [output, ...inputs].every((port) => mesh.hasLink(node, port));
  const places = times(mesh.nodes, (node) => node).filter(fits);
  const node = is.has("in the middle", 0.6) && fits(middle) ? middle : random.pick(places);
  const beyond = (port: number): number => (port === L ? node : mesh.neighbour(node, port));
  const each = is.scale("flits each", 4, 12);
  if (is.has("stalls", 0.5)) timeline.stall(beyond(output), 2 * each);
  for (const input of inputs) {
    const after = input === L ? random.below(6) : 0;
    timeline.stream(beyond(input), beyond(output), each, [1 + random.below(2), 1], { after });
  }
  timeline.wait(each * (inputs.length + 2) + 12);
}

/** A stream backs up one way out of a router, and a packet there has another way to go. */
function fork(timeline: Timeline, is: Character): void {
  const { mesh, random, long } = timeline.stage;
  const node = random.below(mesh.nodes);
  const ports = random.shuffled(linkedPorts(mesh, node));
  const along = ports.find((port) => mesh.hasLink(node, opposite(port))) ?? ports.at(0) ?? L;
  const across = ports.find((port) => port >> 1 !== along >> 1);
  if (across === undefined) return drawTraffic(timeline, is, 20);
  const [sink, back] = [mesh.neighbour(node, along), opposite(along)];
  const behind = mesh.hasLink(node, back) ? mesh.neighbour(node, back) : node;
  const after = is.scale("fork cycle", 40, 200);
  timeline.stall(sink, after + is.scale("fork stall", 40, 800));
  timeline.stream(behind, sink, 12 * long, [is.scale("longest", 1, 200)]);
  timeline.send(node, mesh.neighbour(sink, across), 1, { after });
}

function anyEnds({ stage: { random, mesh } }: Timeline): [number, number] {
  return [random.below(mesh.nodes), random.below(mesh.nodes)];
}

/** One thing that lasts long, among the rest. */
const EXTREMES: readonly ((timeline: Timeline, is: Character) => void)[] = [
  (timeline, is) => timeline.send(...anyEnds(timeline), is.scale("giant", 32, LIMITS.packetFlits)),
  (timeline, is) => {
    const [src, dst] = anyEnds(timeline);
    timeline.stall(dst, is.scale("long stall", 100, 2500));
    timeline.stream(src, dst, 4 * timeline.stage.long, [1, 3]);
  },
  (timeline, is) => {
    const pauses = pauseBefore(1, is.scale("long pause", 40, 2500));
    timeline.send(...anyEnds(timeline), 3, { pauses });
  },
];

/** One path wears. */
function marathon(timeline: Timeline, is: Character): void {
  const { random } = timeline.stage;
  const [src, dst] = anyEnds(timeline);
  const flits = is.scale("wear", 3000, 18_000);
  const longest = is.scale("longest", 1, 14);
  timeline.stream(
    src,
    dst,
    flits,
    times(7, () => 1 + random.below(longest)),
  );
  for (let after = 0; after < flits; after += 1 + random.below(200)) {
    timeline.stall(dst, 1 + random.below(8), after);
    timeline.send(anyEnds(timeline)[0], dst, 1 + random.below(4), { after });
  }
}

/** Writes a scene for one of the design's promises, and returns that promise's rule. */
function promised(
  timeline: Timeline,
  is: Character,
  { target, isDeepest }: Ground,
): string | undefined {
  const { cyclesPerFlit, fair, usesAllBuffers } = target.design;
  const { random, mesh } = timeline.stage;
  const scenes: Record<string, false | (() => void)> = {
    "PROMISE-1":
      cyclesPerFlit !== undefined &&
      isDeepest &&
      (() => {
        const lengths = times(4, () => 1 + random.below(8));
        times(3, () => loneStream(timeline, ...anyEnds(timeline), lengths));
      }),
    "PROMISE-2":
      fair &&
      mesh.nodes > 1 &&
      (() => {
        const junction = random.pick(junctions(timeline));
        const hogs = random.shuffled(junction.sources).slice(0, is.scale("hogs", 1, 4));
        hogJunction(timeline, junction, hogs, is.scale("hog length", 1, 3));
      }),
    "PROMISE-3":
      usesAllBuffers && mesh.nodes > 1 && (() => fillLines(timeline, is.fraction("line"))),
  };
  const rule = is.pick(
    "which promise",
    Object.keys(scenes).filter((key) => scenes[key]),
  ) as string | undefined;
  if (rule !== undefined) (scenes[rule] as () => void)();
  return rule;
}
