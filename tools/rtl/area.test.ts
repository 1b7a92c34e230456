import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import type { AreaReport } from "./area.js";
import { requireTools } from "./tools.js";

const read = (path: string) => readFileSync(join(PACKAGE_ROOT, path), "utf8");

it("the manual gives the areas that were measured", () => {
  const { rows } = JSON.parse(read("reports/area.json")) as AreaReport;
  const manual = read("docs/area.md").replace(/ +/g, " ");
  assert.equal(rows.length, 13);
  for (const { router, baseline, cells, flipFlops, overheadPercent } of rows) {
    const counts = [cells, flipFlops].map((count) => count.toLocaleString("en-US")).join(" | ");
    const overhead = router === baseline ? "" : `${overheadPercent.toFixed(1)}% `;
    const row = `| \`${router}\` | ${counts} | ${overhead}|`;
    assert.ok(manual.includes(row), `docs/area.md lacks the row ${row}`);
  }
});

it("a missing simulator is reported with what to install", (context) => {
  const { PATH } = process.env;
  context.after(() => (process.env.PATH = PATH));
  process.env.PATH = join(PACKAGE_ROOT, "docs");
  assert.throws(() => requireTools("iverilog", "yosys"), /apt install iverilog yosys/);
});
