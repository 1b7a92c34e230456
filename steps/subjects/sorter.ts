import { PORT_NAMES, NONE, W } from "../../spec-model/rules/ports.js";
import { buffersByNextHop, TABLE_2 } from "../../spec-model/rules/restrictions.js";
import {
  BITONIC,
  BITONIC_8,
  ODD_EVEN,
  ODD_EVEN_8,
  runNetwork,
  sortBuffers,
  type LabelledOccupancy,
  type SortingNetwork,
} from "../../spec-model/rules/sorter.js";
import { drawOf } from "../support/draw.js";
import { named, number, numbers, port, type Row } from "../support/parse.js";
import { lazy, subject } from "../support/subject.js";
import { selectorOf, SHARED_BUFFERS } from "./selector.js";

type Answer = readonly LabelledOccupancy[];

const ALLOWED = buffersByNextHop(TABLE_2);

function networkOf({ network, wires = "6" }: Row): SortingNetwork {
  return named(network, {
    "odd-even": named(wires, { 6: ODD_EVEN, 8: ODD_EVEN_8 }),
    bitonic: named(wires, { 6: BITONIC, 8: BITONIC_8 }),
  });
}

function isRising(values: readonly number[]): boolean {
  return values.every((value, place) => place === 0 || values[place - 1] <= value);
}

function firstAllowed(answer: Answer, nextHop: number): number {
  return answer.find(({ buffer }) => (ALLOWED[nextHop] >> buffer) & 1)?.buffer ?? NONE;
}

const KEYS = { full: undefined, occupancy: ({ occupancy }: LabelledOccupancy) => occupancy };

export const SORTER = subject({
  name: "sorter",
  means:
    "`E` to `D` are the occupancies. The `key` is `full`, or `occupancy` alone. `first allowed` is the first buffer of the answer that may hold the `next hop`.",
  inputs: [...SHARED_BUFFERS, "network", "key", "next hop", "depth"],
  put(given) {
    const selector = lazy(() => selectorOf("mffbr", "3", number(given[0].depth)));
    return given.map((row) => {
      const held = SHARED_BUFFERS.map((buffer) => number(row[buffer]));
      const network = row.network ? networkOf(row) : undefined;
      return {
        row,
        held,
        selector,
        answer: sortBuffers(held, network, named(row.key ?? "full", KEYS)),
      };
    });
  },
  answers: {
    buffers: ({ answer }) => answer.map(({ buffer }) => PORT_NAMES[buffer]),
    occupancies: ({ answer }) => answer.map(({ occupancy }) => occupancy),
    "first allowed": ({ row, answer }) => PORT_NAMES[firstAllowed(answer, port(row["next hop"]))],
  },
  claims: {
    "no occupancy is less than the one before it": ({ answer }) =>
      isRising(answer.map(({ occupancy }) => occupancy)),
    "each buffer is named once, with its occupancy": ({ held, answer }) =>
      answer.length === held.length &&
      held.every((flits, at) => answer.find(({ buffer }) => buffer === at)?.occupancy === flits),
    "ties are in the order {ports}": ({ answer }, order: number[]) =>
      order.length === answer.length &&
      answer.slice(1).every(({ buffer, occupancy }, at) => {
        const before = answer[at];
        return (
          before.occupancy !== occupancy || order.indexOf(before.buffer) < order.indexOf(buffer)
        );
      }),
    "for each next hop, the first allowed buffer with room is the one that mffbr gives"({
      held,
      answer,
      selector,
    }) {
      selector().occupancy.set(held);
      const withRoom = answer.filter(({ occupancy }) => occupancy < selector().depth);
      return PORT_NAMES.every(
        (_, hop) => firstAllowed(withRoom, hop) === selector().select(0, W, hop, 1),
      );
    },
  },
});

function sorts(network: SortingNetwork, bits: string): boolean {
  return isRising(runNetwork(network, numbers(bits), (bit) => bit));
}

export const SORTING_NETWORK = subject({
  name: "sorting network",
  means:
    "`odd-even` or `bitonic`, on 6 `wires` or 8. Elements are numbered from 0, and a `stage` is four of them.",
  inputs: ["network", "wires", "bits", "element", "stage"],
  put: (given) => given.map((row) => ({ row, network: networkOf(row) })),
  answers: {
    size: ({ network }) => network.length,
    elements: ({ network }) => network.map((element) => element.join("-")),
  },
  claims: {
    "it sorts the bits": ({ row, network }) => sorts(network, row.bits),
    "without that element it leaves some input of six bits unsorted": ({ row, network }) =>
      drawOf("6 of 0, 1")
        .all()
        .some((bits) => !sorts(network.toSpliced(number(row.element), 1), bits)),
    "that stage uses wires {numbers}"({ row, network }, wires: number[]) {
      const first = 4 * number(row.stage);
      return (
        network
          .slice(first, first + 4)
          .flat()
          .sort()
          .join() === wires.join()
      );
    },
  },
});
