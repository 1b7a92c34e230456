import type { Packet } from "../../spec-model/network/packet.js";
import { range } from "./parse.js";

export function distinct(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

export function grouped<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Figures of the packets that a run created, in the order of their creation. */
export function trafficStatistics(packets: readonly Packet[], nodes: number): object {
  const bySource = grouped(packets, ({ src }) => src);
  const sent = range(nodes).map((node) => bySource.get(node) ?? []);
  const gaps = sent.flatMap((own) => own.slice(1).map(({ cycle }, at) => cycle - own[at].cycle));
  return {
    flows: distinct(packets.map(({ flow }) => flow)).length,
    lengths: distinct(packets.map(({ flits }) => flits)),
    gaps: distinct(gaps),
    meanGap: gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length,
    followedInNextCycle: gaps.filter((gap) => gap === 1).length / packets.length,
    from: sent.map((own) => ({
      destinations: distinct(own.map(({ dst }) => dst)),
      seqs: own.map(({ seq }) => seq),
    })),
  };
}
