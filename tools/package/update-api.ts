import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { apiReport, ENTRY_POINTS } from "./api-report.js";

for (const [report, declarations] of Object.entries(ENTRY_POINTS)) {
  writeAtomic(report, apiReport(declarations), PACKAGE_ROOT);
}
