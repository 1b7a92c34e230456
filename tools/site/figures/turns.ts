import { members } from "../../../spec-model/rules/bits.js";
import { legalPortsOf, type RoutesName } from "../../../spec-model/rules/legal-ports.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { D, E, L, N, PORT_NAMES, S, U, W } from "../../../spec-model/rules/ports.js";
import { turnAllowed } from "../../../spec-model/rules/turn-model.js";
import type { Content } from "../markup.js";
import { arrow, label, moved, range, svg, type Picture } from "./svg.js";

type Allows = (moving: number, nextHop: number) => boolean;

/** For each plane: the directions drawn as right, up, left and down. */
const PLANES = { XY: [E, N, W, S], XZ: [E, U, W, D], YZ: [N, U, S, D] };
// prettier-ignore
const STEPS = [[1, 0], [0, -1], [-1, 0], [0, 1]];

export function turnModel(): Picture {
  const planes = Object.entries(PLANES).map(([name, ports], place) => {
    const note = `${PORT_NAMES[ports[0]]} is right, ${PORT_NAMES[ports[1]]} is up`;
    return panel(place, `${name} plane`, note, ports, turnAllowed);
  });
  return {
    caption:
      "The eight turns of each plane. Dimension order allows the solid ones and forbids the dashed ones, so that no ring of turns can close.",
    drawing: svg(672, 144, "Turns that dimension order allows", planes),
  };
}

/** Routes, a note, and the column at whose routers the turns are taken. */
const DECLARED: readonly (readonly [RoutesName, string, number])[] = [
  ["yx", "no turn from X to Y", 2],
  ["west-first", "no turn to the west", 2],
  ["north-last", "no turn after going north", 2],
  ["negative-first", "no turn from E or N to W or S", 2],
  ["odd-even", "in a column of even x", 2],
  ["odd-even", "in a column of odd x", 3],
];

export function declaredTurns(): Picture {
  const panels = DECLARED.map(([routes, note, column], place) =>
    panel(place, routes, note, PLANES.XY, turnsTaken(routes, column)),
  );
  return {
    caption:
      "The turns that a packet may take (solid) and may not (dashed) under each declaration. East is right and north is up. Each forbids a turn in both rings; minimal routes allow all eight.",
    drawing: svg(672, 294, "Turns that each kind of routes allows", panels),
  };
}

/** Follows every legal route of a mesh, and notes the turns that it takes in one column. */
function turnsTaken(routes: RoutesName, column: number): Allows {
  const [mesh, legal] = [Mesh.parse("6x3"), legalPortsOf(routes)];
  const taken = new Set<string>();
  const follow = (node: number, moving: number, src: number, dst: number): void => {
    for (const hop of members(legal(mesh, node, src, dst))) {
      if (mesh.xOf[node] === column) taken.add(`${moving} ${hop}`);
      if (hop !== L) follow(mesh.neighbour(node, hop), hop, src, dst);
    }
  };
  for (const src of range(mesh.nodes))
    for (const dst of range(mesh.nodes)) follow(src, L, src, dst);
  return (moving, nextHop) => taken.has(`${moving} ${nextHop}`);
}

/** The two rings of turns of one plane. Panels stand three to a row. */
function panel(
  place: number,
  title: string,
  note: string,
  ports: number[],
  allows: Allows,
): Content {
  return moved(
    112 + (place % 3) * 224,
    90 + Math.floor(place / 3) * 150,
    label(0, -72, title, "strong"),
    label(0, -54, note, "note"),
    moved(-50, 4, ring(ports, 1, allows)),
    moved(50, 4, ring(ports, 3, allows)),
  );
}

/** The four turns of one sense: each goes from a direction to the one `turn` quarters on. */
function ring(ports: readonly number[], turn: number, allows: Allows): Content {
  return STEPS.map(([inX, inY], from) => {
    const to = (from + turn) % 4;
    const [outX, outY] = STEPS[to];
    const [x, y] = [(inX - outX) * 34, (inY - outY) * 34];
    const style = allows(ports[from], ports[to]) ? "accent" : "bad dashed";
    return arrow([x - inX * 27, y - inY * 27, x, y, x + outX * 27, y + outY * 27], style);
  });
}
