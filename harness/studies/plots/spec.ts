import type { TopLevelSpec } from "vega-lite";
import type { Chart } from "./chart.js";

/** Okabe and Ito's colours, which readers with any common colour blindness can tell apart. */
const COLOURS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#d55e00",
  "#56b4e9",
  "#000000",
  "#999999",
];
const SHAPES = ["circle", "square", "triangle-up", "diamond", "cross", "triangle-down"];

/** Pixels. */
const ONE_PANEL = { width: 520, height: 300 };
const MANY_PANELS = { width: 320, height: 210 };

/** One row of a plot's data. It is either a figure, or a saturation point. */
interface Row {
  readonly panel: string;
  readonly series: string;
  readonly x: number | string;
  readonly mean?: number;
  readonly low?: number;
  readonly high?: number;
  readonly stated?: number;
}

/** A chart as Vega-Lite takes it. */
export function specOf(chart: Chart): TopLevelSpec {
  const distinct = (key: "panel" | "series"): string[] => [
    ...new Set(chart.data.map((datum) => datum[key])),
  ];
  const [panels, series] = [distinct("panel"), distinct("series")];
  const rows = rowsOf(chart);
  const size = panels.length === 1 ? ONE_PANEL : MANY_PANELS;
  const layers = chart.kind === "curves" ? curveLayers : barLayers;
  return {
    title: { text: chart.title, subtitle: keyOf(chart, rows) },
    concat: panels.map((panel) => ({
      ...size,
      title: { text: panel, fontSize: 12, anchor: "middle", frame: "group" },
      data: { values: rows.filter((row) => row.panel === panel) },
      layer: layers(chart, series),
    })),
    columns: panels.length === 3 ? 3 : 2,
    spacing: 28,
    // Bars are compared by height, so their panels share an axis.
    resolve: { scale: { y: chart.kind === "bars" ? "shared" : "independent" } },
    padding: 12,
    config: {
      background: "white",
      title: { anchor: "start", fontSize: 15, subtitleColor: "#555", offset: 10 },
      axis: { gridColor: "#e8e8e8", tickCount: 6, labelFontSize: 11, titleFontWeight: "normal" },
      legend: {
        orient: "top",
        title: null,
        labelFontSize: 12,
        labelLimit: 0,
        columns: 6,
        symbolOpacity: 1,
      },
      view: { stroke: null },
    },
  } as TopLevelSpec;
}

function rowsOf({ data, saturation = [], kind, logarithmic }: Chart): Row[] {
  const figures = data.flatMap(({ y, ...place }) => {
    if (y === null) return [];
    // On few seeds an interval can reach below zero, where no curve's quantity can be.
    const floor = kind === "bars" ? -Infinity : logarithmic ? y.least / 2 : 0;
    const interval =
      y.low === null || y.high === null ? {} : { low: Math.max(y.low, floor), high: y.high };
    return [{ ...place, mean: y.mean, ...interval }];
  });
  return [...figures, ...saturation];
}

function keyOf({ kind, saturation = [] }: Chart, rows: readonly Row[]): string {
  const has = (field: keyof Row): boolean => rows.some((row) => row[field] !== undefined);
  const parts = [
    has("low") && `${kind === "curves" ? "Bands" : "Whiskers"}: 95% intervals over seeds.`,
    has("stated") && "Diamonds: the paper's values.",
    saturation.length > 0 && "Dashed: saturation.",
  ];
  return parts.filter(Boolean).join(" ");
}

function bySeries(series: readonly string[], range: readonly string[]): object {
  return { field: "series", type: "nominal", scale: { domain: series, range } };
}

function height(chart: Chart, field: keyof Row): object {
  const scale = chart.logarithmic ? { type: "log", nice: false, padding: 8 } : {};
  return { field, type: "quantitative", title: chart.yTitle, scale };
}

function where(field: keyof Row, present: boolean = true): object[] {
  return [{ filter: `${present ? "" : "!"}isValid(datum.${field})` }];
}

function curveLayers(chart: Chart, series: readonly string[]): object[] {
  const x = { field: "x", type: "quantitative", title: chart.xTitle, scale: { zero: true } };
  const color = bySeries(series, COLOURS.slice(chart.firstColour));
  const y = height(chart, "mean");
  return [
    {
      transform: where("low"),
      mark: { type: "area", opacity: 0.18 },
      encoding: { x, y: height(chart, "low"), y2: { field: "high" }, color },
    },
    {
      transform: where("mean"),
      mark: { type: "line", strokeWidth: 1.5, strokeJoin: "round" },
      encoding: { x, y, color },
    },
    {
      transform: where("mean"),
      // Hollow, and each its own shape, so that curves which coincide can all be seen.
      mark: { type: "point", size: 45, strokeWidth: 1.5, opacity: 1 },
      encoding: { x, y, color, shape: bySeries(series, SHAPES) },
    },
    {
      transform: where("mean", false),
      mark: { type: "rule", strokeDash: [4, 3] },
      encoding: { x, color },
    },
  ];
}

function barLayers(chart: Chart, series: readonly string[]): object[] {
  const place = {
    x: { field: "x", type: "nominal", sort: null, title: chart.xTitle, axis: { labelAngle: 0 } },
    xOffset: { field: "series", type: "nominal", sort: series },
  };
  return [
    {
      mark: "bar",
      encoding: {
        ...place,
        y: height(chart, "mean"),
        color: bySeries(series, COLOURS.slice(chart.firstColour)),
      },
    },
    {
      transform: where("low"),
      mark: "rule",
      encoding: { ...place, y: height(chart, "low"), y2: { field: "high" } },
    },
    {
      transform: where("stated"),
      mark: {
        type: "point",
        shape: "diamond",
        size: 90,
        fill: "white",
        stroke: "black",
        opacity: 1,
      },
      encoding: { ...place, y: height(chart, "stated") },
    },
  ];
}
