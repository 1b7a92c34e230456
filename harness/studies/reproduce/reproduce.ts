import { oneOf } from "../../../spec-model/input-error.js";
import { drawAll } from "../plots/draw.js";
import { withEngine, type EngineOptions } from "../sweep/engine.js";
import { reportJson } from "../estimates/estimate.js";
import { PointStore } from "../sweep/store.js";
import type { OutputOptions } from "../sweep/sweep.js";
import { refuseForeignIn, writeFiles } from "../sweep/write-files.js";
import { readAreas } from "./experiments/area.js";
import { FULL, QUICK } from "./experiments/experiment.js";
import { EXPERIMENT_NAMES } from "./experiments/index.js";
import { compileLedger, type Ledger } from "./ledger.js";
import { LEDGER_TEXTS, ledgerFiles } from "./ledger-files.js";
import { ledgerMarkdown } from "./markdown.js";

export interface ReproduceOptions extends OutputOptions, EngineOptions {
  /** Their names. Default: all. */
  readonly experiments?: readonly string[];
  /** Short runs on few seeds, with no verdicts. */
  readonly quick?: boolean;
  /** The folder for the finished points. Default: `out`. */
  readonly store?: string;
  /** The routers' sizes after synthesis. Without it the area rows are not measured. */
  readonly area?: string;
}

export interface ReproduceResult {
  readonly ledger: Ledger;
  /** Their names in `out`. */
  readonly files: readonly string[];
}

/**
 * Reruns the papers' experiments, but for the points that are stored, and writes the ledger.
 * @example await reproduce({ experiments: ["flexible-uniform"], quick: true, out: "ledger" })
 */
export async function reproduce(options: ReproduceOptions): Promise<ReproduceResult> {
  const { out, store = out, quick = false, plots = true, experiments = [] } = options;
  const asked = experiments.map((name) => oneOf("experiment", name, EXPERIMENT_NAMES));
  const names = EXPERIMENT_NAMES.filter((name) => asked.length === 0 || asked.includes(name));
  refuseForeignIn(out, plots ? ledgerFiles(out) : LEDGER_TEXTS);
  const areas = options.area === undefined ? null : await readAreas(options.area);
  const [ledger, charts] = await withEngine(new PointStore([store]), options, (measure) =>
    compileLedger(names, { measure, scale: quick ? QUICK : FULL, areas }, { quick, plots }),
  );
  const json = reportJson(ledger);
  const contents = {
    "ledger.json": json,
    // From the rounded figures, so that the page can be checked against the file.
    "README.md": ledgerMarkdown(JSON.parse(json) as Ledger),
    ...(await drawAll(charts)),
  };
  const kinds = ledgerFiles(
    out,
    charts.map(({ file }) => file),
  );
  return { ledger, files: writeFiles(out, contents, kinds) };
}
