import { designOf, type Declarations } from "../../spec-model/conformance/declarations.js";
import type { Stimulus } from "../../spec-model/conformance/records.js";
import type { FullPacket, Stall } from "../../spec-model/network/conditions.js";
import {
  isFlexible,
  resolveNetwork,
  type NetworkConfig,
  type RouterName,
} from "../../spec-model/network/config.js";
import type { TraceEvent } from "../../spec-model/network/events.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import type { Random } from "../../spec-model/traffic/random.js";

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function drawNetwork(random: Random, router: RouterName, adapts: boolean): NetworkConfig {
  const mesh = random.pick(["2x1", "1x3", "3x3", "4x2", "2x2x2", "3x2x2"]);
  const depth = random.pick([1, 2, 3, 5]);
  if (isFlexible(resolveNetwork({ router }))) {
    return resolveNetwork({ router, mesh, depth, transferCycles: random.pick([1, 1, 3]) });
  }
  const routing = adapts ? random.pick(["xy", "dyxy", "footprint"]) : "xy";
  const vcs = random.pick(routing === "xy" ? [1, 2, 3] : [2, 3]);
  return resolveNetwork({ router, mesh, depth, routing, vcs });
}

/** Two crowded bursts with a reset between them, and all else that the declarations allow. */
export function drawStimulus(
  random: Random,
  parameters: NetworkConfig,
  declared: Declarations,
): Stimulus {
  const design = designOf(parameters, declared);
  const { nodes } = Mesh.parse(parameters.mesh);
  const node = (): number => (random.below(2) ? random.below(nodes) : random.pick([0, nodes - 1]));
  const word = (bits: number): string => {
    const whole = times(Math.ceil(bits / 32), () => random.word().toString(16).padStart(8, "0"));
    return BigInt.asUintN(bits, BigInt(`0x0${whole.join("")}`)).toString(16);
  };
  const reset = { cycle: 30 + random.below(30), cycles: 1 + random.below(4) };
  const cycles = [0, reset.cycle + reset.cycles]
    .flatMap((start) => times(25, () => start + design.settleCycles + random.below(20)))
    .sort((a, b) => a - b);
  const flows = new Map<string, { flow: number; sent: number }>();
  const records = cycles.flatMap((cycle, packet): (FullPacket & { kind: "packet" })[] => {
    const [src, dst, itsClass] = [node(), node(), random.below(design.classes)];
    if (src === dst && !design.selfAddressed) return [];
    const key = `${src} ${dst} ${itsClass}`;
    const its = flows.get(key) ?? { flow: flows.size, sent: 0 };
    flows.set(key, its);
    const flits = Math.min(design.shortestPacket + random.pick([0, 0, 1, 6]), design.longestPacket);
    const pause = (): number => (design.sourcePauses ? random.pick([0, 0, 0, 1, 9]) : 0);
    // Each flow starts just short of the wrap.
    const seq = (2 ** design.seqBits - 2 + its.sent++) % 2 ** design.seqBits;
    const pauses = times(flits, (flit) => flit && pause());
    const payloads = times(flits, (at) => word(at ? design.payloadBits : design.headPayloadBits));
    const numbers = { packet, cycle, src, dst, flits, flow: its.flow, seq };
    return [{ kind: "packet", ...numbers, class: itsClass, pauses, payloads }];
  });
  const stalls = times(design.sinkStalls ? 12 : 0, (turn): Stall => {
    return { node: node(), cycle: 12 * turn, cycles: 1 + random.below(11) };
  });
  const { payloadBits, headPayloadBits, classes, seqBits } = design;
  const resets = design.resets ? [reset] : [];
  const conditions = { payloadBits, headPayloadBits, classes, seqBits, stalls, resets, linger: 16 };
  return { subject: "mesh", parameters, budget: 100_000, records, conditions };
}

/**
 * Lists each cycle's events in a random order. Two keep theirs only if they are of one router, and
 * concern one flit, one output, or one input (all buffers, where `sharesBuffers`).
 */
export function shuffled(
  random: Random,
  events: readonly TraceEvent[],
  sharesBuffers: boolean,
): TraceEvent[] {
  const cameBy = new Map<string, number>();
  const concerns = (event: TraceEvent): string[] => {
    const flit = "flit" in event ? `${event.node} flit ${event.packet}.${event.flit}` : "";
    const input = (port?: number): string[] =>
      port === undefined ? [] : [`${event.node} in ${sharesBuffers ? "" : port}`];
    if (event.kind === "inject" || event.kind === "deliver") return [flit];
    if (event.kind === "free" || event.kind === "block") return input(event.port);
    if (event.kind === "depart") {
      return [flit, `${event.node} out ${event.port}`, ...input(cameBy.get(flit))];
    }
    cameBy.set(flit, event.port);
    return [flit, ...input(event.port)];
  };
  const latest = new Map<string, number>();
  return events
    .map((event) => {
      const keys = concerns(event).map((key) => `${event.cycle} ${key}`);
      const place = Math.max(0, ...keys.map((key) => latest.get(key) ?? 0)) + random.fraction();
      for (const key of keys) latest.set(key, place);
      return { event, place };
    })
    .sort((a, b) => a.event.cycle - b.event.cycle || a.place - b.place)
    .map(({ event }) => event);
}
