import type { Mesh } from "../../../spec-model/rules/mesh.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** In pixels. */
const LARGEST_CELL = 190;
const LAYER_GAP = 24;

/** Where each router is drawn: North is up, and a 3D mesh's layers stand side by side. */
export class Layout {
  /** The distance between neighbours, and the side of a router's square. */
  readonly cell: number;
  readonly side: number;
  readonly height: number;
  private readonly gap: number;
  private readonly columns: number;
  private readonly origin: Point = { x: 0, y: 0 };

  /** A zoom above 1 keeps the router `focus` in view. */
  constructor(
    private readonly mesh: Mesh,
    readonly width: number,
    tallest: number,
    zoom: number,
    focus: number,
  ) {
    const gap = (this.gap = mesh.is3d ? Math.min(LAYER_GAP, width / mesh.z) : 0);
    const cellFor = (columns: number): number =>
      Math.min(
        LARGEST_CELL,
        (width / columns - gap) / mesh.x,
        (tallest / Math.ceil(mesh.z / columns) - gap) / mesh.y,
      );
    const options = Array.from({ length: mesh.z }, (_, layer) => mesh.z - layer);
    this.columns = options.reduce((best, each) => (cellFor(each) > cellFor(best) ? each : best));
    this.cell = cellFor(this.columns) * zoom;
    this.side = this.cell * 0.68;
    const fullWidth = this.columns * (mesh.x * this.cell + gap) - gap;
    const fullHeight = Math.ceil(mesh.z / this.columns) * (mesh.y * this.cell + gap);
    this.height = Math.min(tallest, fullHeight);
    const { x, y } = this.centre(focus);
    this.origin = { x: offset(width, fullWidth, x), y: offset(this.height, fullHeight, y) };
  }

  /** The top left corner of a layer's grid. */
  corner(layer: number): Point {
    const { mesh, cell, gap, columns, origin } = this;
    return {
      x: origin.x + (layer % columns) * (mesh.x * cell + gap),
      y: origin.y + Math.floor(layer / columns) * (mesh.y * cell + gap) + gap,
    };
  }

  centre(node: number): Point {
    const { mesh, cell } = this;
    const { x, y } = this.corner(mesh.zOf[node]);
    return { x: x + (mesh.xOf[node] + 0.5) * cell, y: y + (mesh.y - mesh.yOf[node] - 0.5) * cell };
  }

  /** The routers whose cells hold a point, or lie within `width` by `height` from it. */
  nodesIn({ x, y }: Point, width: number = 0, height: number = 0): number[] {
    const reach = this.cell / 2;
    const nodes = [];
    for (let node = 0; node < this.mesh.nodes; node++) {
      const centre = this.centre(node);
      const across = centre.x + reach >= x && centre.x - reach <= x + width;
      if (across && centre.y + reach >= y && centre.y - reach <= y + height) nodes.push(node);
    }
    return nodes;
  }
}

/** Centres what fits; otherwise brings `focus` as near the middle as the edges allow. */
function offset(room: number, size: number, focus: number): number {
  return size <= room ? (room - size) / 2 : Math.min(0, Math.max(room - size, room / 2 - focus));
}
