import { CALM, type FullPacket, type Span } from "../../../spec-model/network/conditions.js";
import { resolveNetwork } from "../../../spec-model/network/config.js";
import { drive } from "../../../spec-model/network/drive.js";
import type { OfferEvent, TraceEvent } from "../../../spec-model/network/events.js";
import type { Content } from "../markup.js";
import { box, label, line, moved, range, svg, type Picture } from "./svg.js";

const [LEFT, TOP, COLUMN, ROW, HIGH] = [104, 30, 35, 36, 22];

const ROUTE = { src: 0, dst: 1, flow: 0 };
const PACKETS: FullPacket[] = [
  { ...ROUTE, packet: 0, seq: 0, cycle: 0, flits: 6, pauses: [0, 0, 2, 0, 0, 0] },
  { ...ROUTE, packet: 1, seq: 1, cycle: 11, flits: 2 },
];
const STALL = { node: 1, cycle: 4, cycles: 2 };
const RESET = { cycle: 9, cycles: 2 };

function x(cycle: number): number {
  return LEFT + cycle * COLUMN;
}

function covers(span: Span, cycle: number): boolean {
  return span.cycle <= cycle && cycle < span.cycle + span.cycles;
}

/** The signals at a source and its sink, from a run of the model. */
export function handshake(): Picture {
  const events: (TraceEvent | OfferEvent)[] = [];
  const listen = (event: TraceEvent | OfferEvent): number => events.push(event);
  drive(resolveNetwork({ router: "cbr", mesh: "2x1" }), PACKETS, {
    conditions: { ...CALM, stalls: [STALL], resets: [RESET] },
    onEvent: listen,
    onOffer: listen,
  });
  const cycles = range(Math.max(...events.map(({ cycle }) => cycle)) + 1);

  const wave = (isHigh: (cycle: number) => boolean): Content =>
    line(
      cycles.flatMap((cycle) =>
        [cycle, cycle + 1].flatMap((at) => [x(at), isHigh(cycle) ? 0 : HIGH]),
      ),
      "accent",
    );
  const flits = (...kinds: string[]): Content =>
    events.map(
      (event) =>
        kinds.includes(event.kind) &&
        "flit" in event && [
          box(x(event.cycle) + 1, 0, COLUMN - 2, HIGH, event.kind === "offer" ? "block" : "fill"),
          label(x(event.cycle + 0.5), HIGH / 2, `${"AB"[event.packet]}${event.flit}`, "small"),
        ],
    );
  const rows: [string, Content][] = [
    ["reset", wave((cycle) => covers(RESET, cycle))],
    ["injected", flits("inject")],
    ["on offer (valid)", flits("offer", "deliver")],
    ["sink ready", wave((cycle) => !covers(STALL, cycle))],
    ["delivered", flits("deliver")],
  ];
  const bottom = TOP + rows.length * ROW;
  const note = (row: number, { cycle, cycles: length }: Span, text: string): Content =>
    label(x(cycle + length / 2), TOP + row * ROW + HIGH / 2, text, "note");
  return {
    caption:
      "Node 0 sends to node 1 through two cbr routers. The source pauses for two cycles before flit 2 of packet A. Flit 1 stays on offer until the stalled sink is ready. The reset forgets flits 4 and 5, and packet B then crosses an empty network.",
    drawing: svg(
      x(cycles.length) + 4,
      bottom,
      "The signals of a source and a sink, by cycle",
      label(LEFT - 8, 14, "cycle", "end note"),
      cycles.map((cycle) => [
        label(x(cycle + 0.5), 14, cycle, "note"),
        line([x(cycle), TOP - 4, x(cycle), bottom - 8], "faint"),
      ]),
      rows.map(([name, shapes], row) =>
        moved(0, TOP + row * ROW, label(LEFT - 8, HIGH / 2, name, "end note"), shapes),
      ),
      note(0, RESET, "reset"),
      note(1, { cycle: 2, cycles: 2 }, "pause"),
      note(3, STALL, "stall"),
    ),
  };
}
