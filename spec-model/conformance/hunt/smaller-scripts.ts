import type { FullPacket, Span } from "../../network/conditions.js";
import type { Script } from "../fitting/target.js";
import { fewer, towards } from "./fewer.js";

/** One way to make a script simpler. It gives its boldest tries first. */
export type Move = (script: Script, shortestPacket: number) => Iterable<Script>;

function withPacket(script: Script, at: number, changed: Partial<FullPacket>): Script {
  return { ...script, packets: script.packets.with(at, { ...script.packets[at], ...changed }) };
}

function cutTo({ pauses, payloads }: FullPacket, flits: number): Partial<FullPacket> {
  return { flits, pauses: pauses?.slice(0, flits), payloads: payloads?.slice(0, flits) };
}

function* calmer(script: Script): Generator<Script> {
  const { packets, stalls = [], resets = [], linger } = script;
  const unpaused = packets.map((packet) => ({ ...packet, pauses: undefined }));
  const hasPauses = packets.some(({ pauses }) => pauses);
  if (stalls.length > 0) yield { ...script, stalls: [] };
  if (hasPauses) yield { ...script, packets: unpaused };
  for (const left of fewer(resets)) yield { ...script, resets: left };
  if ((linger ?? 0) > 16) yield { ...script, linger: undefined };
}

/** All the packets of a source or of a sink, which keeps the timing of the others. */
function* fewerNodes(script: Script): Generator<Script> {
  for (const end of ["dst", "src"] as const) {
    for (const left of fewer([...new Set(script.packets.map((packet) => packet[end]))])) {
      yield { ...script, packets: script.packets.filter((packet) => left.includes(packet[end])) };
    }
  }
}

function* fewerPackets(script: Script): Generator<Script> {
  for (const packets of fewer(script.packets)) yield { ...script, packets };
}

function* fewerStalls(script: Script): Generator<Script> {
  const { packets, stalls = [] } = script;
  const used = stalls.filter(({ node }) => packets.some(({ dst }) => dst === node));
  if (used.length < stalls.length) yield { ...script, stalls: used };
  for (const left of fewer(stalls)) yield { ...script, stalls: left };
}

/** Two packets of one source and sink become one, where it is the flits that count. */
function* joined(script: Script): Generator<Script> {
  const { packets } = script;
  for (const [at, packet] of packets.entries()) {
    const later = packets.filter(
      ({ src, dst }, other) => other > at && src === packet.src && dst === packet.dst,
    );
    for (const taken of later.length > 1 ? [later.slice(0, 31), later.slice(0, 1)] : [later]) {
      if (taken.length === 0) continue;
      const all = [packet, ...taken];
      const flits = all.reduce((sum, each) => sum + each.flits, 0);
      const payloads = packet.payloads && all.flatMap((each) => each.payloads ?? []);
      const whole = withPacket(script, at, { flits, payloads });
      yield { ...whole, packets: whole.packets.filter((each) => !taken.includes(each)) };
    }
  }
}

function* shorterPackets(script: Script, shortest: number): Generator<Script> {
  const { packets } = script;
  if (packets.filter(({ flits }) => flits > shortest).length > 1) {
    yield {
      ...script,
      packets: packets.map((packet) => ({ ...packet, ...cutTo(packet, shortest) })),
    };
  }
  for (const [at, packet] of packets.entries()) {
    for (const flits of towards(shortest, packet.flits)) {
      yield withPacket(script, at, cutTo(packet, flits));
    }
  }
}

function* shorterWaits(script: Script): Generator<Script> {
  const { packets, stalls = [], linger = 0 } = script;
  for (const [at, { pauses = [] }] of packets.entries()) {
    for (const [flit, pause] of pauses.entries()) {
      for (const less of towards(0, pause)) {
        yield withPacket(script, at, { pauses: pauses.with(flit, less) });
      }
    }
  }
  for (const [at, stall] of stalls.entries()) {
    for (const cycles of towards(1, stall.cycles)) {
      yield { ...script, stalls: stalls.with(at, { ...stall, cycles }) };
    }
  }
  for (const less of towards(16, linger)) yield { ...script, linger: less };
}

/** Takes cycles out of a gap between two things that happen. All that follows comes sooner. */
function* sooner(script: Script): Generator<Script> {
  const { packets, stalls = [], resets = [] } = script;
  const ends = resets.map(({ cycle, cycles }) => cycle + cycles);
  const starts = [...packets, ...stalls, ...resets].map(({ cycle }) => cycle);
  const marks = [...new Set([0, ...starts, ...ends])].sort((a, b) => a - b);
  const isReset = (cycle: number): boolean => resets.some((reset) => reset.cycle === cycle);
  for (const [at, from] of marks.slice(0, -1).entries()) {
    const to = marks[at + 1];
    if (isReset(from)) continue;
    for (const target of towards(from + Number(isReset(to)), to)) {
      const moved = <Item extends Pick<Span, "cycle">>(item: Item): Item =>
        item.cycle >= to ? { ...item, cycle: item.cycle - to + target } : item;
      yield {
        ...script,
        packets: packets.map(moved),
        stalls: stalls.map(moved),
        resets: resets.map(moved),
      };
    }
  }
}

/** Ids from 0, flows in order from 0, and the payloads of NET-3: each unless it is what matters. */
function* plainer(script: Script): Generator<Script> {
  const { packets } = script;
  const keyOf = ({ src, dst, class: chosen }: FullPacket): string => `${src} ${dst} ${chosen}`;
  const keys = packets.map(keyOf);
  const flows = [...new Set(keys)];
  const changes: ((packet: FullPacket, at: number) => Partial<FullPacket>)[] = [
    (_, at) => ({ packet: at }),
    () => ({ payloads: undefined }),
    (_, at) => ({
      flow: flows.indexOf(keys[at]),
      seq: keys.slice(0, at).filter((key) => key === keys[at]).length,
    }),
  ];
  for (const change of packets.length <= 200 ? changes : []) {
    yield {
      ...script,
      packets: packets.map((packet, at) => ({ ...packet, ...change(packet, at) })),
    };
  }
}

/** In the order in which they pay. */
export const MOVES: readonly Move[] = [
  calmer,
  fewerNodes,
  fewerPackets,
  fewerStalls,
  joined,
  shorterPackets,
  sooner,
  shorterWaits,
  plainer,
];
