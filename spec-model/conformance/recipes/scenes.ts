import { L, opposite } from "../../rules/ports.js";
import { someNodes } from "../corpus/stage.js";
import { times } from "../corpus/vector.js";
import type { Timeline } from "./timeline.js";

/** One output of the middle router: where it leads, and a source for each input that may want it. */
export interface Junction {
  readonly port: number;
  readonly dst: number;
  readonly sources: readonly number[];
}

export function junctions({ stage: { mesh, middle, around }, target }: Timeline): Junction[] {
  const ports = [0, 1, 2, 3, 4, 5, L].filter((port) => mesh.hasLink(middle, port));
  return ports.map((port) => {
    const dst = port === L ? middle : mesh.neighbour(middle, port);
    const maySend = (src: number): boolean =>
      src !== dst || (port === L && target.design.selfAddressed);
    return { port, dst, sources: [...new Set([...around, middle])].filter(maySend) };
  });
}

/** For each direction: a sink, and the nodes in a straight line before it, nearest first. */
export function lines({ stage: { mesh, middle } }: Timeline, most: number): [number, number[]][] {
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

/** Random traffic over so many cycles. */
export interface Load {
  readonly cycles: number;
  /** Flits for each node and cycle. */
  readonly rate: number;
  readonly longest: number;
  /** The share of packets that go to one node, and of flits that pause. */
  readonly hot?: number;
  readonly pausing?: number;
  /** The share of cycles in which a sink stalls. */
  readonly stalling?: number;
}

/** The nodes that take part in a load, however large the mesh. */
const MOST_NODES = 64;

/** The timeline is left at the load's end. */
export function load(timeline: Timeline, shape: Load): void {
  const { cycles, rate, longest, hot = 0, pausing = 0, stalling = 0 } = shape;
  const { random } = timeline.stage;
  const nodes = someNodes(timeline.stage, MOST_NODES);
  const briefOrLong = (): number => 1 + random.below(random.below(4) === 0 ? 24 : 3);
  const pause = (flit: number): number =>
    flit > 0 && random.fraction() < pausing ? briefOrLong() : 0;
  for (let flits = 0; flits < cycles * rate * nodes.length;) {
    const length = timeline.fitted(1 + random.below(longest));
    const dst = random.fraction() < hot ? nodes[0] : random.pick(nodes);
    const extras = { after: random.below(cycles), pauses: times(length, pause) };
    flits += timeline.send(random.pick(nodes), dst, length, extras);
  }
  for (const node of nodes) {
    for (let stalled = 0; stalled < cycles * stalling;) {
      const length = briefOrLong();
      timeline.stall(node, length, random.below(cycles));
      stalled += length;
    }
  }
  timeline.wait(cycles);
}

/** Packets between every two of up to so many nodes, all at once. */
export function everyPair(timeline: Timeline, most: number, flits: number): void {
  const nodes = someNodes(timeline.stage, most);
  nodes.forEach((src, at) => {
    nodes.forEach((_, turn) => timeline.send(src, nodes[(at + turn) % nodes.length], flits));
  });
}

/** More flits than the buffers can hold, through every output of the middle router in turn. */
export function fillJunctions(timeline: Timeline, flitsEach: number): void {
  for (const { dst, sources } of junctions(timeline)) {
    timeline.stall(dst, flitsEach + 12);
    for (const src of sources) timeline.stream(src, dst, flitsEach, [2, 1, 3]);
    timeline.wait(flitsEach * (sources.length + 1) + 12);
  }
}

/** For so many cycles, the sink takes a flit only in one of each `period`. */
export function throttle(timeline: Timeline, node: number, cycles: number, period: number): void {
  for (let after = 0; after < cycles; after += period) timeline.stall(node, period - 1, after);
}
