import type { Chart } from "./chart.js";
import { specOf } from "./spec.js";

/** Each chart's SVG, by its file's name. Vega takes long to load, so it is loaded only here. */
export async function drawAll(charts: readonly Chart[]): Promise<Record<string, string>> {
  const drawn: Record<string, string> = {};
  if (charts.length === 0) return drawn;
  const [vega, { compile }] = await Promise.all([import("vega"), import("vega-lite")]);
  for (const chart of charts) {
    const view = new vega.View(vega.parse(compile(specOf(chart)).spec), { renderer: "none" });
    drawn[chart.file] = `${await view.toSVG()}\n`;
    view.finalize();
  }
  return drawn;
}
