import type { BufferName } from "../../../spec-model/network/network.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import { D, U } from "../../../spec-model/rules/ports.js";
import { layerTitle, ringGrid } from "./ring-grid.js";

/** By whether a wait runs forwards (1), backwards (2) or both ways. */
const ACROSS = ["     ", " --> ", " <-- ", " <=> "];
const DOWN = ["", "v", "^", "^v"];

/** The routers of a ring, with an arrow wherever one waits for its neighbour. */
export function ringText(mesh: Mesh, ring: readonly BufferName[]): string[] {
  const grid = ringGrid(mesh, ring);
  const waits = (from: number, to: number): boolean =>
    ring.some(({ node }, step) => node === from && ring[(step + 1) % ring.length].node === to);
  const arrow = (arrows: string[], from: number, to: number | undefined): string =>
    to === undefined ? "" : arrows[Number(waits(from, to)) + 2 * Number(waits(to, from))];
  const label = (node: number): string => {
    const leaves = (port: number): boolean =>
      grid.layers.length > 1 && waits(node, mesh.neighbour(node, port));
    return `[${node}${leaves(U) ? " U" : ""}${leaves(D) ? " D" : ""}]`;
  };
  const width = Math.max(...grid.cells.map(({ node }) => label(node).length));

  return grid.layers.flatMap((_, layer) => {
    const nodesIn = (row: number): number[] =>
      grid.cells.filter((cell) => cell.layer === layer && cell.row === row).map(({ node }) => node);
    const lines = Array.from({ length: grid.rows }, (_, row) => {
      const [nodes, below] = [nodesIn(row), nodesIn(row + 1)];
      return [
        nodes.map((node, at) => label(node).padEnd(width) + arrow(ACROSS, node, nodes[at + 1])),
        nodes.map((node, at) =>
          ` ${arrow(DOWN, node, below[at])}`.padEnd(width + ACROSS[0].length),
        ),
      ];
    });
    return [
      layerTitle(grid, layer),
      ...lines.flat().map((parts) => `  ${parts.join("")}`.trimEnd()),
    ];
  });
}
