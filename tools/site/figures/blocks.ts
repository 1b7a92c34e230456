import { OrderAwareAllocator } from "../../../spec-model/rules/order-aware-allocator.js";
import { ZYX_ORDER } from "../../../spec-model/rules/policies.js";
import { E, L, N, PORT_NAMES, S, W } from "../../../spec-model/rules/ports.js";
import { insertInOrder, type PacketOrder } from "../../../spec-model/rules/reorder.js";
import {
  sortBuffers,
  type LabelledOccupancy,
  type SortingNetwork,
} from "../../../spec-model/rules/sorter.js";
import { SwitchAllocator } from "../../../spec-model/rules/switch-allocator.js";
import type { Content } from "../markup.js";
import { arrow, box, CELL, dot, label, line, matrix, moved, svg, type Picture } from "./svg.js";

/** A packet is named by its flow's letter and its sequence number: `A4`. */
function orderOf(names: readonly string[]): PacketOrder {
  return {
    flow: Int32Array.from(names, (name) => name.charCodeAt(0)),
    seq: Int32Array.from(names, (name) => Number(name.slice(1))),
  };
}

export function insertion(): Picture {
  const names = ["A6", "A1", "B7", "A4", "B8", "A5", "A2"];
  const before = [...names.keys()];
  const after = Int32Array.from(before);
  insertInOrder(after, names.length, orderOf(names));
  const x = (place: number): number => 100 + place * 60;
  const queue = (packets: readonly number[], y: number, title: string): Content => [
    label(x(0) - 38, y, title, "end"),
    packets.map((packet, place) => {
      const style =
        packet === names.length - 1 ? "fill chosen" : names[packet][0] === "A" ? "fill" : "block";
      return [box(x(place) - 26, y - 16, 52, 32, style), label(x(place), y, names[packet])];
    }),
  ];
  const moves = [...after].map(
    (from, to) => from !== to && arrow([x(from), 62, x(to), 116], "accent"),
  );
  const ends = [label(x(0), 14, "head", "note"), label(x(names.length - 1), 14, "arrives", "note")];
  return {
    caption:
      "Packet 2 of flow A arrives in a VC. It goes ahead of the later packets of its flow, each of which steps back to the flow's next place. Flow B and the head stay where they are.",
    drawing: svg(
      500,
      156,
      "A buffer before and after an insertion",
      ends,
      queue(before, 44, "Before"),
      moves,
      queue([...after], 136, "After"),
    ),
  };
}

const BIDS = [
  { input: E, output: N, packet: "A5" },
  { input: E, output: W, packet: "C0" },
  { input: W, output: E, packet: "B1" },
  { input: W, output: L, packet: "D2" },
  { input: S, output: N, packet: "A3" },
  { input: L, output: E, packet: "F0" },
];

/** The winners among some of the bids. */
function winners(orderAware: boolean, bids: readonly number[]): number[] {
  const allocator = orderAware ? new OrderAwareAllocator(1) : new SwitchAllocator(1);
  const { flow, seq } = orderOf(BIDS.map(({ packet }) => packet));
  for (const bid of bids) allocator.bid(BIDS[bid].input, BIDS[bid].output, bid);
  allocator.allocate({ flowOf: (bid) => flow[bid], seqOf: (bid) => seq[bid] });
  return Array.from(allocator.winners.items.subarray(0, allocator.winners.count), (at) => bids[at]);
}

export function allocation(orderAware: boolean): Picture {
  const ports = [E, W, N, S, L];
  const names = ports.map((port) => PORT_NAMES[port]);
  const every = [...BIDS.keys()];
  // An output's offer is the bid that would win if no other output were wanted.
  const rivals = (port: number): number[] => every.filter((bid) => BIDS[bid].output === port);
  const offered = ports.flatMap((port) => winners(orderAware, rivals(port)));
  const matched = winners(orderAware, every);
  const stages = [
    ["Inputs bid", every],
    ["Each output offers", offered],
    ["Inputs accept: the grants", matched],
  ] as const;
  const panels = stages.map(([title, bids], stage) =>
    moved(
      40 + stage * 220,
      50,
      label(2.5 * CELL, -38, title),
      matrix(names, names, (row, column) => {
        const bid = BIDS.findIndex(
          ({ input, output }) => input === ports[row] && output === ports[column],
        );
        return bids.includes(bid) ? [BIDS[bid].packet, "fill"] : ["", "empty"];
      }),
    ),
  );
  return {
    caption: orderAware
      ? "The same bids under the order-aware rule. Output N picks input E as before, sees that input S bids with an earlier packet of the same flow, and offers itself to S."
      : "One cycle of iSLIP, with every pointer at 0. Rows are inputs and columns outputs; A5 is packet 5 of flow A. Output N offers itself to input E, which accepts W, so N stays idle.",
    drawing: svg(660, 216, "Bids, offers and grants", panels),
  };
}

export function sortingNetwork(network: SortingNetwork, name: string): Picture {
  const occupancies = [1, 3, 0, 2, 3, 1];
  const y = (wire: number): number => 20 + wire * 32;
  // An element goes as far left as the wires that it spans are clear.
  const clear = ZYX_ORDER.map(() => 0);
  const elements = network.map(([low, high]) => {
    const column = Math.max(...clear.slice(low, high + 1));
    clear.fill(column + 1, low, high + 1);
    const x = 90 + column * 40;
    return [
      line([x, y(low), x, y(high)], "accent"),
      dot(x, y(low), 4, "accent"),
      dot(x, y(high), 4, "accent"),
    ];
  });
  const end = 90 + Math.max(...clear) * 40;
  const items = (x: number, wires: readonly LabelledOccupancy[]): Content =>
    wires.map(({ buffer, occupancy }, wire) =>
      label(x, y(wire), `${PORT_NAMES[buffer]}: ${occupancy}`),
    );
  const wires = ZYX_ORDER.map((_, wire) => arrow([56, y(wire), end, y(wire)]));
  return {
    caption: `The ${name} network: ${network.length} compare-and-swap elements, each of which sends the lesser key up. On the left six buffers with their occupancies; on the right, sorted.`,
    drawing: svg(
      end + 56,
      y(5) + 20,
      `The ${name} sorting network`,
      wires,
      elements,
      items(28, sortBuffers(occupancies, [])),
      items(end + 28, sortBuffers(occupancies, network)),
    ),
  };
}
