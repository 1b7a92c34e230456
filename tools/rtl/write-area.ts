import { readFileSync } from "node:fs";
import { join } from "node:path";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { oneOf } from "../../spec-model/input-error.js";
import { measureArea, PAPER_SCALE, ROUTERS, type AreaReport } from "./area.js";
import { requireTools } from "./tools.js";

const FILE = join(PACKAGE_ROOT, "reports", "area.json");

// Arguments name baselines: only those and the routers set against them are measured again.
const named = process.argv.slice(2);
const baselines = ROUTERS.map(({ baseline }) => baseline);
for (const name of named) oneOf("baseline", name, [...new Set(baselines)]);
const chosen = ROUTERS.filter(({ baseline }) => named.length === 0 || named.includes(baseline));

requireTools("yosys");
const report = await measureArea(
  PAPER_SCALE,
  chosen,
  ({ router, cells, overheadPercent, baseline }) =>
    console.log(`${router}: ${cells} cells, ${overheadPercent}% over ${baseline}`),
);
const kept = (JSON.parse(readFileSync(FILE, "utf8")) as AreaReport).rows;
const rows = ROUTERS.flatMap(
  ({ router }) => [...report.rows, ...kept].find((row) => row.router === router) ?? [],
);
writeAtomic(FILE, `${JSON.stringify({ ...report, rows }, null, 2)}\n`);
