import { transferCyclesOf, vcsOf } from "../../network/config.js";
import type { FullPacket } from "../../network/conditions.js";
import type { DeliverEvent } from "../../network/events.js";
import { Mesh } from "../../rules/mesh.js";
import { productivePorts } from "../../rules/paths.js";
import { paceOf, type Target } from "../fitting/target.js";
import type { OpenPacket, Watch, Watched } from "./watch.js";

/** More flits than all the buffers on a way of so many hops can hold, with one before the sink. */
export function flitsToFill(target: Target, hops: number): number {
  return (target.design.localDepth + (hops + 1) * target.config.depth) * vcsOf(target.config) + 32;
}

/** Cycles in which a blocked line of so many sources must have filled. */
export function fillingTime(target: Target, sources: number): number {
  const { design, config } = target;
  const slots = sources * (design.localDepth + (sources + 1) * config.depth);
  return (40 + 3 * slots) * Math.max(paceOf(target), transferCyclesOf(config));
}

/** PROMISE-3: sources in a straight line before a blocked sink fill every slot and VC between. */
export class FillingWatch implements Watch {
  readonly rule = "PROMISE-3";
  readonly needs: string;
  tried = false;
  private readonly mesh: Mesh;
  private readonly counts: boolean;
  /** For each sink and direction: the last cycle in which a packet was created or a flit came. */
  private readonly disturbed = new Map<string, number>();

  constructor(private readonly watched: Watched) {
    const { events, target } = watched;
    this.mesh = Mesh.parse(target.config.mesh);
    this.counts =
      events.includes("inject") || (events.includes("store") && events.includes("depart"));
    this.needs = this.counts ? "an output that stays blocked, as by a stalled sink" : "inject";
  }

  create(packet: FullPacket): void {
    this.disturbed.set(this.lineOf(packet), packet.cycle);
  }

  /** The line is judged as it starts to move again. */
  deliver(event: DeliverEvent, { packet }: OpenPacket): void {
    const line = this.lineOf(packet);
    const still = event.cycle - (this.disturbed.get(line) ?? 0);
    this.disturbed.set(line, event.cycle);
    if (!this.counts || still < fillingTime(this.watched.target, 1)) return;
    const open = [...this.watched.open.values()];
    const isStraight = (src: number): boolean => this.axesBetween(src, packet.dst) === 1;
    if (!open.every((each) => each.packet.dst === packet.dst && isStraight(each.packet.src)))
      return;
    const ours = open.filter((each) => this.lineOf(each.packet) === line);
    const slots = this.slotsOf(ours, still);
    if (slots === undefined) return;
    this.tried = true;
    const { headerFlits } = this.watched.target.design;
    const begun = ours.filter(({ peak }) => peak > 0).length + slots.sources - 1;
    const held = ours.reduce((sum, each) => sum + each.peak, 0) + headerFlits * begun;
    if (held >= slots.count) return;
    this.watched.report({
      rule: this.rule,
      message: `the way from node ${packet.src} to the blocked sink of node ${packet.dst} does not fill`,
      expected: `it holds ${slots.count} flits or more, from ${slots.sources} in line`,
      actual: `it holds ${held} after ${still} cycles`,
      cycle: event.cycle,
      node: event.node,
      packet: packet.packet,
    });
  }

  /** What the line must hold, if every source of it has had the flits and the time to fill it. */
  private slotsOf(
    ours: readonly OpenPacket[],
    still: number,
  ): { count: number; sources: number } | undefined {
    const { target } = this.watched;
    const left = new Map<number, number>();
    const classOf = new Map<number, number>();
    for (const { packet, delivered } of ours) {
      if (packet.pauses?.some(Boolean)) return undefined;
      const hops = this.mesh.distance(packet.src, packet.dst);
      if (!classOf.has(hops)) classOf.set(hops, packet.class ?? 0);
      left.set(hops, (left.get(hops) ?? 0) + packet.flits - delivered);
    }
    const sources = left.size;
    const isFed = ([hops, flits]: [number, number]): boolean =>
      hops <= sources && flits >= flitsToFill(target, hops);
    if (![...left].every(isFed) || still < fillingTime(target, sources)) return undefined;
    const { localDepth, classes } = target.design;
    const behind = new Array<number>(classes).fill(0);
    let count = sources * localDepth;
    for (let hops = sources; hops >= 1; hops--) {
      behind[classOf.get(hops) ?? 0]++;
      for (const each of behind) {
        count += Math.min(each, vcsOf(target.config) / classes) * target.config.depth;
      }
    }
    return { count, sources };
  }

  private lineOf({ src, dst }: FullPacket): string {
    return `${dst} ${productivePorts(this.mesh, src, dst)}`;
  }

  private axesBetween(a: number, b: number): number {
    const { xOf, yOf, zOf } = this.mesh;
    return [xOf, yOf, zOf].filter((along) => along[a] !== along[b]).length;
  }
}
