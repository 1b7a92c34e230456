import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { describe, it } from "node:test";
import { assertConforms, validateIn } from "./simulate.test.helper.js";
import { ONE_WRITE } from "./synthesize.js";
import { requireTools } from "./tools.js";

requireTools("iverilog", "verilator");

describe("the one-write router", () => {
  it("has a clean lint", () => {
    const args = "--lint-only -Wall -I../verilog/rtl -f rtl.f --top-module one_write_router";
    const run = spawnSync("verilator", args.split(" "), { cwd: ONE_WRITE, encoding: "utf8" });
    assert.deepEqual([run.stderr, run.status], ["", 0]);
  });

  it("passes the quick vectors at rules", async () => {
    assertConforms(await validateIn(ONE_WRITE, "--quick"));
  });
});
