import { describeBuffer } from "../../../spec-model/analysis/stuck.js";
import type { BufferName } from "../../../spec-model/network/network.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import { L, PORT_NAMES } from "../../../spec-model/rules/ports.js";
import { escapeMarkup } from "../../io/output/escape.js";
import { layerTitle, ringGrid, type GridCell, type RingGrid } from "./ring-grid.js";

/** In pixels. */
const PITCH = 190;
const BOX = 130;
const SLOT = 14;
const MARGIN = 24;
const TOP = 76;
const LINE = 18;
const LEAST_WIDTH = 480;
const RED = "#b3261e";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** A whole SVG document: the routers of a ring, and a numbered arrow for each wait. */
export function ringSvg(mesh: Mesh, ring: readonly BufferName[], title: string): string {
  const grid = ringGrid(mesh, ring);
  const cellOf = (node: number): GridCell =>
    grid.cells.find((cell) => cell.node === node) as GridCell;
  const points = ring.map(({ node, port }) => slotAt(grid, cellOf(node), port));
  const next = (step: number): number => (step + 1) % ring.length;
  const legendTop = TOP + grid.layers.length * grid.rows * PITCH - (PITCH - BOX) / 2;
  const width = Math.max(
    LEAST_WIDTH,
    2 * MARGIN + grid.columns * PITCH,
    2 * MARGIN + 8 * title.length,
  );
  const height = legendTop + ring.length * LINE + MARGIN / 2;
  const parts = [
    `<title>${escapeMarkup(title)}</title>`,
    `<marker id="wait" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto"><path d="M0 0L8 4L0 8z" fill="${RED}"/></marker>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text({ x: MARGIN, y: 28 }, title, 'font-weight="bold"'),
    ...grid.layers.map((_, layer) =>
      text(
        { x: MARGIN, y: TOP + layer * grid.rows * PITCH - 16 },
        layerTitle(grid, layer),
        'fill="#555"',
      ),
    ),
    ...grid.cells.flatMap((cell) => router(grid, cell, mesh, ring)),
    ...points.flatMap((point, step) => arrow(point, points[next(step)], step + 1)),
    ...ring.map((buffer, step) =>
      text(
        { x: MARGIN, y: legendTop + step * LINE },
        `${step + 1}. ${describeBuffer(buffer)} waits for ${describeBuffer(ring[next(step)])}`,
      ),
    ),
  ];
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="sans-serif" font-size="13">\n${parts.join("\n")}\n</svg>\n`;
}

function centreOf({ rows }: RingGrid, { column, row, layer }: GridCell): Point {
  return { x: MARGIN + column * PITCH + BOX / 2, y: TOP + (layer * rows + row) * PITCH + BOX / 2 };
}

/** A buffer stands on the side that its port faces; those out of the plane, and L, in corners. */
function slotAt(grid: RingGrid, cell: GridCell, port: number): Point {
  const { x, y } = centreOf(grid, cell);
  const reach = BOX / 2 - SLOT - 4;
  if (port === L) return { x: x - reach, y: y - reach };
  const axis = grid.axes.indexOf(port >> 1);
  const offset = port & 1 ? -reach : reach;
  return { x: axis === 1 ? x : x + offset, y: axis === 0 ? y : y - offset };
}

function router(grid: RingGrid, cell: GridCell, mesh: Mesh, ring: readonly BufferName[]): string[] {
  const centre = centreOf(grid, cell);
  const ports = [...PORT_NAMES.keys()].filter((port) => mesh.is3d || port >> 1 !== 2);
  return [
    `<rect x="${centre.x - BOX / 2}" y="${centre.y - BOX / 2}" width="${BOX}" height="${BOX}" rx="8" fill="#f3f4f6" stroke="#888"/>`,
    centred(centre, String(cell.node), 'font-size="16" font-weight="bold"'),
    ...ports.flatMap((port) => {
      const stuck = ring.some((buffer) => buffer.node === cell.node && buffer.port === port);
      const at = slotAt(grid, cell, port);
      return [
        `<circle cx="${at.x}" cy="${at.y}" r="${SLOT}" fill="${stuck ? RED : "#fff"}" stroke="#aaa"/>`,
        centred(at, PORT_NAMES[port], `fill="${stuck ? "#fff" : "#666"}"`),
      ];
    }),
  ];
}

/** Bowed to its left, so that two opposite waits do not overlap. VCs of one port get no arrow. */
function arrow(from: Point, to: Point, step: number): string[] {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  if (length === 0) return [];
  const bow = Math.min(50, length / 2) / length;
  const bend = {
    x: (from.x + to.x) / 2 + bow * (to.y - from.y),
    y: (from.y + to.y) / 2 - bow * (to.x - from.x),
  };
  const part = (start: Point, end: Point, share: number): Point => ({
    x: Math.round(start.x + share * (end.x - start.x)),
    y: Math.round(start.y + share * (end.y - start.y)),
  });
  const [start, end] = [from, to].map((at) =>
    part(at, bend, SLOT / Math.hypot(bend.x - at.x, bend.y - at.y)),
  );
  const middle = part(part(start, end, 0.5), bend, 0.5);
  return [
    `<path d="M${start.x} ${start.y}Q${Math.round(bend.x)} ${Math.round(bend.y)} ${end.x} ${end.y}" fill="none" stroke="${RED}" stroke-width="2" marker-end="url(#wait)"/>`,
    `<circle cx="${middle.x}" cy="${middle.y}" r="8" fill="#fff" stroke="${RED}"/>`,
    centred(middle, String(step), `fill="${RED}" font-size="11"`),
  ];
}

function text({ x, y }: Point, words: string, style = ""): string {
  return `<text x="${x}" y="${y}" ${style}>${escapeMarkup(words)}</text>`;
}

function centred(at: Point, words: string, style: string): string {
  return text(at, words, `text-anchor="middle" dy="0.35em" ${style}`);
}
