import type { FreeEvent, TraceEvent } from "../../network/events.js";
import { payload } from "../../network/packet.js";
import { L } from "../../rules/ports.js";
import { placed, type Breach } from "./findings.js";
import { UNSEEN, type Trail } from "./journey.js";
import {
  bitList,
  corruption,
  deliveredBits,
  differingBits,
  sentBits,
  widthOf,
} from "./payloads.js";
import type { Scene } from "./scene.js";
import { flitName } from "./words.js";

export type NamedEvent = Exclude<TraceEvent, FreeEvent>;

/** Under protocol 2, what a bench logs as the packet of a payload that is no flit's. */
const UNNAMED = 0xffff_ffff;

/** Each search for the flit that was due walks all those under way. */
const MOST_SEARCHES = 1000;

const VERBS = { store: "is stored", depart: "departs", bid: "bids", deliver: "arrives" };

/**
 * Finds the flit that an event names. A bench knows a flit by its payload, so one with a wrong bit
 * has a name that was never offered; it is then taken for the flit that was due (NET-3).
 */
export class Names {
  private searches = 0;
  /** Under protocol 1: the flit that each wrong packet number has been taken for. */
  private readonly aliases = new Map<number, Trail>();

  constructor(private readonly scene: Scene) {}

  /** For a name that is not that of a flit under way. Returns the flit meant, if there is one. */
  resolve(event: NamedEvent): Trail | undefined {
    const { journeys, findings } = this.scene;
    const name = flitName({ packet: event.packet, flit: event.kind === "block" ? 0 : event.flit });
    const report = (rule: string, what: string): undefined =>
      void findings.at(event, { rule, message: `${name} ${what}` });
    const fate = journeys.fateOf(event.packet);
    if (fate === "arrived") return report("NET-2", "is seen again after its packet arrived");
    if (fate === "forgotten") return report("END-3", "is seen after the reset that forgot it");
    const alias = this.aliases.get(event.packet);
    if (alias && !alias.delivered && journeys.open.has(alias.packet)) return alias;
    const mayBeSpoilt = !journeys.open.has(event.packet) && this.searches++ < MOST_SEARCHES;
    if (!mayBeSpoilt || event.kind === "inject") return report("NET-3", "was never offered");
    const seen = this.bitsOf(event);
    const due = this.dueFlit(event, seen);
    if (due === undefined) {
      if (event.packet !== UNNAMED) return report("NET-3", "was never offered");
      return void findings.at(event, {
        rule: "NET-3",
        message: "a flit is seen where none is due",
      });
    }
    if (seen !== undefined) {
      const bits = differingBits(seen, sentBits(this.scene, due));
      if (bits.length === 0) {
        return report("NET-3", `was never offered, and has the payload of ${flitName(due)}`);
      }
      if (event.packet !== UNNAMED && bits.length > widthOf(this.scene, due) / 4) {
        return report("NET-3", `was never offered; ${flitName(due)} was due, and ${bitList(bits)}`);
      }
    }
    if (event.packet !== UNNAMED) this.aliases.set(event.packet, due);
    if (event.kind === "deliver" || event.kind === "block") return due;
    const breach: Breach =
      seen === undefined
        ? {
            rule: "NET-3",
            message: `${flitName(due)} ${VERBS[event.kind]} with other data than its payload`,
          }
        : corruption(this.scene, due, seen, VERBS[event.kind]);
    due.spoilt ??= findings.add({ ...placed(event, breach), packet: due.packet });
    return due;
  }

  /** Under protocol 1 a bench's name for a flit is its payload, spelt another way. */
  private bitsOf(event: NamedEvent): bigint | undefined {
    if (event.kind === "deliver") return deliveredBits(event);
    if (event.packet === UNNAMED || event.kind === "block") return undefined;
    return BigInt(payload(event.packet, event.flit));
  }

  /** Of the flits nearest to the event, the one with the nearest payload; else the longest there. */
  private dueFlit(event: NamedEvent, seen: bigint | undefined): Trail | undefined {
    if (seen === undefined && event.packet !== UNNAMED) return undefined;
    let best: { trail: Trail; cost: number } | undefined;
    for (const journey of this.scene.journeys.open.values()) {
      if (journey.packet.cycle > event.cycle) continue;
      if (event.kind === "deliver" && journey.packet.dst !== event.node) continue;
      for (const trail of journey.missing()) {
        const away = this.stepsAway(event, trail);
        const cost =
          seen === undefined
            ? 4 * away + (trail.spoilt ? 0 : 2) + trail.movedIn / (event.cycle + 2)
            : 4 * Math.min(away, 2) + differingBits(seen, sentBits(this.scene, trail)).length;
        if (away < Infinity && cost < (best?.cost ?? Infinity)) best = { trail, cost };
      }
    }
    return best?.trail;
  }

  /** About how many moves, that the log should show, the flit is short of the event. */
  private stepsAway(event: NamedEvent, trail: Trail): number {
    const { mesh, logs } = this.scene;
    const { src } = trail.journey.packet;
    if (logs.inject && !trail.injected && trail.steps === undefined) return Infinity;
    if (event.kind === "block" && trail.flit > 0) return Infinity;
    const late = event.kind === "deliver" && trail.flit > trail.journey.lastDelivered + 1 ? 1 : 0;
    if (!logs.store && !logs.depart) return late;
    const last = trail.steps?.at(-1)?.event;
    const at = last?.node ?? (trail.node === UNSEEN ? src : trail.node);
    const hasLeft = last ? last.kind === "depart" : trail.output !== UNSEEN;
    const isInward = event.kind === "store" || event.kind === "block";
    const from = isInward && event.port !== L ? mesh.neighbour(event.node, event.port) : event.node;
    const leaves = event.kind === "store" || event.kind === "deliver";
    return late + mesh.distance(at, from) + (logs.depart && hasLeft !== leaves ? 0.5 : 0);
  }
}
