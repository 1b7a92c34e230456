import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { describe, it } from "node:test";
import { nocspec } from "../../harness/cli/run.test.helper.js";
import { assertPasses } from "./simulate.test.helper.js";
import { project } from "./template.test.helper.js";

const ONE = "--simulator verilator --id mesh/cbr/1x4-depth-1/stream";

describe("a newer Verilator, first on the PATH", () => {
  it("is there", () => {
    const version = execFileSync("verilator", ["--version"], { encoding: "utf8" });
    assert.ok(parseFloat(version.split(" ")[1]) >= 5.032, version);
  });

  it("builds the template, and hears its assertions", async () => {
    const { edit, validate } = await project("verilog");
    assertPasses(await validate(ONE));
    assert.equal((await validate(ONE)).built, false);
    const check = 'always @(posedge clk) assert (!out_valid[LOCAL]) else $error("scalding");';
    edit("wrapper.sv", `${check}\nendmodule`, "endmodule");
    assert.match((await validate(ONE)).results[0].message, /scalding/);
  });

  it("builds hierarchically with the benches' options", async () => {
    const { status, stdout } = await nocspec(`validate implementations/verilog ${ONE} --no-report`);
    assert.equal(status, 0, stdout);
  });
});
