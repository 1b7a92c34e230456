import type { NetworkOptions } from "../../../spec-model/network/config.js";
import { nodeOf } from "../../../harness/viewer/trace-index.js";
import { simulatedTrace } from "../../../harness/viewer/simulated-trace.js";
import { arrow, box, label, line, range, svg, type Picture } from "./svg.js";

const [LEFT, TOP, COLUMN, ROW] = [62, 30, 42, 62];

/** The events of one flit that crosses an empty mesh of three routers, from a run of the model. */
export function timing(network: NetworkOptions, note: string): Picture {
  const packets = [{ packet: 0, cycle: 0, src: 0, dst: 2, flits: 1, flow: 0, seq: 0 }];
  const { trace, result } = simulatedTrace("", { ...network, mesh: "3x1", packets });
  const events = trace.records.filter(({ kind }) => kind !== "packet");
  const cycles = range(Math.max(...events.map(({ cycle }) => cycle)) + 1);
  const x = (cycle: number): number => LEFT + cycle * COLUMN;
  const y = (node: number): number => TOP + node * ROW;
  const cycleOf = (kind: string, node: number): number =>
    events.find((event) => event.kind === kind && nodeOf(event) === node)?.cycle ?? NaN;

  const grid = cycles.map((cycle) => [
    label(x(cycle + 0.5), 14, cycle, "note"),
    line([x(cycle), TOP - 4, x(cycle), y(3) - 8], "faint"),
  ]);
  const routers = range(3).map((node) => {
    const [stored, left, freed] = ["store", "depart", "free"].map((kind) => cycleOf(kind, node));
    const words = cycles.map((cycle) => {
      const here = events.filter((event) => event.cycle === cycle && nodeOf(event) === node);
      const top = y(node) + 24 - (here.length - 1) * 6.5;
      return here.map(({ kind }, turn) => label(x(cycle + 0.5), top + turn * 13, kind, "small"));
    });
    const next = cycleOf("store", node + 1);
    const route =
      next > left
        ? [x(left + 1), y(node) + 24, x(next + 0.5), y(node) + 24, x(next + 0.5), y(node + 1) - 2]
        : [x(left + 0.5), y(node) + 48, x(left + 0.5), y(node + 1) - 2];
    return [
      label(LEFT - 8, y(node) + 24, `router ${node}`, "end"),
      box(x(stored), y(node), (freed - stored + 1) * COLUMN, 48, "fill"),
      node < 2 && arrow(route),
      words,
    ];
  });
  return {
    caption: `One flit crosses three idle routers in ${result.averageLatency} cycles. A box runs from the cycle in which it takes a slot to the one in which that slot is freed. ${note}`,
    drawing: svg(
      x(cycles.length) + 4,
      y(3),
      "Events by router and cycle",
      label(LEFT - 8, 14, "cycle", "end note"),
      grid,
      routers,
    ),
  };
}
