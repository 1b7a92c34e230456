import { InputError } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import type { Packet } from "../../../spec-model/network/packet.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import { AXES } from "../../io/input/column-names.js";
import { placed } from "../../io/input/lines.js";
import type { Row } from "../../io/input/row.js";

export type PacketColumn = keyof Packet;

/** A packet whose `seq` may still have to be filled in. */
export type PacketDraft = { -readonly [Field in keyof Packet]: number };

/** Makes packets of a table's rows. A flow is a source, a destination and, if given, a name. */
export class PacketRows {
  /** By flow, if the table has a `flow` column. */
  readonly flowNames: string[] = [];
  private readonly flows = new Map<string, number>();
  private readonly sent = new Map<number, number>();
  private rows = 0;

  constructor(private readonly mesh: Mesh) {}

  /** With no `packet` column, the packets are numbered by row, from 0. */
  parse<Other extends string>(row: Row<Other | PacketColumn>): PacketDraft {
    const packet = row.has("packet") ? row.whole("packet", 0, LIMITS.id) : this.rows++;
    const cycle = row.whole("cycle", 0, LIMITS.cycle);
    const src = nodeOf(row, "src", this.mesh);
    const dst = nodeOf(row, "dst", this.mesh);
    const flits = row.whole("flits", 1, LIMITS.packetFlits);
    const pair = src * this.mesh.nodes + dst;
    const flow = row.has("flow") ? this.namedFlow(pair, flowNameOf(row)) : pair;
    const seq = row.has("seq") ? row.whole("seq", 0, LIMITS.seq) : 0;
    return { packet, cycle, src, dst, flits, flow, seq };
  }

  /** Where there is no `seq` column: gives the packet the next number of its flow. */
  number(packet: PacketDraft): void {
    packet.seq = this.sent.get(packet.flow) ?? 0;
    this.sent.set(packet.flow, packet.seq + 1);
  }

  private namedFlow(pair: number, name: string): number {
    const key = `${pair} ${name}`;
    if (!this.flows.has(key)) this.flows.set(key, this.flowNames.push(name) - 1);
    return this.flows.get(key) as number;
  }
}

export function checkNode(what: string, node: number, mesh: Mesh): number {
  if (node < mesh.nodes) return node;
  throw new InputError(
    `${what} ${node} is outside mesh ${mesh}, whose nodes are 0 to ${mesh.nodes - 1}`,
  );
}

/** A node by its number or, if the table has no column for that, by its coordinates. */
export function nodeOf(row: Row<string>, column: string, mesh: Mesh): number {
  if (!row.has(column)) {
    const [x, y, z] = AXES.map((axis) => coordinateOf(row, `${column}_${axis}`, mesh, mesh[axis]));
    return mesh.nodeAt(x, y, z);
  }
  try {
    return checkNode(column, row.whole(column), mesh);
  } catch (error) {
    throw placed(error, row.place(column));
  }
}

function coordinateOf(row: Row<string>, column: string, mesh: Mesh, side: number): number {
  if (!row.has(column) && side === 1) return 0;
  if (!row.has(column)) row.fail(column, `mesh ${mesh} needs a ${column} column too`);
  const value = row.whole(column);
  if (value < side) return value;
  return row.fail(
    column,
    `${column} ${value} is outside mesh ${mesh}; it runs from 0 to ${side - 1}`,
  );
}

/** Null if the packet never came. Python and spreadsheets have words of their own for that. */
export function arrivalOf<Other extends string>(row: Row<Other | "arrival">): number | null {
  const isEmpty = row.isEmpty("arrival") || /^(?:none|null|nan|n\/?a)$/i.test(row.cell("arrival"));
  return isEmpty ? null : row.whole("arrival");
}

/** Empty if the table names no flows. A spreadsheet may have made `7.0` of `7`. */
export function flowNameOf<Other extends string>(row: Row<Other | "flow">): string {
  return row.has("flow") ? row.name("flow").replace(/^(\d+)[.,]0+$/, "$1") : "";
}
