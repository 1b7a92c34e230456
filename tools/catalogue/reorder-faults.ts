import type { Parts } from "../../spec-model/conformance/parts.js";
import { insertInOrder, type Insertion } from "../../spec-model/rules/reorder.js";
import { faultsOf, withVcRules, type Fault } from "./entry.js";

/** Replaces the insertion of an order-aware buffer. */
function inserting(insertion: Insertion): Partial<Parts> {
  return withVcRules((rules) => ({ insertion: rules.insertion && insertion }));
}

/** Hands the first later packet of the newcomer's flow, from `start` on, to `move`. */
function atFirstLater(
  start: number,
  move: (queue: Int32Array, place: number, last: number) => void,
): Insertion {
  return (queue, count, { flow, seq }) => {
    const newcomer = queue[count - 1];
    const place = queue
      .subarray(0, count)
      .findIndex(
        (one, at) => at >= start && flow[one] === flow[newcomer] && seq[one] > seq[newcomer],
      );
    if (place >= 0) move(queue, place, count - 1);
  };
}

function swap(queue: Int32Array, place: number, last: number): void {
  [queue[place], queue[last]] = [queue[last], queue[place]];
}

function shiftIn(queue: Int32Array, place: number, last: number): void {
  queue.set([queue[last], ...queue.subarray(place, last)], place);
}

const withTheHead: Insertion = (queue, count, order) => {
  const padded = Int32Array.of(0, ...queue.subarray(0, count));
  insertInOrder(padded, count + 1, order);
  queue.set(padded.subarray(1));
};

const unit = faultsOf("dancerfly", "unit");

export const REORDER_FAULTS: readonly Fault[] = [
  unit("head-reordered", "REORDER-4", "the search includes the head", inserting(withTheHead)),
  unit(
    "flows-mixed-up",
    "REORDER-3",
    "sequence numbers are compared across flows",
    inserting((queue, count, { flow, seq }) =>
      insertInOrder(queue, count, { flow: new Int32Array(flow.length), seq }),
    ),
  ),
  unit(
    "other-flows-shifted",
    "REORDER-3",
    "everything behind the newcomer's place steps back",
    inserting(atFirstLater(1, shiftIn)),
  ),
  unit(
    "single-swap",
    "REORDER-2",
    "the loop stops after its first swap",
    inserting(atFirstLater(1, swap)),
  ),
  unit(
    "eight-bit-numbers",
    "REORDER-2",
    "only the low 8 bits of a sequence number are compared",
    inserting((queue, count, { flow, seq }) =>
      insertInOrder(queue, count, { flow, seq: seq.map((number) => number & 255) }),
    ),
  ),
  unit(
    "never-reorders",
    "REORDER-2",
    "the order-aware buffer is left first in, first out",
    withVcRules(() => ({ insertion: undefined })),
  ),
  faultsOf("baseline", "unit")(
    "baseline-reorders",
    "REORDER-1",
    "the reordering logic is left on in the baseline",
    withVcRules(() => ({ insertion: insertInOrder })),
  ),
];
