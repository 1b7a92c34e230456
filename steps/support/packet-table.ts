import type { FullPacket } from "../../spec-model/network/conditions.js";
import { list, number, numbers, rows, type Table } from "./parse.js";

/**
 * Reads a table of packets, and notes their names. A packet that is named by a number has that id,
 * any other the number of its row, from 0. Left out, `cycle` is 0, `flits` is 1, the flow is that of
 * the source and destination, and `seq` counts the flow's earlier rows. Protocol 2 adds `class`, and
 * for each flit its `pauses` and its `payloads`, in hexadecimal.
 */
export function readPackets(table: Table, names: Map<number, string>): FullPacket[] {
  const flows: string[] = [];
  const headings = list("packet cycle src dst flits flow seq class pauses payloads");
  return rows(table, headings).map((row, index) => {
    const packet = /^\d+$/.test(row.packet) ? number(row.packet) : index;
    const flow = row.flow || `${row.src} to ${row.dst}`;
    const earlier = flows.filter((other) => other === flow).length;
    flows.push(flow);
    names.set(packet, row.packet ?? String(packet));
    return {
      packet,
      cycle: number(row.cycle ?? "0"),
      src: number(row.src),
      dst: number(row.dst),
      flits: number(row.flits ?? "1"),
      flow: flows.indexOf(flow),
      seq: row.seq ? number(row.seq) : earlier,
      ...(row.class && { class: number(row.class) }),
      ...(row.pauses && { pauses: numbers(row.pauses) }),
      ...(row.payloads && { payloads: list(row.payloads) }),
    };
  });
}
