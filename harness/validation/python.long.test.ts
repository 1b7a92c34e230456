import assert from "node:assert/strict";
import { join } from "node:path";
import { describe, it } from "node:test";
import { assertPasses, IMPLEMENTATIONS, validateIn } from "../../tools/rtl/simulate.test.helper.js";

const PYTHON = join(IMPLEMENTATIONS, "python");

describe("the Python implementation", () => {
  it("passes the quick meshes that python.test.ts leaves out, at both levels", async () => {
    const report = await validateIn(PYTHON, "--quick --id mesh/rrfbr,mesh/mffbr-yz,mesh/fpfbr");
    assertPasses(report);
    assert.deepEqual(report.levels, ["rules", "exact"]);
  });

  it("passes the long vectors of resets and of wrapping numbers", async () => {
    const report = await validateIn(
      PYTHON,
      "--id mesh/cbr/hard/resets,mesh/dancerfly/hard/numbers",
    );
    assertPasses(report);
    assert.equal(report.passed, 2);
  });
});
