import { portName } from "../../../spec-model/conformance/checker/words.js";
import type { Stimulus } from "../../../spec-model/conformance/records.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import type { Span } from "../../../spec-model/network/conditions.js";
import type { TraceEvent } from "../../../spec-model/network/events.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { flatName } from "../protocol/files.js";
import { FIELDS, valuesOf } from "../protocol/rows.js";

/** Nanoseconds, as in the benches, so that the two waveforms line up: a cycle, and the reset. */
const PERIOD = 10;
const START = 35;

interface Signal {
  readonly node: number;
  readonly name: string;
  readonly bits: number;
  readonly code: string;
}

/** A signal that has its usual value outside these spans. Before cycle 0 it is high. */
interface Level extends Signal {
  readonly usual: number;
  readonly spans: readonly Span[];
}

/** The `node` of a signal that is no router's. */
const MESH = -1;

export function goldenVcdName(id: string): string {
  return `${flatName(id)}.golden.vcd`;
}

/**
 * A mesh's golden trace as a waveform. Each router has, for each kind of event at each port, a
 * strobe such as `store_W` and its fields, such as `store_W_packet`, which are `x` between strobes.
 * Under protocol 2 each router has its sink's `eject_ready` too, and the mesh has `reset`.
 */
export function goldenVcd({ id, golden, stimulus }: Vector): string {
  const signals = new Map<string, Signal>();
  const cycles = new Map<number, Map<Signal, number>>();
  for (const event of golden as readonly TraceEvent[]) {
    const values = cycles.get(event.cycle) ?? new Map<Signal, number>();
    cycles.set(event.cycle, values);
    for (const [name, bits, value] of signalsOf(event)) {
      const key = `${event.node} ${name}`;
      const code = codeOf(signals.size + 2);
      const signal = signals.get(key) ?? { node: event.node, name, bits, code };
      signals.set(key, signal);
      values.set(signal, value);
    }
  }
  const strobes = [...signals.values()];
  const levels = levelsOf(stimulus, strobes.length + 2);
  return `${[...declarations(id, [...strobes, ...levels]), ...changes(strobes, levels, cycles)].join("\n")}\n`;
}

function levelsOf({ conditions, parameters }: Stimulus, firstCode: number): Level[] {
  if (!conditions) return [];
  const ready = Array.from({ length: Mesh.parse(parameters.mesh).nodes }, (_, node) => {
    const spans = conditions.stalls.filter((stall) => stall.node === node);
    return { node, name: "eject_ready", usual: 1, spans };
  });
  const reset = { node: MESH, name: "reset", usual: 0, spans: conditions.resets };
  return [reset, ...ready].map((level, at) => ({
    ...level,
    bits: 1,
    code: codeOf(firstCode + at),
  }));
}

/** A port has at most one event of a kind in a cycle, or one bid for each output. */
function signalsOf(event: TraceEvent): [name: string, bits: number, value: number][] {
  const ports = [
    ...("port" in event ? [event.port] : []),
    ...("output" in event ? [event.output] : []),
  ];
  const strobe = [event.kind, ...ports.map(portName)].join("_");
  const values = valuesOf(event);
  const fields = FIELDS[event.kind].flatMap((field, at): [string, number, number][] =>
    ["cycle", "node", "port", "output"].includes(field)
      ? []
      : [[`${strobe}_${field}`, field === "won" ? 1 : 32, values[at]]],
  );
  return [[strobe, 1, 1], ...fields];
}

/** Identifiers are numbers in base 94, in printable ASCII. */
function codeOf(index: number): string {
  const digit = String.fromCharCode(33 + (index % 94));
  return index < 94 ? digit : digit + codeOf(Math.floor(index / 94));
}

const CLOCK = codeOf(0);
const CYCLE = codeOf(1);

function* declarations(id: string, signals: readonly Signal[]): Generator<string> {
  yield `$comment golden trace of ${id} $end`;
  yield "$timescale 1ns $end";
  yield "$scope module golden $end";
  yield `$var wire 1 ${CLOCK} clk $end`;
  yield `$var integer 32 ${CYCLE} cycle $end`;
  const sorted = signals.toSorted((a, b) => a.node - b.node || (a.name < b.name ? -1 : 1));
  for (const [at, { node, name, bits, code }] of sorted.entries()) {
    if (node !== MESH && node !== sorted[at - 1]?.node) yield `$scope module router_${node} $end`;
    yield `$var wire ${bits} ${code} ${name} $end`;
    if (node !== MESH && node !== sorted[at + 1]?.node) yield "$upscope $end";
  }
  yield "$upscope $end";
  yield "$enddefinitions $end";
}

function idle({ bits, code }: Signal): string {
  return bits === 1 ? `0${code}` : `bx ${code}`;
}

/** By cycle, the new value of each level that changes in it. */
function edgesOf(levels: readonly Level[]): Map<number, Map<string, string>> {
  const edges = new Map<number, Map<string, string>>();
  for (const { code, usual, spans } of levels) {
    const set = (cycle: number, value: number): unknown =>
      edges.set(
        cycle,
        (edges.get(cycle) ?? new Map<string, string>()).set(code, `${value}${code}`),
      );
    set(0, usual);
    for (const { cycle, cycles } of spans) {
      set(cycle, 1 - usual);
      set(cycle + cycles, usual);
    }
  }
  return edges;
}

function* changes(
  signals: readonly Signal[],
  levels: readonly Level[],
  cycles: ReadonlyMap<number, ReadonlyMap<Signal, number>>,
): Generator<string> {
  const end = ([...cycles.keys()].at(-1) ?? 0) + 1;
  yield `#0\n0${CLOCK}\nbx ${CYCLE}`;
  yield* signals.map(idle);
  yield* levels.map(({ code }) => `1${code}`);
  const edges = edgesOf(levels);
  let active: Signal[] = [];
  for (let cycle = 0; cycle <= end; cycle++) {
    const values = cycles.get(cycle) ?? new Map<Signal, number>();
    yield `#${START + cycle * PERIOD}\n1${CLOCK}\nb${cycle.toString(2)} ${CYCLE}`;
    yield* edges.get(cycle)?.values() ?? [];
    yield* active.filter((signal) => !values.has(signal)).map(idle);
    for (const [{ bits, code }, value] of values) {
      yield bits === 1 ? `${value}${code}` : `b${value.toString(2)} ${code}`;
    }
    yield `#${START + cycle * PERIOD + PERIOD / 2}\n0${CLOCK}`;
    active = [...values.keys()];
  }
}
