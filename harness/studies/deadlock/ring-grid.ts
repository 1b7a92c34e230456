import type { BufferName } from "../../../spec-model/network/network.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";

export interface GridCell {
  readonly node: number;
  /** From the left. */
  readonly column: number;
  /** From the top. */
  readonly row: number;
  /** A ring that leaves its plane is drawn as several layers. */
  readonly layer: number;
}

/** The routers round a ring, laid out in the plane that it lies in. */
export interface RingGrid {
  /** The dimensions (X 0, Y 1, Z 2) that run across, up, and from layer to layer. */
  readonly axes: readonly number[];
  readonly columns: number;
  readonly rows: number;
  /** The coordinate of each layer. */
  readonly layers: readonly number[];
  readonly cells: readonly GridCell[];
}

const AXIS_NAMES = ["x", "y", "z"];

export function ringGrid(mesh: Mesh, ring: readonly BufferName[]): RingGrid {
  const coordinates = [mesh.xOf, mesh.yOf, mesh.zOf];
  const spans = coordinates.map((of) => {
    const values = ring.map(({ node }) => of[node]);
    const least = Math.min(...values);
    return Array.from({ length: Math.max(...values) - least + 1 }, (_, step) => least + step);
  });
  const flat = [2, 1, 0].find((axis) => spans[axis].length === 1) ?? 2;
  const axes = [...[0, 1, 2].filter((axis) => axis !== flat), flat];
  const [across, up, layers] = axes.map((axis) => spans[axis]);
  const cells = layers.flatMap((depth, layer) =>
    up.toReversed().flatMap((height, row) =>
      across.map((width, column) => {
        const [x, y, z] = [0, 1, 2].map((axis) => [width, height, depth][axes.indexOf(axis)]);
        return { node: mesh.nodeAt(x, y, z), column, row, layer };
      }),
    ),
  );
  return { axes, columns: across.length, rows: up.length, layers, cells };
}

/** `z = 0: x across, y up`. */
export function layerTitle({ axes, layers }: RingGrid, layer: number): string {
  const [across, up, through] = axes.map((axis) => AXIS_NAMES[axis]);
  return `${through} = ${layers[layer]}: ${across} across, ${up} up`;
}
