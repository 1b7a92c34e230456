import { markup, type Content, type Markup } from "../markup.js";

/* Shapes take classes, not colours: docs/site/figures.css gives those, for light and for dark. */

export interface Picture {
  /** Says in words what the drawing shows. */
  readonly caption: string;
  readonly drawing: Markup;
}

/** On a narrow screen a drawing shrinks so far, and then scrolls. */
const LEAST_SCALE = 0.75;

export function svg(width: number, height: number, label: string, ...shapes: Content[]): Markup {
  return markup`<svg class="drawing" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"
    style="min-width: ${Math.round(width * LEAST_SCALE)}px" role="img" aria-label="${label}">${shapes}</svg>`;
}

export function box(
  x: number,
  y: number,
  width: number,
  height: number,
  style: string = "",
): Markup {
  return markup`<rect class="${style}" x="${x}" y="${y}" width="${width}" height="${height}" rx="3"/>`;
}

/** Centred on the point, unless its style is `start` or `end`. */
export function label(x: number, y: number, text: Content, style: string = ""): Markup {
  return markup`<text class="${style}" x="${x}" y="${y}">${text}</text>`;
}

export function dot(x: number, y: number, radius: number, style: string = ""): Markup {
  return markup`<circle class="${style}" cx="${x}" cy="${y}" r="${radius}"/>`;
}

/** Through the points x, y, x, y, … */
export function line(points: readonly number[], style: string = ""): Markup {
  return markup`<polyline class="${style}" points="${points.join(" ")}"/>`;
}

export function arrow(points: readonly number[], style: string = ""): Markup {
  const [fromX, fromY, x, y] = points.slice(-4);
  const turn = Math.round((Math.atan2(y - fromY, x - fromX) * 180) / Math.PI);
  return markup`${line(points, style)}<path class="${style}" d="M1 0 -7 4 -7 -4z"
    transform="translate(${x} ${y}) rotate(${turn})"/>`;
}

export function moved(x: number, y: number, ...shapes: Content[]): Markup {
  return markup`<g transform="translate(${x} ${y})">${shapes}</g>`;
}

/** The side of a matrix's cell. */
export const CELL = 32;

/** A grid with its rows and columns named. Its top left cell starts at the origin. */
export function matrix(
  rows: readonly string[],
  columns: readonly string[],
  cell: (row: number, column: number) => readonly [text: string, style: string],
): Content {
  const middle = (place: number): number => (place + 0.5) * CELL;
  return [
    columns.map((name, column) => label(middle(column), -12, name, "strong")),
    rows.map((name, row) => [
      label(-14, middle(row), name, "strong"),
      columns.map((_, column) => {
        const [text, style] = cell(row, column);
        return moved(
          column * CELL,
          row * CELL,
          box(1, 1, CELL - 2, CELL - 2, style),
          label(CELL / 2, CELL / 2, text),
        );
      }),
    ]),
  ];
}

export function range(length: number): number[] {
  return [...Array(length).keys()];
}
