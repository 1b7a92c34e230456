import type { Delivery } from "../../spec-model/analysis/checker/deliveries.js";
import { InputError } from "../../spec-model/input-error.js";
import { LIMITS } from "../../spec-model/limits.js";
import type { Packet } from "../../spec-model/network/packet.js";
import type { Mesh } from "../../spec-model/rules/mesh.js";
import type { Columns } from "../input/header.js";
import type { Row } from "../input/row.js";
import { toSource, type Input } from "../input/source.js";
import { readTable } from "../input/table.js";
import { arrivalOf, PacketRows, type PacketColumn, type PacketDraft } from "./packet-rows.js";

const REQUIRED = ["packet", "cycle", "src", "dst", "flits"] as const;
type Column = PacketColumn | "arrival";

const PACKET_COLUMNS: Columns<Column> = {
  required: REQUIRED,
  optional: ["flow", "seq"],
  names: ["flow"],
};

export const DELIVERY_COLUMNS: Columns<Column> = {
  ...PACKET_COLUMNS,
  required: [...REQUIRED, "arrival"],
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

/** Reads packets to offer: `packet,cycle,src,dst,flits`, optionally `flow` and `seq`. */
export async function readPacketTable(input: Input, mesh: Mesh): Promise<PacketTable> {
  const list = new PacketList(mesh);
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
  const list = new PacketList(mesh);
  const rows: [Packet, number | null][] = [];
  const columns = await readTable(input, DELIVERY_COLUMNS, (row) => {
    const packet = list.rows.parse(row);
    const earlier = list.find(packet.packet);
    if (!earlier) list.add(packet, row);
    else if (!isSame(packet, earlier.packet)) {
      row.fail("packet", `id ${packet.packet} is that of another packet, on line ${earlier.line}`);
    }
    rows.push([earlier?.packet ?? packet, arrivalOf(row)]);
  });
  const table = list.finish(toSource(input).name, columns);
  const deliveries = rows.map(([packet, arrival]) => ({ ...packet, arrival }));
  return { ...table, rows: deliveries.sort(byCreation) };
}

/** The packets of a table as they are read. */
class PacketList {
  private readonly entries = new Map<number, { packet: PacketDraft; line: number }>();
  private readonly seqLines = new Map<string, number>();

  readonly rows: PacketRows;

  constructor(mesh: Mesh) {
    this.rows = new PacketRows(mesh);
  }

  find(id: number): { packet: Packet; line: number } | undefined {
    return this.entries.get(id);
  }

  add(packet: PacketDraft, row: Row<Column>): void {
    if (this.entries.size === LIMITS.backlog) {
      throw new InputError(`the table is past the limit of ${LIMITS.backlog} packets`);
    }
    this.entries.set(packet.packet, { packet, line: row.line });
    if (!row.has("seq")) return;
    const key = `${packet.flow} ${packet.seq}`;
    const earlier = this.seqLines.get(key);
    if (earlier) row.fail("seq", `this flow has a seq ${packet.seq} already, on line ${earlier}`);
    this.seqLines.set(key, row.line);
  }

  finish(file: string, columns: readonly Column[]): PacketTable {
    if (this.entries.size === 0) throw new InputError("the table has no packets", { file });
    const packets = Array.from(this.entries.values(), ({ packet }) => packet).sort(byCreation);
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
