import type { VcConfig } from "../../network/config.js";
import type { DeliverEvent, DepartEvent, StoreEvent } from "../../network/events.js";
import type { Packet } from "../../network/packet.js";
import { members, sizeOf } from "../../rules/bits.js";
import { dimensionOrder, productivePorts } from "../../rules/paths.js";
import { L, opposite, portIndex } from "../../rules/ports.js";
import type { RouterDesign } from "../declarations.js";
import type { RoutingChoices } from "../verdict.js";
import { UNSEEN, type Trail } from "./journey.js";
import type { Scene } from "./scene.js";
import { portName } from "./words.js";

const CHOICES = {
  ordered: "an adaptive VC of the dimension-order port",
  other: "an adaptive VC of another port",
  escape: "the escape VC",
  back: "an adaptive VC after the escape VC",
  idle: "an idle port in place of a busy one",
};

/** Only in a run of few packets is a link so quiet that the choice is forced. */
const MOST_PACKETS = 1024;
/** Cycles in which news of a busy port gets round a router. */
const SETTLE = 16;

/** A packet that takes so many cycles over two idle links has not gone by them. */
export function longWait({ cyclesPerFlit = 1 }: RouterDesign): number {
  return Math.max(500, 32 * cyclesPerFlit);
}

/**
 * ROUTE-3, ROUTE-4 over a mesh. No log shows the credits that a head saw, so a choice is judged only
 * where no timing could change it: one port has been busy since before the packet was created, and
 * another leads onto a link that no other packet of the run can use.
 */
export class Adaptivity {
  private readonly seen = new Set<string>();
  private readonly packets: Packet[] = [];
  /** By an output's `portIndex`: the flits past it that make it busy, and since when it has been. */
  private readonly loads = new Map<number, { flits: number; since: number }>();
  private readonly rule: string;

  constructor(
    private readonly scene: Scene,
    private readonly config: VcConfig,
  ) {
    this.rule = config.routing === "dyxy" ? "ROUTE-3" : "ROUTE-4";
  }

  get choices(): RoutingChoices {
    const all = Object.values(CHOICES);
    const { seen } = this;
    return {
      seen: all.filter((one) => seen.has(one)),
      notSeen: all.filter((one) => !seen.has(one)),
    };
  }

  offer(packet: Packet): void {
    if (this.packets.length <= MOST_PACKETS) this.packets.push(packet);
  }

  reset(): void {
    this.loads.clear();
  }

  store({ node, port, buffer, flit }: StoreEvent, { journey }: Trail): void {
    if (this.scene.logs.depart || port === L || flit > 0) return;
    this.noteHop(this.scene.mesh.neighbour(node, port), opposite(port), buffer, journey.packet);
  }

  /** Call while the trail still says how the flit came. */
  depart(event: DepartEvent, trail: Trail): void {
    const { node, port, vc, cycle } = event;
    const { packet } = trail.journey;
    const hasCome = trail.port !== L && trail.buffer !== UNSEEN;
    if (event.flit === 0 && port !== L) {
      this.noteHop(node, port, vc, packet);
      if (hasCome && trail.buffer === 0 && vc > 0) this.seen.add(CHOICES.back);
      this.judgePort(event, packet);
    }
    if (port !== L) this.load(node, port, vc, +1, cycle);
    if (!hasCome) return;
    const from = this.scene.mesh.neighbour(node, trail.port);
    this.load(from, opposite(trail.port), trail.buffer, -1, cycle);
  }

  /** From the endpoints alone: a packet to a diagonal neighbour has waited out a stall beside it. */
  deliver(event: DeliverEvent, { journey, flit }: Trail): void {
    const { conditions, mesh, design, logs, chances, findings } = this.scene;
    const { src, dst, flits } = journey.packet;
    const ports = productivePorts(mesh, src, dst);
    if (flit > 0 || flits > design.shortestPacket || !logs.inject || !conditions) return;
    if (sizeOf(ports) !== 2 || mesh.distance(src, dst) !== 2) return;
    const long = longWait(design);
    for (const [busy, idle] of [members(ports), members(ports).reverse()]) {
      if (!this.isQuiet(src, idle, journey.packet)) continue;
      if (!this.isQuiet(mesh.neighbour(src, idle), busy, journey.packet)) continue;
      const isAlone = (other: Packet): boolean => other === journey.packet || other.dst !== dst;
      if (!this.packets.every(isAlone) || conditions.stalls.some(({ node }) => node === dst))
        continue;
      const stall = conditions.stalls.find(
        ({ node, cycle, cycles }) =>
          node === mesh.neighbour(src, busy) &&
          cycle <= journey.packet.cycle &&
          cycle + cycles >= journey.injectedIn + long,
      );
      if (stall === undefined) continue;
      chances.add(this.rule);
      const end = stall.cycle + stall.cycles;
      if (event.cycle < end) this.seen.add(CHOICES.idle);
      else {
        findings.at(event, {
          rule: this.rule,
          message: `packet ${event.packet} waits out a stall beyond port ${portName(busy)} of router ${src}, though its path by port ${portName(idle)} is idle`,
          expected: `it arrives before cycle ${end}`,
          actual: `it arrives in cycle ${event.cycle}`,
        });
      }
    }
  }

  private noteHop(node: number, port: number, vc: number, { dst }: Packet): void {
    const isOrdered = port === dimensionOrder(this.scene.mesh, node, dst);
    this.seen.add(vc === 0 ? CHOICES.escape : isOrdered ? CHOICES.ordered : CHOICES.other);
  }

  /** `dyxy` counts the credits of every VC; `footprint` looks only at the adaptive ones. */
  private load(node: number, port: number, vc: number, flits: number, cycle: number): void {
    if (this.packets.length > MOST_PACKETS || (vc === 0 && this.config.routing !== "dyxy")) return;
    const load = this.loads.get(portIndex(node, port)) ?? { flits: 0, since: cycle };
    load.flits += flits;
    if (load.flits === 0) this.loads.delete(portIndex(node, port));
    else this.loads.set(portIndex(node, port), load);
  }

  private judgePort(event: DepartEvent, packet: Packet): void {
    const { mesh, chances, findings } = this.scene;
    const { node, port } = event;
    const productive = productivePorts(mesh, node, packet.dst);
    if (sizeOf(productive) < 2 || this.packets.length > MOST_PACKETS) return;
    const isBusy = (one: number): boolean =>
      (this.loads.get(portIndex(node, one))?.since ?? Infinity) + SETTLE <= packet.cycle;
    const ports = members(productive);
    const idle = ports.some(isBusy)
      ? ports.find((one) => this.isQuiet(node, one, packet))
      : undefined;
    if (idle === undefined) return;
    chances.add(this.rule);
    if (!isBusy(port)) return void this.seen.add(CHOICES.idle);
    findings.at(event, {
      rule: this.rule,
      message: `packet ${packet.packet} takes a port that has been busy since before it was created, though another is idle`,
      expected: `port ${portName(idle)}`,
      actual: `port ${portName(port)}`,
    });
  }

  /** No packet but this one has a minimal route by that output. */
  private isQuiet(node: number, port: number, packet: Packet): boolean {
    const { mesh } = this.scene;
    const next = mesh.neighbour(node, port);
    const mayUse = (other: Packet): boolean =>
      other !== packet &&
      mesh.distance(other.src, node) + 1 + mesh.distance(next, other.dst) ===
        mesh.distance(other.src, other.dst);
    return this.packets.length <= MOST_PACKETS && !this.packets.some(mayUse);
  }
}
