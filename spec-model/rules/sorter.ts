import { ZYX_ORDER } from "./policies.js";

/** Compare-and-swap elements in working order. Each leaves the lesser key on its first wire. */
export type SortingNetwork = readonly (readonly [number, number])[];

/** Batcher's odd-even merge sort on 8 wires; one line is one stage. */
// prettier-ignore
export const ODD_EVEN_8: SortingNetwork = [
  [0, 1], [2, 3], [4, 5], [6, 7],
  [0, 2], [1, 3], [4, 6], [5, 7],
  [1, 2], [5, 6],
  [0, 4], [1, 5], [2, 6], [3, 7],
  [2, 4], [3, 5],
  [1, 2], [3, 4], [5, 6],
];

/** Batcher's bitonic sort on 8 wires, drawn so that every element points the same way. */
// prettier-ignore
export const BITONIC_8: SortingNetwork = [
  [0, 1], [2, 3], [4, 5], [6, 7],
  [0, 3], [1, 2], [4, 7], [5, 6],
  [0, 1], [2, 3], [4, 5], [6, 7],
  [0, 7], [1, 6], [2, 5], [3, 4],
  [0, 2], [1, 3], [4, 6], [5, 7],
  [0, 1], [2, 3], [4, 5], [6, 7],
];

/** Wires 0 and 1 held at minus infinity never swap, so their elements can go. */
export function withoutFirstTwoWires(network: SortingNetwork): SortingNetwork {
  return network.filter(([low]) => low >= 2).map(([low, high]) => [low - 2, high - 2]);
}

/** SORT-3. */
export const ODD_EVEN: SortingNetwork = withoutFirstTwoWires(ODD_EVEN_8);
/** SORT-4. */
export const BITONIC: SortingNetwork = withoutFirstTwoWires(BITONIC_8);

/** SORT-1: passes items through a network; an element swaps only a strictly greater key. */
export function runNetwork<Item>(
  network: SortingNetwork,
  items: readonly Item[],
  key: (item: Item) => number,
): Item[] {
  const wires = [...items];
  for (const [low, high] of network) {
    if (key(wires[low]) > key(wires[high])) [wires[low], wires[high]] = [wires[high], wires[low]];
  }
  return wires;
}

/** SORT-2: an occupancy travels with its buffer's label. */
export interface LabelledOccupancy {
  readonly buffer: number;
  readonly occupancy: number;
}

/** SORT-5, SORT-7: occupancy, then rank in ZYX order, since a network is not stable (SORT-8). */
export function occupancyThenRank({ buffer, occupancy }: LabelledOccupancy): number {
  return occupancy * ZYX_ORDER.length + ZYX_ORDER.indexOf(buffer);
}

/** Sorts six occupancies, given in port order. They enter on the wires in ZYX order. */
export function sortBuffers(
  occupancies: readonly number[],
  network: SortingNetwork = ODD_EVEN,
  key: (item: LabelledOccupancy) => number = occupancyThenRank,
): LabelledOccupancy[] {
  const items = ZYX_ORDER.map((buffer) => ({ buffer, occupancy: occupancies[buffer] }));
  return runNetwork(network, items, key);
}
