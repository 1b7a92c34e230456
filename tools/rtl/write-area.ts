import { join } from "node:path";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { measureArea, PAPER_SCALE, ROUTERS } from "./area.js";
import { requireTools } from "./tools.js";

requireTools("yosys");
const report = await measureArea(
  PAPER_SCALE,
  ROUTERS,
  ({ router, cells, overheadPercent, baseline }) =>
    console.log(`${router}: ${cells} cells, ${overheadPercent}% over ${baseline}`),
);
writeAtomic(join(PACKAGE_ROOT, "reports", "area.json"), `${JSON.stringify(report, null, 2)}\n`);
