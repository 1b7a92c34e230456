import { seqAfter } from "./serial.js";

/** The flow and the sequence number of each packet, by the packet's handle. */
export interface PacketOrder {
  readonly flow: Int32Array;
  readonly seq: Int32Array;
  /** END-7: the width at which the numbers wrap, if they do. */
  readonly seqBits?: number;
}

/** Rearranges the `count` packets of a VC, head first, when the tail of the last has arrived. */
export type Insertion = (queue: Int32Array, count: number, order: PacketOrder) => void;

/**
 * REORDER-2: Algorithm 2. The newcomer swaps with each later packet of its flow in turn, so other
 * flows keep their places (REORDER-3). The search starts behind the head (REORDER-4).
 */
export function insertInOrder(queue: Int32Array, count: number, order: PacketOrder): void {
  const { flow, seq, seqBits } = order;
  const last = count - 1;
  for (let place = 1; place < last; place++) {
    const queued = queue[place];
    const carried = queue[last];
    if (flow[queued] === flow[carried] && seqAfter(seq[queued], seq[carried], seqBits) > 0) {
      queue[place] = carried;
      queue[last] = queued;
    }
  }
}

/** REORDER-5: the same in hardware's form. All compare at once; the later packets step back. */
export function insertInParallel(queue: Int32Array, count: number, order: PacketOrder): void {
  const { flow, seq, seqBits } = order;
  const before = queue.slice(0, count);
  const newcomer = before[count - 1];
  const later = [...before.keys()].filter(
    (place) =>
      place > 0 &&
      flow[before[place]] === flow[newcomer] &&
      seqAfter(seq[before[place]], seq[newcomer], seqBits) > 0,
  );
  const moving = [newcomer, ...later.map((place) => before[place])];
  [...later, count - 1].forEach((place, turn) => (queue[place] = moving[turn]));
}
