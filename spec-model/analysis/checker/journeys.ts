import { InputError } from "../../input-error.js";
import type { TraceEvent } from "../../network/events.js";
import { checkPacket, type Packet } from "../../network/packet.js";
import type { Mesh } from "../../rules/mesh.js";
import { FlowTable } from "../../traffic/flow-table.js";
import type { Findings } from "./findings.js";
import { flitName } from "./words.js";

/** What the log has said of one flit. */
export interface FlitTrail {
  injected: boolean;
  delivered: boolean;
  /** The router that last stored it, and the one where it last won a bid; -1 for none. */
  storedAt: number;
  wonAt: number;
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
    return (this.trails[flit] ??= { injected: false, delivered: false, storedAt: -1, wonAt: -1 });
  }
}

/** The packets under way. One that has arrived is remembered by a single bit. */
export class Journeys {
  offered = 0;
  longestPacket = 0;
  readonly open = new Map<number, Journey>();
  private readonly arrived = new FlowTable(1);

  constructor(
    private readonly mesh: Mesh,
    private readonly findings: Findings,
  ) {}

  offer(packet: Packet): void {
    checkPacket(this.mesh, packet);
    if (this.open.has(packet.packet) || this.hasArrived(packet.packet)) {
      throw new InputError(`two packets have the id ${packet.packet}`);
    }
    this.longestPacket = Math.max(this.longestPacket, packet.flits);
    this.open.set(packet.packet, new Journey(packet, this.offered++));
  }

  close(id: number): void {
    this.open.delete(id);
    const word = this.arrived.find(id >>> 5);
    this.arrived.words[word] |= 1 << id;
  }

  /** The journey of an event's flit. If it has none, that is a violation. */
  of(event: TraceEvent & { packet: number; flit: number }): Journey | undefined {
    const journey = this.open.get(event.packet);
    if (journey !== undefined && event.flit < journey.packet.flits) return journey;
    this.findings.at(
      event,
      journey === undefined && this.hasArrived(event.packet)
        ? { rule: "NET-2", message: `${flitName(event)} is seen again after its packet arrived` }
        : { rule: "NET-3", message: `${flitName(event)} was never offered` },
    );
    return undefined;
  }

  private hasArrived(id: number): boolean {
    const word = this.arrived.find(id >>> 5);
    return ((this.arrived.words[word] >>> id) & 1) === 1;
  }
}
