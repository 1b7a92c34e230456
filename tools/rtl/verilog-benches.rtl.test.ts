import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import {
  assertCaught,
  assertConforms,
  failures,
  initOutside,
  plant,
  rerunWaveform,
  validateIn,
} from "./simulate.test.helper.js";
import { VERILOG } from "./synthesize.js";
import { requireTools } from "./tools.js";

requireTools("iverilog", "verilator", "make", "g++");

const ONE_VECTOR = "--id mesh/cbr/1x4-depth-1/heavy";

async function withPatch(file: string, from: string, to: string) {
  return plant(await initOutside("verilog"), { file, from, to });
}

describe("the Verilog template", () => {
  it("passes as it stands, outside the checkout", async () => {
    const report = await validateIn(await initOutside("verilog"), "--strict");
    assertConforms(report);
    assert.ok(report.passed > 10);
  });

  it("passes under Verilator too", async () => {
    const folder = await initOutside("verilog");
    assertConforms(await validateIn(folder, "--id mesh/cbr/1x4-depth-1 --simulator verilator"));
  });

  for (const simulator of ["icarus", "verilator"]) {
    it(`gives a waveform by the rerun command under ${simulator}`, async () => {
      const folder = await withPatch(
        "wrapper.sv",
        "dst_x[7:0], data}",
        "dst_x[7:0], data | 32'd4}",
      );
      const report = await validateIn(folder, `${ONE_VECTOR} --simulator ${simulator}`);
      assertCaught(report, "NET-3");
      const waveform = await rerunWaveform(folder, report);
      assert.match(waveform, /\$var \w+ +5 \S+ in_ready/);
      assert.match(waveform, /^#135$/m);
    });
  }
});

/** A whole network with no routers: a bus that carries one flit a cycle, lowest node first. */
function bus(ready: string): string {
  return `module nocspec_network (input wire clk, reset);
  localparam N = \`NOCSPEC_X * \`NOCSPEC_Y;
  wire [N-1:0] valid;
  wire [N-1:0] ready = ${ready};
  wire [31:0] dst[0:N-1], data[0:N-1];
  reg [N-1:0] arriving = 0;
  reg [31:0] carried;
  genvar n;
  for (n = 0; n < N; n = n + 1)
    nocspec_endpoint #(.NODE(n)) endpoint (
        .clk, .inject_valid(valid[n]), .inject_ready(ready[n]), .inject_dst(dst[n]),
        .inject_data(data[n]), .eject_valid(arriving[n]), .eject_data(carried));
  always @(posedge clk) begin
    arriving <= 0;
    for (int i = 0; i < N; i++)
      if (valid[i] && ready[i]) {arriving, carried} <= {N'(1 << dst[i]), data[i]};
  end
endmodule`;
}

async function validateBus(ready: string) {
  const folder = await initOutside("verilog");
  writeFileSync(join(folder, "wrapper.sv"), bus(ready));
  return validateIn(folder, ONE_VECTOR);
}

describe("the Verilog mesh bench", () => {
  it("takes a whole network by its endpoints, and obeys its backpressure", async () => {
    const report = await validateBus("valid & -valid");
    assert.equal(report.passed, 1);
    assert.equal(report.verdict, "partial");
    assert.equal(report.rules.find(({ rule }) => rule === "NET-9")?.status, "not-shown");
  });

  it("stops on the budget", async () => {
    assertCaught(await validateBus("0"), "NET-10");
  });

  it("stops if a macro differs from the stimulus", async () => {
    const folder = await withPatch("nocspec.json", "NOCSPEC_DEPTH={depth}", "NOCSPEC_DEPTH=9");
    const [{ outcome, output }] = failures(await validateIn(folder, ONE_VECTOR));
    assert.equal(outcome, "error");
    assert.match(output ?? "", /built with NOCSPEC_DEPTH=9, the stimulus needs 1/);
  });
});

describe("an unknown value", () => {
  const cases = {
    "a register that is never reset": [
      () =>
        withPatch("example_router.sv", "if (reset) {first, count} <= 0;", "if (reset) first <= 0;"),
      ONE_VECTOR,
    ],
    "a payload with a floating bit": [
      () =>
        withPatch(
          "wrapper.sv",
          "(out_flit[FLIT*LOCAL+:BITS])",
          "({1'bz, out_flit[FLIT*LOCAL+:31]})",
        ),
      ONE_VECTOR,
    ],
    "a block's answer": [
      () => plant(VERILOG, { file: "rtl/compare_and_swap.v", from: "a > b", to: "1'bx" }),
      "--id sorter/distinct",
    ],
    "a block's ready": [
      () =>
        plant(VERILOG, { file: "wrappers/sorter_wrapper.sv", from: "assign ready = 1;", to: "" }),
      "--id sorter/distinct",
    ],
  } as const;

  for (const [name, [prepare, flags]] of Object.entries(cases)) {
    it(`fails the vector in ${name}`, async () => {
      const [{ outcome, message }] = failures(await validateIn(await prepare(), flags));
      assert.equal(outcome, "fail");
      assert.match(message ?? "", /unknown/);
    });
  }
});

describe("a Verilog block's bench", () => {
  it("gives up on a design that is never ready", async () => {
    const file = "wrappers/sorter_wrapper.sv";
    const folder = plant(VERILOG, { file, from: "ready = 1", to: "ready = 0" });
    const [{ outcome, message }] = failures(await validateIn(folder, "--id sorter/distinct"));
    assert.equal(outcome, "fail");
    assert.match(message ?? "", /stopped answering after 0/);
  });

  it("holds a question for a design that is slow to answer", async () => {
    const file = "wrappers/sorter_wrapper.sv";
    const slow = plant(VERILOG, {
      file,
      from: "assign ready = 1;",
      to: `reg [1:0] waited = 0;
        always @(posedge clk) if (valid) waited <= waited + 1;
        assign ready = waited == 3;`,
    });
    const unknownUntilReady = plant(slow, { file, from: "(given)", to: "(ready ? given : 'x)" });
    assertConforms(await validateIn(unknownUntilReady, "--id sorter/random"));
  });
});
