import type { Delivery } from "../../../spec-model/conformance/checker/deliveries.js";
import { InputError } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import type { Packet } from "../../../spec-model/network/packet.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import type { Columns } from "../../io/input/header.js";
import type { Row } from "../../io/input/row.js";
import { toSource, type Input } from "../../io/input/source.js";
import { readTable } from "../../io/input/table.js";
import { arrivalOf, PacketRows, type PacketColumn, type PacketDraft } from "./packet-rows.js";

const REQUIRED = ["cycle", "src", "dst", "flits"] as const;
type Column = PacketColumn | "arrival";

const PACKET_COLUMNS: Columns<Column> = {
  required: REQUIRED,
  optional: ["packet", "flow", "seq"],
  names: ["flow"],
  harmless: ["arrival"],
  takesCoordinates: true,
};

/** It needs its ids: without them, a packet that came twice would be two packets. */
export const DELIVERY_COLUMNS: Columns<Column> = {
  ...PACKET_COLUMNS,
  required: ["packet", ...REQUIRED, "arrival"],
  optional: ["flow", "seq"],
};

export interface PacketTable {
  /** In order of creation: by cycle, then by id. The order of the rows does not matter. */
  readonly packets: readonly Packet[];
  /** The name of each flow, if the table has a `flow` column. */
  readonly flowNames?: readonly string[];
  readonly hasSeq: boolean;
}

export interface DeliveryTable extends PacketTable {
  /** A packet that came twice has two rows. */
  readonly rows: readonly Delivery[];
}

/** Reads packets to offer: `cycle,src,dst,flits`, optionally `packet`, `flow` and `seq`. */
export async function readPacketTable(input: Input, mesh: Mesh): Promise<PacketTable> {
  const list = new PacketList<PacketDraft>(mesh);
  const columns = await readTable(input, PACKET_COLUMNS, (row) => {
    const packet = list.rows.parse(row);
    const earlier = list.find(packet.packet);
    if (earlier)
      row.fail("packet", `id ${packet.packet} is taken already, on line ${earlier.line}`);
    list.add(packet, row);
  });
  return list.finish(toSource(input).name, columns);
}

/** Reads a packet table with an `arrival` column. */
export async function readDeliveryTable(input: Input, mesh: Mesh): Promise<DeliveryTable> {
  const list = new PacketList<Delivery>(mesh);
  const repeats: [Delivery, number | null][] = [];
  const columns = await readTable(input, DELIVERY_COLUMNS, (row) => {
    const { packet, cycle, src, dst, flits, flow, seq } = list.rows.parse(row);
    const delivery = { packet, cycle, src, dst, flits, flow, seq, arrival: arrivalOf(row) };
    const earlier = list.find(packet);
    if (!earlier) list.add(delivery, row);
    else if (isSame(delivery, earlier.packet)) repeats.push([earlier.packet, delivery.arrival]);
    else row.fail("packet", `id ${packet} is that of another packet, on line ${earlier.line}`);
  });
  const table = list.finish(toSource(input).name, columns);
  const again = repeats.map(([first, arrival]) => ({ ...first, arrival }));
  return { ...table, rows: table.packets.concat(again).sort(byCreation) };
}

/** The packets of a table as they are read. */
class PacketList<Item extends PacketDraft> {
  readonly rows: PacketRows;
  private readonly packets: Item[] = [];
  private readonly lines: number[] = [];
  private readonly indexOfId = new Map<number, number>();
  private readonly lineOfSeq = new Map<number | string, number>();

  constructor(mesh: Mesh) {
    this.rows = new PacketRows(mesh);
  }

  find(id: number): { packet: Item; line: number } | undefined {
    const index = this.indexOfId.get(id);
    return index === undefined
      ? undefined
      : { packet: this.packets[index], line: this.lines[index] };
  }

  add(packet: Item, row: Row<Column>): void {
    if (this.packets.length === LIMITS.backlog) {
      throw new InputError(`the table is past the limit of ${LIMITS.backlog} packets`);
    }
    this.indexOfId.set(packet.packet, this.packets.push(packet) - 1);
    this.lines.push(row.line);
    if (!row.has("seq")) return;
    const { flow, seq } = packet;
    // A number is the cheaper key, and holds both exactly unless the mesh is very large.
    const key = flow < 2 ** 22 ? flow * 2 ** 31 + seq : `${flow} ${seq}`;
    const earlier = this.lineOfSeq.get(key);
    if (earlier) row.fail("seq", `this flow has a seq ${seq} already, on line ${earlier}`);
    this.lineOfSeq.set(key, row.line);
  }

  finish(
    file: string,
    columns: readonly Column[],
  ): Omit<PacketTable, "packets"> & { packets: Item[] } {
    if (this.packets.length === 0) throw new InputError("the table has no packets", { file });
    const packets = this.packets.sort(byCreation);
    const hasSeq = columns.includes("seq");
    if (!hasSeq) for (const packet of packets) this.rows.number(packet);
    return { packets, hasSeq, ...(columns.includes("flow") && { flowNames: this.rows.flowNames }) };
  }
}

function byCreation(a: Packet, b: Packet): number {
  return a.cycle - b.cycle || a.packet - b.packet;
}

function isSame(a: Packet, b: Packet): boolean {
  return a.cycle === b.cycle && a.flow === b.flow && a.flits === b.flits && a.seq === b.seq;
}
