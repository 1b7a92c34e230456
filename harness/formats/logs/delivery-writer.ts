import type { Packet } from "../../../spec-model/network/packet.js";
import { csvLine } from "../../io/output/escape.js";
import type { PacketTable } from "./packet-table.js";

/**
 * Writes a delivery table as a run goes. Random traffic comes out in order of arrival, so that only
 * the packets in flight are held; a user's table comes out in order of creation, with its own columns.
 */
export class DeliveryWriter {
  private readonly inFlight = new Set<Packet>();
  private readonly arrivals = new Map<Packet, number>();

  constructor(
    private readonly write: (text: string) => void,
    private readonly table?: PacketTable,
  ) {
    write(this.line(["packet", "cycle", "src", "dst", "flits"], "flow", "seq", "arrival"));
  }

  create(packet: Packet): void {
    if (!this.table) this.inFlight.add(packet);
  }

  deliver(packet: Packet, arrival: number): void {
    if (this.inFlight.delete(packet)) this.writeRow(packet, arrival);
    else this.arrivals.set(packet, arrival);
  }

  /** A packet that never came gets an empty `arrival`. */
  finish(): void {
    for (const packet of this.table?.packets ?? this.inFlight) {
      this.writeRow(packet, this.arrivals.get(packet));
    }
  }

  private writeRow({ packet, cycle, src, dst, flits, flow, seq }: Packet, arrival?: number): void {
    const name = this.table?.flowNames?.[flow] ?? flow;
    this.write(this.line([packet, cycle, src, dst, flits], name, seq, arrival));
  }

  private line(cells: Cell[], flow: Cell, seq: Cell, arrival: Cell): string {
    const { table } = this;
    if (!table || table.flowNames) cells.push(flow, seq);
    else if (table.hasSeq) cells.push(seq);
    return csvLine([...cells, arrival]);
  }
}

type Cell = string | number | undefined;
