import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { apiReport, ENTRY_POINTS } from "./api-report.js";

for (const [report, declarations] of Object.entries(ENTRY_POINTS)) {
  it(`${report} is current; if the change is meant, run "npm run api"`, () => {
    assert.equal(apiReport(declarations), readFileSync(join(PACKAGE_ROOT, report), "utf8"));
  });
}
