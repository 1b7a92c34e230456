import { linkedPorts } from "../../analysis/deadlock/links.js";
import type { FullPacket, Span, Stall } from "../../network/conditions.js";
import { Mesh } from "../../rules/mesh.js";
import { withinWidths } from "./numbering.js";
import type { Script, Target } from "./target.js";

/** DESIGN-12: the nearest thing to a script that the design may be offered. Payloads come later. */
export function fitScript(script: Script, target: Target): Script {
  const { design } = target;
  const resets = design.resets ? (script.resets ?? []) : [];
  const stalls = design.sinkStalls ? (script.stalls ?? []) : [];
  const shaped = redirected(script.packets, target).map((packet) => shapedFor(packet, target));
  const isNumbered =
    script.seqBits === design.seqBits && shaped.every(({ flow }) => flow < 2 ** design.flowBits);
  const packets = isNumbered ? shaped : withinWidths(shaped, target);
  const later = settling(packets, resets, design.settleCycles);
  const moved = <Item extends { readonly cycle: number }>(item: Item): Item => ({
    ...item,
    cycle: later(item.cycle),
  });
  return {
    ...script,
    packets: packets.map(moved),
    stalls: merged(stalls.map(moved)),
    resets: resets.map(moved),
  };
}

/** DESIGN-1: a packet for its own source goes to a neighbour, the same for all of its flow. */
function redirected(packets: readonly FullPacket[], { config, design }: Target): FullPacket[] {
  if (design.selfAddressed) return [...packets];
  const mesh = Mesh.parse(config.mesh);
  return packets.flatMap((packet) => {
    const { src, dst, flow } = packet;
    if (src !== dst) return [packet];
    const ports = linkedPorts(mesh, src);
    if (ports.length === 0) return [];
    return [{ ...packet, dst: mesh.neighbour(src, ports[flow % ports.length]) }];
  });
}

/** DESIGN-2, END-2, END-5: its length, pauses and class. A flow keeps to one class. */
function shapedFor(packet: FullPacket, { design }: Target): FullPacket {
  const { pauses, payloads, class: chosen = packet.flow, ...plain } = packet;
  const flits = Math.min(Math.max(packet.flits, design.shortestPacket), design.longestPacket);
  const kept = Array.from({ length: pauses ? flits : 0 }, (_, flit) => pauses?.[flit] ?? 0);
  return {
    ...plain,
    flits,
    ...(design.classes > 1 && { class: chosen % design.classes }),
    ...(design.sourcePauses && kept.some(Boolean) && { pauses: kept }),
    ...(payloads && { payloads }),
  };
}

/** DESIGN-4: where each cycle moves to, once idle cycles are put in after each reset. */
function settling(
  packets: readonly FullPacket[],
  resets: readonly Span[],
  settleCycles: number,
): (cycle: number) => number {
  const starts = [0, ...resets.map(({ cycle, cycles }) => cycle + cycles)];
  const gaps = starts.map((start) => {
    const first = packets.find(({ cycle }) => cycle >= start)?.cycle ?? Infinity;
    return Math.max(0, start + settleCycles - first);
  });
  return (cycle) => gaps.reduce((sum, gap, at) => sum + (starts[at] <= cycle ? gap : 0), cycle);
}

/** Sorted by cycle, with those of one sink that overlap or touch made one. */
function merged(stalls: readonly Stall[]): Stall[] {
  const result: Stall[] = [];
  const latest = new Map<number, number>();
  for (const stall of stalls.toSorted((a, b) => a.cycle - b.cycle || a.node - b.node)) {
    const at = latest.get(stall.node) ?? -1;
    const last = at < 0 ? undefined : result[at];
    if (last && stall.cycle <= last.cycle + last.cycles) {
      const cycles = Math.max(last.cycles, stall.cycle + stall.cycles - last.cycle);
      result[at] = { ...last, cycles };
    } else latest.set(stall.node, result.push(stall) - 1);
  }
  return result;
}
