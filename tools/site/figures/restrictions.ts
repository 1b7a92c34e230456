import { D, E, N, PORT_NAMES, S, U, W, type PortName } from "../../../spec-model/rules/ports.js";
import type { Restrictions } from "../../../spec-model/rules/restrictions.js";
import { turnAllowed } from "../../../spec-model/rules/turn-model.js";
import type { Content } from "../markup.js";
import { arrow, CELL, label, matrix, moved, svg, type Picture } from "./svg.js";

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

/** For each plane: its name, and the directions drawn as right, up, left and down. */
const PLANES = [
  ["XY", [E, N, W, S]],
  ["XZ", [E, U, W, D]],
  ["YZ", [N, U, S, D]],
] as const;
// prettier-ignore
const STEPS = [[1, 0], [0, -1], [-1, 0], [0, 1]];

export function turnModel(): Picture {
  const planes = PLANES.map(([name, ports], plane) =>
    moved(
      112 + plane * 224,
      90,
      label(0, -72, `${name} plane`, "strong"),
      label(0, -54, `${PORT_NAMES[ports[0]]} is right, ${PORT_NAMES[ports[1]]} is up`, "note"),
      moved(-50, 4, ring(ports, 1)),
      moved(50, 4, ring(ports, 3)),
    ),
  );
  return {
    caption:
      "The eight turns of each plane. Dimension order allows the solid ones and forbids the dashed ones, so that no ring of turns can close.",
    drawing: svg(672, 144, "Turns that dimension order allows", planes),
  };
}

/** The four turns of one sense: each goes from a direction to the one `turn` quarters on. */
function ring(ports: readonly number[], turn: number): Content {
  return STEPS.map(([inX, inY], from) => {
    const to = (from + turn) % 4;
    const [outX, outY] = STEPS[to];
    const [x, y] = [(inX - outX) * 34, (inY - outY) * 34];
    const style = turnAllowed(ports[from], ports[to]) ? "accent" : "bad dashed";
    return arrow([x - inX * 27, y - inY * 27, x, y, x + outX * 27, y + outY * 27], style);
  });
}
