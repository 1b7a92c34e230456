import type { FreeEvent, TraceEvent } from "../../network/events.js";
import { payload } from "../../network/packet.js";
import { L } from "../../rules/ports.js";
import { placed, type Finding } from "./findings.js";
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

/** A flit that is one move short of an event is as unlikely as one with so many more wrong bits. */
const BITS_A_STEP = 2;

const VERBS = {
  inject: "is injected",
  store: "is stored",
  depart: "departs",
  bid: "bids",
  block: "waits at a link",
};

/**
 * Finds the flit that an event names. A bench knows a flit by its payload, so one with a wrong bit
 * has a name that was never offered; it is then taken for the flit that was due (NET-3).
 */
export class Names {
  /** A probe has seen a flit that has no name, so from there on only the endpoints can be judged. */
  isBlind = false;
  /** What says so, until a delivery shows which flit that was. */
  private unnamed: Finding | undefined;
  private searches = 0;
  /** Under protocol 1: the flit that each wrong name has been taken for. */
  private readonly aliases = new Map<string, Trail>();

  constructor(private readonly scene: Scene) {}

  /** For a name that is not that of a flit under way. Returns the flit meant, if there is one. */
  resolve(event: NamedEvent): Trail | undefined {
    const { journeys, findings } = this.scene;
    const { packet } = event;
    const flit = event.kind === "block" ? 0 : event.flit;
    const name = packet === UNNAMED ? "a flit with a wrong payload" : flitName({ packet, flit });
    const report = (rule: string, what: string): undefined =>
      void findings.at(event, { rule, message: `${name} ${what}` });
    const fate = journeys.fateOf(packet);
    if (fate === "arrived") return report("NET-2", "is seen again after its packet arrived");
    if (fate === "forgotten") return report("END-3", "is seen after the reset that forgot it");
    if (packet === UNNAMED && event.kind !== "deliver") {
      this.isBlind = true;
      const message = `${name} ${VERBS[event.kind]}; past it the routers' events are not judged`;
      this.unnamed = findings.at(event, { rule: "NET-3", message });
      return undefined;
    }
    const alias = this.aliases.get(name);
    if (alias && !alias.delivered && journeys.open.has(alias.packet)) return alias;
    const seen = event.kind === "deliver" ? deliveredBits(event) : BigInt(payload(packet, flit));
    const mayBeSpoilt = !journeys.open.has(packet) && event.kind !== "inject";
    const due = mayBeSpoilt && this.searches++ < MOST_SEARCHES && this.dueFlit(event, seen);
    if (!due) return report("NET-3", packet === UNNAMED ? "is delivered" : "was never offered");
    const bits = differingBits(seen, sentBits(this.scene, due));
    if (bits.length === 0) {
      return report("NET-3", `was never offered, and has the payload of ${flitName(due)}`);
    }
    if (packet === UNNAMED) {
      due.spoilt = this.unnamed;
      this.unnamed = undefined;
      return due;
    }
    if (bits.length > widthOf(this.scene, due) / 4) {
      return report("NET-3", `was never offered; ${flitName(due)} was due, and ${bitList(bits)}`);
    }
    this.aliases.set(name, due);
    if (event.kind === "deliver") return due;
    const breach = corruption(this.scene, due, seen, VERBS[event.kind]);
    due.spoilt ??= findings.add({ ...placed(event, breach), packet: due.packet });
    return due;
  }

  /** Of the flits near the event, the one whose payload is nearest to what was seen. */
  private dueFlit(event: NamedEvent, seen: bigint): Trail | undefined {
    const { logs, journeys } = this.scene;
    let best: { trail: Trail; cost: number } | undefined;
    for (const journey of journeys.open.values()) {
      if (journey.packet.cycle > event.cycle) continue;
      if (event.kind === "deliver" && journey.packet.dst !== event.node) continue;
      for (const trail of journey.missing()) {
        if (logs.inject && !trail.injected && trail.steps === undefined) continue;
        const bits = differingBits(seen, sentBits(this.scene, trail));
        const cost = bits.length + BITS_A_STEP * Math.min(this.stepsAway(event, trail), 2);
        if (cost < (best?.cost ?? Infinity)) best = { trail, cost };
      }
    }
    return best?.trail;
  }

  /** About how many moves, that the log should show, the flit is short of the event. */
  private stepsAway(event: NamedEvent, { node, flit, journey }: Trail): number {
    const { mesh, logs } = this.scene;
    const early = event.kind === "deliver" && flit > journey.lastDelivered + 1 ? 1 : 0;
    if (this.isBlind || (!logs.store && !logs.depart)) return early;
    const isInward = event.kind === "store" || event.kind === "block";
    const from = isInward && event.port !== L ? mesh.neighbour(event.node, event.port) : event.node;
    return early + mesh.distance(node === UNSEEN ? journey.packet.src : node, from);
  }
}
