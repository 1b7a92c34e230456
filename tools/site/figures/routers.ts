import { resolveNetwork, type VcConfig } from "../../../spec-model/network/config.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { E, L, N, PORT_NAMES, U } from "../../../spec-model/rules/ports.js";
import { TABLE_1, TABLE_2 } from "../../../spec-model/rules/restrictions.js";
import type { Content } from "../markup.js";
import { arrow, box, dot, label, line, moved, range, svg, type Picture } from "./svg.js";

export function meshNumbering(): Picture {
  const mesh = new Mesh(3, 3, 2);
  const place = (node: number): number[] => [
    70 + mesh.xOf[node] * 100 + mesh.yOf[node] * 38,
    250 - mesh.yOf[node] * 42 - mesh.zOf[node] * 140,
  ];
  const links = range(mesh.nodes).map((node) =>
    [E, N, U]
      .filter((port) => mesh.hasLink(node, port))
      .map((port) =>
        line([...place(node), ...place(mesh.neighbour(node, port))], port === U ? "faint" : ""),
      ),
  );
  const nodes = range(mesh.nodes).map((node) => {
    const [x, y] = place(node);
    return moved(x, y, dot(0, 0, 14, "block"), label(0, 0, node));
  });
  const layers = range(mesh.z).map((z) =>
    label(10, place(mesh.nodeAt(0, 1, z))[1], `z = ${z}`, "start note"),
  );
  const compass = moved(
    440,
    200,
    [arrow([0, 0, 70, 0]), label(78, 0, "East, +x", "start")],
    [arrow([0, 0, 38, -42]), label(44, -50, "North, +y", "start")],
    [arrow([0, 0, 0, -80]), label(0, -94, "Up, +z")],
  );
  return {
    caption: `The nodes of a ${mesh} mesh. Each line is two links, one in each direction.`,
    drawing: svg(590, 275, "A mesh with its nodes numbered", links, nodes, layers, compass),
  };
}

const SLOT = 20;

function slots(x: number, y: number, count: number): Content {
  return range(count).map((slot) => box(x + slot * SLOT, y - 8, SLOT - 2, 16, "fill"));
}

function block(x: number, y: number, width: number, height: number, ...names: string[]): Content {
  const top = y + height / 2 - (names.length - 1) * 9;
  return [
    box(x, y, width, height, "block"),
    names.map((name, turn) => label(x + width / 2, top + turn * 18, name)),
  ];
}

export function vcRouter(): Picture {
  const { vcs, depth } = resolveNetwork({ router: "dancerfly" }) as VcConfig;
  const ports = [...Object.keys(TABLE_1), PORT_NAMES[L]];
  const inputs = ports.map((name, row) =>
    moved(
      0,
      130 + row * 52,
      [label(14, 0, name, "strong"), arrow([28, 0, 72, 0])],
      range(vcs).map((vc) => {
        const y = (vc - (vcs - 1) / 2) * 20;
        return [
          line([72, 0, 88, y, 96, y]),
          label(116, y, `VC ${vc}`, "note"),
          slots(138, y, 6),
          line([256, y, 270, y, 286, 0]),
        ];
      }),
      [arrow([286, 0, 438, 0]), arrow([540, 0, 620, 0]), label(636, 0, name, "strong")],
    ),
  );
  const control = [
    block(130, 30, 130, 44, "Routing"),
    block(285, 30, 110, 44, "VC allocator"),
    block(420, 30, 140, 44, "Switch allocator"),
    [arrow([195, 106, 195, 76], "dashed"), label(187, 92, "heads", "end note")],
    [arrow([260, 52, 283, 52], "dashed"), arrow([395, 52, 418, 52], "dashed")],
    [arrow([490, 74, 490, 106], "dashed"), label(498, 92, "grants", "start note")],
    [arrow([640, 52, 562, 52], "dashed"), label(612, 40, "credits in", "note")],
    [
      arrow([130, 378, 20, 378], "dashed"),
      label(138, 378, "a credit upstream for each slot freed", "start note"),
    ],
  ];
  return {
    caption: `A virtual-channel router of a 2D mesh. By default each input port has ${vcs} VCs of ${depth} flits. DancerFly changes two parts: it sorts a flow's packets within a VC, and its switch allocator prefers a flow's earliest packet.`,
    drawing: svg(
      660,
      395,
      "The parts of a virtual-channel router",
      inputs,
      control,
      block(440, 108, 100, 252, "Switch"),
    ),
  };
}

export function flexibleRouter(): Picture {
  const { depth } = resolveNetwork({ router: "mffbr" });
  const rows = PORT_NAMES.map((name, port) => {
    const own = port === L;
    return moved(
      0,
      62 + port * 40,
      label(14, 0, name, "strong"),
      own ? arrow([28, 0, 226, 0]) : [arrow([28, 0, 78, 0]), arrow([180, 0, 226, 0])],
      [label(240, 0, name, "strong"), slots(256, 0, depth), arrow([256 + depth * SLOT, 0, 478, 0])],
      label(350, -10, own ? "own packets" : TABLE_2[name]?.join(" "), "start note"),
      [arrow([580, 0, 620, 0]), label(636, 0, name, "strong")],
    );
  });
  const headings = [
    label(4, 20, "Ports", "start note"),
    label(280, 20, "Buffers", "note"),
    label(350, 20, "Next hops it may hold", "start note"),
    label(654, 20, "Outputs", "end note"),
  ];
  return {
    caption:
      "A flexible-buffer router of a 3D mesh. A packet is not tied to the buffer of the port that it came by: the selector may put it in any buffer that has room and may hold its next hop.",
    drawing: svg(
      660,
      330,
      "The parts of a flexible-buffer router",
      headings,
      rows,
      block(80, 42, 100, 240, "Buffer", "selector"),
      block(480, 42, 100, 280, "Switch,", "one arbiter", "per output"),
    ),
  };
}
