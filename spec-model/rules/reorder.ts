/** The flow and the sequence number of each packet, by the packet's handle. */
export interface PacketOrder {
  readonly flow: Int32Array;
  readonly seq: Int32Array;
}

/** Rearranges the `count` packets of a VC, head first, when the tail of the last has arrived. */
export type Insertion = (queue: Int32Array, count: number, order: PacketOrder) => void;

/**
 * REORDER-2: Algorithm 2. The newcomer swaps with each later packet of its flow in turn, so other
 * flows keep their places (REORDER-3). The search starts behind the head (REORDER-4).
 */
export function insertInOrder(queue: Int32Array, count: number, order: PacketOrder): void {
  const { flow, seq } = order;
  const last = count - 1;
  for (let place = 1; place < last; place++) {
    const queued = queue[place];
    const carried = queue[last];
    if (flow[queued] === flow[carried] && seq[queued] > seq[carried]) {
      queue[place] = carried;
      queue[last] = queued;
    }
  }
}

/** REORDER-5: the same in hardware's form. All compare at once; the later packets step back. */
export function insertInParallel(queue: Int32Array, count: number, order: PacketOrder): void {
  const { flow, seq } = order;
  const before = queue.slice(0, count);
  const newcomer = before[count - 1];
  const later = [...before.keys()].filter(
    (place) =>
      place > 0 && flow[before[place]] === flow[newcomer] && seq[before[place]] > seq[newcomer],
  );
  const moving = [newcomer, ...later.map((place) => before[place])];
  [...later, count - 1].forEach((place, turn) => (queue[place] = moving[turn]));
}
