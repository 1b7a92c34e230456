import type { PortName } from "../../../spec-model/rules/ports.js";
import type { Restrictions } from "../../../spec-model/rules/restrictions.js";
import { CELL, label, matrix, moved, svg, type Picture } from "./svg.js";

export function restrictionTable(table: Restrictions): Picture {
  const buffers = Object.keys(table) as PortName[];
  const hops = [...buffers, "L" as const];
  const allows = (buffer: PortName, hop: PortName): boolean =>
    table[buffer]?.includes(hop) ?? false;
  const [width, height] = [hops.length * CELL, buffers.length * CELL];
  const grid = matrix(buffers, hops, (row, column) =>
    allows(buffers[row], hops[column]) ? ["✓", "fill"] : ["", "empty"],
  );
  const totals = hops.map((hop, column) =>
    label(
      (column + 0.5) * CELL,
      height + 14,
      buffers.filter((buffer) => allows(buffer, hop)).length,
      "note",
    ),
  );
  const titles = [
    label(width / 2, -34, "next hop", "note"),
    label(-34, height / 2, "buffer", "end note"),
    label(-6, height + 14, "choices", "end note"),
  ];
  return {
    caption:
      "A tick allows that row's buffer to hold a packet with that column's next hop. Below each column: how many buffers such a packet may choose from.",
    drawing: svg(
      width + 160,
      height + 76,
      "The next hops that each buffer may hold",
      moved(80, 48, titles, grid, totals),
    ),
  };
}
