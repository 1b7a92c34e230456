import { csvLine } from "../../io/output/escape.js";
import { OWN } from "../../io/output/own-files.js";
import type { Chart } from "../plots/chart.js";
import { drawAll } from "../plots/draw.js";
import { reportJson, rounded, type Estimate } from "../estimates/estimate.js";
import { SUMMARISED, type SweepReport } from "./report.js";
import type { FileKinds } from "./write-files.js";

type Cell = string | number | boolean | null | undefined;

const PLOTS = [
  ["latency.svg", "Latency", "mean latency (cycles)", "averageLatency"],
  ["throughput.svg", "Throughput", "accepted load (flits a node a cycle)", "acceptedRate"],
  ["ood.svg", "Out-of-order degree", "OOD (packets)", "ood"],
] as const;

/** The files of a sweep, with its plots or without. */
export function sweepKinds(plots = true): FileKinds {
  return {
    "sweep.json": OWN.sweep,
    "runs.csv": OWN.runs,
    "summary.csv": OWN.summary,
    "saturation.csv": OWN.saturation,
    ...(plots && Object.fromEntries(PLOTS.map(([file]) => [file, OWN.sweepPlot]))),
  };
}

/** Each file's content by its name. */
export async function sweepFiles(
  report: SweepReport,
  plots: boolean,
): Promise<Record<string, string>> {
  return {
    "sweep.json": reportJson(report),
    "runs.csv": runsTable(report),
    "summary.csv": summaryTable(report),
    "saturation.csv": saturationTable(report),
    ...(plots && (await drawAll(chartsOf(report)))),
  };
}

function table(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const tidy = (cell: Cell): Cell =>
    typeof cell === "number" && !Number.isInteger(cell) ? rounded(cell) : cell;
  return [header, ...rows].map((row) => csvLine(row.map(tidy))).join("");
}

function boundedHeader(name: string): string[] {
  return [name, `${name}Low`, `${name}High`];
}

function bounded(estimate: Estimate | null | undefined): Cell[] {
  return [estimate?.mean, estimate?.low, estimate?.high];
}

function runsTable({ curves }: SweepReport): string {
  const columns = ["seed", ...SUMMARISED, "saturated", "cutShort", "deadlocked"] as const;
  return table(
    ["router", "traffic", "rate", ...columns],
    curves.flatMap(({ router, traffic, loads }) =>
      loads.flatMap(({ rate, runs }) =>
        runs.map((run) => [router, traffic, rate, ...columns.map((column) => run[column])]),
      ),
    ),
  );
}

function summaryTable({ curves }: SweepReport): string {
  return table(
    ["router", "traffic", "rate", "seeds", "saturatedSeeds", ...SUMMARISED.flatMap(boundedHeader)],
    curves.flatMap(({ router, traffic, loads }) =>
      loads.map((load) => [
        ...[router, traffic, load.rate, load.runs.length],
        load.runs.filter((run) => run.saturated).length,
        ...SUMMARISED.flatMap((key) => bounded(load[key])),
      ]),
    ),
  );
}

function saturationTable({ curves }: SweepReport): string {
  return table(
    ["router", "traffic", ...boundedHeader("saturationRate")],
    curves.map(({ router, traffic, saturation }) => [
      router,
      traffic,
      ...bounded(saturation?.rate),
    ]),
  );
}

function chartsOf({ curves }: SweepReport): Chart[] {
  const marks = curves.flatMap(({ router, traffic, saturation }) =>
    saturation ? [{ panel: traffic, series: router, x: saturation.rate.mean }] : [],
  );
  return PLOTS.map(([file, title, yTitle, key]) => ({
    file,
    title: `${title} on mesh ${curves[0].parameters.mesh}`,
    kind: "curves",
    xTitle: "offered load (flits a node a cycle)",
    yTitle,
    logarithmic: key === "averageLatency",
    data: curves.flatMap(({ router, traffic, loads }) =>
      loads.map((load) => ({ panel: traffic, series: router, x: load.rate, y: load[key] })),
    ),
    saturation: marks,
  }));
}
