import type { LogRecord } from "../../../spec-model/conformance/records.js";
import { oneOf } from "../../../spec-model/input-error.js";
import { isFlexible, type NetworkConfig } from "../../../spec-model/network/config.js";
import { EVENT_KINDS, type EventKind } from "../../../spec-model/network/events.js";
import { payload } from "../../../spec-model/network/packet.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { PORT_NAMES } from "../../../spec-model/rules/ports.js";
import type { Columns } from "../../io/input/header.js";
import { placed, quoted } from "../../io/input/lines.js";
import { parseHex } from "../../io/input/numbers.js";
import { portCalled } from "../../io/input/ports.js";
import type { Row } from "../../io/input/row.js";
import { withArticle } from "../../io/output/print.js";
import { FIELDS, WORD_LIMIT } from "../protocol/rows.js";
import { nodeOf, PacketRows } from "./packet-rows.js";

export const ROW_KINDS = ["packet", ...EVENT_KINDS] as const;

export const EVENT_COLUMNS: Columns<string> = {
  required: ["kind", "cycle", "node"],
  optional: ROW_KINDS.flatMap((kind) => FIELDS[kind]),
  takesCoordinates: true,
};

/** Makes records of the rows of an event table. */
export class EventRows {
  private readonly mesh: Mesh;
  readonly packets: PacketRows;
  private readonly flexible: boolean;

  constructor(parameters: NetworkConfig) {
    this.mesh = Mesh.parse(parameters.mesh);
    this.packets = new PacketRows(this.mesh);
    this.flexible = isFlexible(parameters);
  }

  parse(row: Row<string>): LogRecord {
    const kind = kindOf(row);
    if (kind !== "packet") return this.event(kind, row);
    for (const column of ["packet", "src", "dst", "flits"]) demand(row, kind, column);
    const packet = this.packets.parse(row);
    if (!row.has("seq")) this.packets.number(packet);
    return { kind, ...packet };
  }

  private event(kind: EventKind, row: Row<string>): LogRecord {
    const event: Record<string, string | number> = { kind };
    for (const field of FIELDS[kind]) {
      if (field === "node") event.node = nodeOf(row, "node", this.mesh);
      else if (field === "data") event.data = dataOf(row, payload(+event.packet, +event.flit));
      else event[field] = this.field(kind, field, row);
    }
    return event as unknown as LogRecord;
  }

  private field(kind: EventKind, field: string, row: Row<string>): number {
    if (field === "vc" && this.flexible && row.isEmpty(field)) return 0;
    const isVc = field === "buffer" && !this.flexible;
    const column = isVc && row.isEmpty(field) && row.has("vc") ? "vc" : field;
    demand(row, kind, column);
    if (isVc && portCalled(row.cell(column))) {
      const reason = `a VC router's ${column} is a number, not ${quoted(row.cell(column))}`;
      row.fail(column, `${reason}; for a flexible router, give --router`);
    }
    if (field === "won") return row.whole(column, 0, 2);
    const isPort = field === "port" || field === "output" || (field === "buffer" && !isVc);
    return isPort ? portOf(row, column) : row.whole(column, 0, WORD_LIMIT);
  }
}

function kindOf(row: Row<string>): (typeof ROW_KINDS)[number] {
  try {
    return oneOf("event", row.cell("kind").toLowerCase().slice(0, 40), ROW_KINDS);
  } catch (error) {
    throw placed(error, row.place("kind"));
  }
}

function demand(row: Row<string>, kind: string, column: string): void {
  if (row.gives(column)) return;
  row.fail("kind", `${withArticle(kind)} row needs ${withArticle(column)} column`);
}

function portOf(row: Row<string>, column: string): number {
  const cell = row.cell(column);
  if (/^\d/.test(cell)) return row.whole(column, 0, WORD_LIMIT);
  const name = portCalled(cell);
  if (name) return PORT_NAMES.indexOf(name);
  const reason = `${column} must be one of ${PORT_NAMES.join(", ")} or its number`;
  return row.fail(column, `${reason}, not ${quoted(cell)}`);
}

/**
 * `%h` and `%d` can both print digits alone, so a cell that spells the payload in either base is
 * that payload. With no `data` column the payload is taken on trust, and NET-3 is not shown.
 */
function dataOf(row: Row<string>, sent: number): number {
  if (!row.has("data")) return sent;
  const cell = row.cell("data");
  if (!/^[\da-f]+$/i.test(cell)) return row.whole("data", 0, WORD_LIMIT);
  if (parseInt(cell, 16) === sent) return sent;
  if (/^\d+$/.test(cell)) return row.whole("data", 0, WORD_LIMIT);
  try {
    return parseHex("data", cell);
  } catch (error) {
    throw placed(error, row.place("data"));
  }
}
