import { InputError } from "../../input-error.js";
import type { FreeEvent, TraceEvent } from "../../network/events.js";
import { checkPacket, type Packet } from "../../network/packet.js";
import type { Mesh } from "../../rules/mesh.js";
import { FlowTable } from "../../traffic/flow-table.js";
import type { Findings } from "./findings.js";
import { endsOf } from "./flow-order.js";
import { flitName } from "./words.js";

/** What the log has said of one flit. */
export interface FlitTrail {
  injected: boolean;
  delivered: boolean;
  /** The router that last stored it, and the `portIndex` of the link that it is on; -1 for none. */
  storedAt: number;
  onLink: number;
  /** By `portIndex`: the outputs that it has won, and has not yet departed by. */
  won: Set<number> | undefined;
}

/** A packet that has been offered and has not arrived whole. */
export class Journey {
  /** The highest flit injected and delivered so far. */
  lastInjected = -1;
  lastDelivered = -1;
  flitsDelivered = 0;
  private trails: FlitTrail[] | undefined;

  constructor(
    readonly packet: Packet,
    readonly turn: number,
  ) {}

  trail(flit: number): FlitTrail {
    this.trails ??= new Array<FlitTrail>(this.packet.flits);
    return (this.trails[flit] ??= {
      injected: false,
      delivered: false,
      storedAt: -1,
      onLink: -1,
      won: undefined,
    });
  }
}

/** The packets under way. One that has arrived is remembered by a single bit. */
export class Journeys {
  offered = 0;
  longestPacket = 0;
  readonly open = new Map<number, Journey>();
  private readonly arrived = new FlowTable(1);
  private readonly closing: number[] = [];
  /** For each flow: whether it has been seen, and its ends. */
  private readonly flows: FlowTable | undefined;

  /** @param orderAware Such routers know a flow by its number alone, so no two may share one. */
  constructor(
    private readonly mesh: Mesh,
    private readonly findings: Findings,
    orderAware: boolean,
  ) {
    this.flows = orderAware ? new FlowTable(2) : undefined;
  }

  offer(packet: Packet): void {
    checkPacket(this.mesh, packet);
    if (this.open.has(packet.packet) || this.hasArrived(packet.packet)) {
      throw new InputError(`two packets have the id ${packet.packet}`);
    }
    if (this.flows) checkFlow(this.flows, packet);
    this.longestPacket = Math.max(this.longestPacket, packet.flits);
    this.open.set(packet.packet, new Journey(packet, this.offered++));
  }

  /** Takes effect at the end of the cycle, in which routers upstream may have more to log. */
  close(id: number): void {
    this.closing.push(id);
  }

  endCycle(): void {
    for (const id of this.closing.splice(0)) {
      this.open.delete(id);
      const word = this.arrived.find(id >>> 5);
      this.arrived.words[word] |= 1 << id;
    }
  }

  /** The journey of a flit that is under way. */
  find(packet: number, flit: number): Journey | undefined {
    const journey = this.open.get(packet);
    return journey !== undefined && flit < journey.packet.flits ? journey : undefined;
  }

  /** The journey of an event's flit. NET-2, NET-3: it must have one. NET-5: it must have begun. */
  of(event: Exclude<TraceEvent, FreeEvent>): Journey | undefined {
    const { packet } = event;
    const flit = event.kind === "block" ? 0 : event.flit;
    const journey = this.find(packet, flit);
    if (journey !== undefined && event.cycle >= journey.packet.cycle) return journey;
    const name = flitName({ packet, flit });
    if (journey !== undefined) {
      this.findings.at(event, {
        rule: "NET-5",
        message: `${name} is seen before it was created`,
        expected: `cycle ${journey.packet.cycle} or later`,
        actual: `cycle ${event.cycle}`,
      });
    } else if (this.hasArrived(packet)) {
      this.findings.at(event, {
        rule: "NET-2",
        message: `${name} is seen again after its packet arrived`,
      });
    } else {
      this.findings.at(event, { rule: "NET-3", message: `${name} was never offered` });
    }
    return journey;
  }

  private hasArrived(id: number): boolean {
    const word = this.arrived.find(id >>> 5);
    return ((this.arrived.words[word] >>> id) & 1) === 1;
  }
}

function checkFlow(flows: FlowTable, packet: Packet): void {
  const at = flows.find(packet.flow);
  const { words } = flows;
  if (words[at] === 1 && words[at + 1] !== endsOf(packet)) {
    throw new InputError(
      `packet ${packet.packet} has another source or destination than the rest of flow ${packet.flow}; order-aware routers need a number for each flow`,
    );
  }
  words[at] = 1;
  words[at + 1] = endsOf(packet);
}
