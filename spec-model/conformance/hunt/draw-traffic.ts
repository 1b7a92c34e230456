import { neighbours, someNodes } from "../corpus/stage.js";
import type { Extras, Timeline } from "../recipes/timeline.js";
import { times } from "../corpus/vector.js";
import type { Character } from "./character.js";

type Ends = readonly [src: number, dst: number];

/** Who sends to whom. Each gives a function that draws the packets of one burst. */
const PATTERNS: readonly ((timeline: Timeline, is: Character) => () => Ends[])[] = [
  function uniform({ stage: { random, mesh } }) {
    return () => [[random.below(mesh.nodes), random.below(mesh.nodes)]];
  },
  function hotSpots({ stage }, is) {
    const hot = someNodes(stage, is.scale("hot spots", 1, 3));
    return () => [[stage.random.below(stage.mesh.nodes), stage.random.pick(hot)]];
  },
  function fewFlows({ stage: { random, mesh } }, is) {
    const ends = (): Ends => [random.below(mesh.nodes), random.below(mesh.nodes)];
    const flows = times(is.scale("flows", 1, 6), ends);
    return () => [random.pick(flows)];
  },
  /** Some of one router's inputs want one of its outputs at once. */
  function rivals({ stage: { random, mesh, middle } }, is) {
    const node = is.has("in the middle", 0.6) ? middle : random.below(mesh.nodes);
    const near = [node, ...neighbours(mesh, node)];
    const [dst, share] = [is.pick("output", near), 0.3 + is.fraction("rivals")];
    const chosen = near.filter((src) => (src !== dst || src === node) && random.fraction() < share);
    return () => (chosen.length > 0 ? chosen : [node]).map((src) => [src, dst]);
  },
];

/** One stretch of traffic, with the stalls and pauses that go with it. */
export function drawTraffic(timeline: Timeline, is: Character, cycles: number): void {
  const { random, mesh } = timeline.stage;
  const burst = is.pick("pattern", PATTERNS)(timeline, is);
  const longest = is.has("one flit", 0.2) ? 1 : is.scale("longest", 2, 14);
  const length = (): number => (is.has("one length", 0.25) ? longest : 1 + random.below(longest));
  const flits = Math.min(
    cycles * Math.min(mesh.nodes, 16) * (0.03 + is.fraction("load") ** 2),
    600,
  );
  const numbers = numbering(timeline, is);
  for (let sent = 0; sent < flits;) {
    const after = random.below(cycles);
    const repeats = is.has("bursts", 0.4) ? 1 + random.below(is.scale("burst", 2, 12)) : 1;
    for (const [src, dst] of burst()) {
      for (let turn = 0; turn < repeats; turn++) {
        const own = timeline.fitted(length());
        const extras = { after, pauses: pauses(timeline, is, own), ...numbers(src, dst) };
        sent += timeline.send(src, dst, own, extras);
      }
    }
  }
  if (is.has("stalls", 0.5)) stall(timeline, is, cycles);
  timeline.wait(cycles);
}

function pauses({ stage: { random } }: Timeline, is: Character, flits: number): number[] {
  if (!is.has("pauses", 0.4)) return [];
  const [share, longest] = [0.5 * is.fraction("pausing"), is.scale("pause", 1, 40)];
  return times(flits, (flit) =>
    flit > 0 && random.fraction() < share ? 1 + random.below(longest) : 0,
  );
}

function stall(timeline: Timeline, is: Character, cycles: number): void {
  const { random } = timeline.stage;
  const [share, longest] = [0.05 + is.fraction("stalling"), is.scale("stall", 1, 60)];
  for (const node of someNodes(timeline.stage, 32)) {
    if (is.has("some sinks", 0.3) && random.below(2) === 0) continue;
    for (let stalled = 0; stalled < share * cycles;) {
      const length = 1 + random.below(longest);
      timeline.stall(node, length, random.below(cycles + 10));
      stalled += length;
    }
  }
}

/** Flows that come out of order, near a power of two, under numbers that differ in one bit. */
function numbering(timeline: Timeline, is: Character): (src: number, dst: number) => Extras {
  const { random, mesh } = timeline.stage;
  const { design, config } = timeline.target;
  const isShuffled = is.has("shuffled", config.orderAware === "none" ? 0.1 : 0.8);
  const classOf = (): Extras => (design.classes > 1 ? { class: random.below(design.classes) } : {});
  if (!isShuffled) return classOf;
  const first = Math.max(0, 2 ** Math.ceil(is.fraction("seq") * design.seqBits) - 12);
  const twin = 2 ** Math.floor(is.fraction("flow bit") * design.flowBits);
  const [window, step] = [
    is.scale("window", 2, 16),
    is.has("far apart", 0.2) ? is.scale("step", 2, 500) : 1,
  ];
  const waiting = new Map<number, { seqs: number[]; drawn: number }>();
  return (src, dst) => {
    const pair = src * mesh.nodes + dst;
    // The pair's number with a gap at the twin's bit, so that no two pairs share a flow.
    const base = (pair % twin) + 2 * twin * Math.floor(pair / twin);
    const flow = base + (is.has("twins", 0.5) ? twin * random.below(2) : 0);
    const own = waiting.get(flow) ?? { seqs: [], drawn: 0 };
    waiting.set(flow, own);
    if (own.seqs.length === 0) own.seqs = random.shuffled(times(window, () => own.drawn++));
    return { flow, seq: first + step * (own.seqs.pop() as number) };
  };
}
