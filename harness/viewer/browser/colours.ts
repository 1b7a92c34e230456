/** `cold` and `hot` are the heat map's ends, from an idle link to the busiest. */
// prettier-ignore
const NAMES = ["text", "faint", "line", "router", "slot", "muted", "accent", "bad", "cold", "hot"] as const;

export type Palette = Readonly<Record<(typeof NAMES)[number], string>>;

/** A canvas cannot read the style sheet's variables, so each is resolved through `probe`. */
export function paletteOf(probe: HTMLElement): Palette {
  const resolved = NAMES.map((name) => {
    probe.style.color = `var(--${name})`;
    return [name, getComputedStyle(probe).color];
  });
  return Object.fromEntries(resolved) as Palette;
}

/** Steps of the golden angle keep neighbouring flows apart. */
export function flowColour(flow: number | undefined): string {
  return flow === undefined ? "gray" : `hsl(${(210 + flow * 137.508) % 360} 62% 52%)`;
}

/** The colour `share` of the way from one `rgb(…)` colour to another. */
export function blend(from: string, to: string, share: number): string {
  const [start, end] = [from, to].map((colour) => colour.match(/[\d.]+/g)?.map(Number) ?? []);
  return `rgb(${[0, 1, 2].map((part) => start[part] + (end[part] - start[part]) * share).join()})`;
}
