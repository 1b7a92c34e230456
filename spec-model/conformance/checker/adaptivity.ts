import type { VcConfig } from "../../network/config.js";
import type { DeliverEvent, DepartEvent, InjectEvent, StoreEvent } from "../../network/events.js";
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
/** Cycles in which a head gets from its source to a link nearby, at a flit a cycle. */
const APPROACH = 32;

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
  /** For each flit that is counted in a load: which. */
  private readonly counted = new WeakMap<Trail, number>();
  /** Since the last reset: when each packet's head was injected, and when it arrived whole. */
  private readonly times = new Map<Packet, { readonly injected: number; arrived: number }>();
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
    this.times.clear();
  }

  inject({ cycle, flit }: InjectEvent, { journey }: Trail): void {
    if (flit > 0 || this.packets.length > MOST_PACKETS) return;
    this.times.set(journey.packet, { injected: cycle, arrived: Infinity });
  }

  store({ node, port, buffer, flit }: StoreEvent, { journey }: Trail): void {
    if (this.scene.logs.depart || port === L || flit > 0) return;
    this.noteHop(this.scene.mesh.neighbour(node, port), opposite(port), buffer, journey.packet);
  }

  /** Call while the trail still says how the flit came. */
  depart(event: DepartEvent, trail: Trail): void {
    const { node, port, vc } = event;
    const { packet } = trail.journey;
    const hasCome = trail.port !== L && trail.buffer !== UNSEEN;
    if (event.flit === 0 && port !== L) {
      this.noteHop(node, port, vc, packet);
      if (hasCome && trail.buffer === 0 && vc > 0) this.seen.add(CHOICES.back);
      this.judgePort(event, packet);
    }
    this.unload(trail);
    if (port !== L) this.load(event, trail);
  }

  /** From the endpoints alone: a packet to a diagonal neighbour has waited out a stall beside it. */
  deliver(event: DeliverEvent, { journey, flit }: Trail): void {
    const { conditions, mesh, design, chances, findings } = this.scene;
    const { src, dst, flits } = journey.packet;
    const times = this.times.get(journey.packet);
    if (times && flit === flits - 1) times.arrived = event.cycle;
    const ports = productivePorts(mesh, src, dst);
    if (flit > 0 || flits > design.shortestPacket || !times || !conditions) return;
    if (sizeOf(ports) !== 2 || mesh.distance(src, dst) !== 2) return;
    const long = longWait(design);
    for (const [busy, idle] of [members(ports), members(ports).reverse()]) {
      if (!this.isQuiet(src, idle, journey.packet)) continue;
      if (!this.isQuiet(mesh.neighbour(src, idle), busy, journey.packet)) continue;
      const isAlone = (other: Packet): boolean => other === journey.packet || other.dst !== dst;
      if (!this.packets.every(isAlone) || conditions.stalls.some(({ node }) => node === dst))
        continue;
      const ready = Math.max(journey.injectedIn, this.clearedIn(src, times.injected));
      const stall = conditions.stalls.find(
        ({ node, cycle, cycles }) =>
          node === mesh.neighbour(src, busy) &&
          cycle <= journey.packet.cycle &&
          cycle + cycles >= ready + long,
      );
      if (stall === undefined || this.isContested(busy, journey.packet, times.injected)) continue;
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

  /** Until those that left a source before that cycle have arrived, a packet may be queued behind one. */
  private clearedIn(src: number, cycle: number): number {
    const ahead = [...this.times].filter(
      ([one, { injected }]) => one.src === src && injected < cycle,
    );
    return Math.max(0, ...ahead.map(([, { arrived }]) => arrived));
  }

  /** A rival may have taken the port just after the packet chose it, while it was still idle (VC-20). */
  private isContested(port: number, packet: Packet, cycle: number): boolean {
    const near = APPROACH * (this.scene.design.cyclesPerFlit ?? 1);
    return [...this.times].some(
      ([other, { injected }]) =>
        other !== packet &&
        Math.abs(injected - cycle) < near &&
        this.mayUse(packet.src, port, other),
    );
  }

  /** `dyxy` counts the credits of every VC; `footprint` looks only at the adaptive ones. */
  private load({ node, port, vc, cycle }: DepartEvent, trail: Trail): void {
    if (this.packets.length > MOST_PACKETS || (vc === 0 && this.config.routing !== "dyxy")) return;
    const isLastHop = this.scene.mesh.neighbour(node, port) === trail.journey.packet.dst;
    // Its slot there may be freed long before its delivery, with no event to say so.
    if (isLastHop && !this.scene.showsEjections) return;
    const output = portIndex(node, port);
    const load = this.loads.get(output) ?? { flits: 0, since: cycle };
    load.flits++;
    this.loads.set(output, load);
    this.counted.set(trail, output);
  }

  private unload(trail: Trail): void {
    const output = this.counted.get(trail) ?? UNSEEN;
    const load = this.loads.get(output);
    this.counted.delete(trail);
    if (load && --load.flits === 0) this.loads.delete(output);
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
    const isRival = (other: Packet): boolean => other !== packet && this.mayUse(node, port, other);
    return this.packets.length <= MOST_PACKETS && !this.packets.some(isRival);
  }

  private mayUse(node: number, port: number, { src, dst }: Packet): boolean {
    const { mesh } = this.scene;
    const next = mesh.neighbour(node, port);
    return mesh.distance(src, node) + 1 + mesh.distance(next, dst) === mesh.distance(src, dst);
  }
}
