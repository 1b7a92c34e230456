import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { nocspec } from "../../harness/cli/run.test.helper.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { initOutside, plant } from "./simulate.test.helper.js";
import { requireTools } from "./tools.js";

requireTools("iverilog");

const PAGE = readFileSync(join(PACKAGE_ROOT, "docs", "validate-your-router.md"), "utf8");
const [PASSING, BROKEN, PARTIAL] = [...PAGE.matchAll(/^```text\n([^]*?)^```/gm)].map(
  ([, text]) => text,
);

async function assertPrints(folder: string, flags: string, excerpt: string) {
  const { stdout } = await nocspec(`validate . --no-report ${flags}`.trim(), { cwd: folder });
  const printed = stdout.split("\n");
  const missing = excerpt.split("\n").filter((line) => !printed.includes(line));
  assert.deepEqual(missing, [], stdout);
}

describe("the tutorial shows what is printed", () => {
  it("for the template", async () => {
    await assertPrints(await initOutside("verilog"), "", PASSING);
  });

  it("for the change that it asks for", async () => {
    const [, from, to] = /change `(.+?)` to `(.+?)`/.exec(PAGE) ?? [];
    const folder = plant(await initOutside("verilog"), { file: "example_router.sv", from, to });
    await assertPrints(folder, "", BROKEN);
  });

  it("without probes", async () => {
    const from = ", .STORE(1), .DEPART(1), .FREE(1), .BLOCK(1)";
    const folder = plant(await initOutside("verilog"), { file: "wrapper.sv", from, to: "" });
    await assertPrints(folder, "--id mesh/cbr/3x3/worms", PARTIAL);
  });
});
