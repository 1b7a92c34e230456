import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { describe, it } from "node:test";
import {
  assertCaught,
  assertConforms,
  IMPLEMENTATIONS,
  plant,
  validateIn,
} from "./simulate.test.helper.js";
import { VERILOG } from "./synthesize.js";
import { requireTools } from "./tools.js";

requireTools("iverilog", "verilator", "make", "g++");

describe("the Verilog's lint", () => {
  it("is clean for the mesh bench and the template, but for what a bench needs", () => {
    // A wrapper uses few of the endpoint's ports and the link's parts; a bench keeps books as it goes.
    const waived = "PINMISSING UNUSED UNDRIVEN BLKSEQ DECLFILENAME".replace(/\w+/g, "-Wno-$&");
    const sizes = "X=2 Y=1 Z=1 DEPTH=3".replace(/\S+/g, "-DNOCSPEC_$&");
    const sources = "example_router.sv wrapper.sv".replace(/\S+/g, "templates/verilog/$&");
    const bench = "-Ibenches/verilog nocspec_mesh_bench.sv --top-module nocspec_mesh_bench";
    const args = `--lint-only --timing --timescale 1ns/1ns -Wall ${waived} ${sizes} ${sources} ${bench}`;
    const { status, stderr } = spawnSync("verilator", args.split(" "), {
      cwd: IMPLEMENTATIONS,
      encoding: "utf8",
    });
    assert.deepEqual([stderr, status], ["", 0]);
  });

  for (const design of [
    "vc_router",
    "vc_router -GVCS=1 -GDEPTH=1 -GSINK_STALLS=1",
    "vc_router -GVCS=5 -GDEPTH=3 -GSINK_STALLS=1 -DSEQ_WRAPS",
    "flexible_router",
    "flexible_router -GDEPTH=1",
    "flexible_router -GDEPTH=5 -GSINK_STALLS=1 -DSEQ_WRAPS",
    "ood_meter",
  ]) {
    it(`is clean for ${design}`, () => {
      const args = `--lint-only -Wall -Irtl -f rtl.f --top-module ${design}`.split(" ");
      const { status, stderr } = spawnSync("verilator", args, { cwd: VERILOG, encoding: "utf8" });
      assert.equal(stderr, "");
      assert.equal(status, 0);
    });
  }
});

const BUGS = [
  {
    bug: "the buffer sorts its head packet too",
    patch: {
      file: "rtl/reorder_buffer.v",
      from: "for (i = 1; i < DEPTH",
      to: "for (i = 0; i < DEPTH",
    },
    flags: "--id reorder/dancerfly/head",
    rule: "REORDER-4",
  },
  {
    bug: "the allocator prefers the later packet",
    patch: { file: "rtl/earliest_of_flow.v", from: "&& `EARLIER", to: "&& !`EARLIER" },
    flags: "--id allocator/dancerfly --level unit",
    rule: "ALLOC-7",
  },
  {
    bug: "the escape VC is taken on the adaptive port",
    patch: { file: "rtl/route.v", from: "port = adapts ?", to: "port = adaptive ?" },
    flags: "--id routing/dyxy --level unit",
    rule: "ROUTE-6",
  },
  {
    bug: "the sorter's last element never swaps",
    patch: { file: "rtl/sorter.v", from: "c4, d5, e5, f3}", to: "c4, d4, e4, f3}" },
    flags: "--id sorter/distinct --level unit",
    rule: "SORT-1",
  },
  {
    bug: "buffer S may hold a southbound packet",
    patch: { file: "rtl/selector.v", from: "6'b000111", to: "6'b001111" },
    flags: "--id mesh/mffbr/3x3/heavy --level rules",
    rule: "RESTRICT-1",
  },
  {
    bug: "a head borrows a buffer that is too small for its packet",
    patch: { file: "rtl/selector.v", from: "free} >= flits", to: "free} != 0" },
    flags: "--id mesh/ipfbr/3x3/worms --level rules",
    rule: "SELECT-13",
  },
  {
    bug: "an output VC starts with one credit too many",
    patch: {
      file: "rtl/output_vc.v",
      from: "DEPTH[CREDITS-1:0];",
      to: "DEPTH[CREDITS-1:0] + 1'b1;",
    },
    flags: "--id mesh/baseline/3x3-one-vc/full-buffers --level rules",
    rule: "NET-9",
  },
  {
    bug: "a flit on offer outlives a reset",
    patch: {
      file: "rtl/flexible_router.v",
      from: "!reset && (ask[6] || refused)",
      to: "!reset && ask[6] || refused === 1",
    },
    flags: "--id mesh/cbr/3x3/reset-when-full --level rules --no-diagnose",
    rule: "END-3",
  },
];

describe("a bug planted in the Verilog", () => {
  for (const { bug, patch, flags, rule } of BUGS) {
    it(`breaks ${rule} if ${bug}`, async () => {
      assertCaught(await validateIn(plant(VERILOG, patch), flags), rule);
    });
  }

  it("fails only at exact if an output's pointer never moves", async () => {
    const file = "rtl/flexible_output.v";
    const folder = plant(VERILOG, { file, from: ".move(|bidders)", to: ".move(1'b0)" });
    assertConforms(await validateIn(folder, "--id mesh/cbr/3x3/heavy --level rules"));
    assertCaught(await validateIn(folder, "--id mesh/cbr/3x3/heavy --level exact"), "NET-12");
  });
});

// Only Icarus shows an unknown value, but it is slow. So it runs the routers that use the most logic.
const BLOCKS = "ood,reorder,allocator,routing,selector,sorter";
const RUNS = [
  ["verilator", "every quick vector", "", 530],
  [
    "icarus",
    "the quick vectors of the blocks and three routers",
    `--id ${BLOCKS},mesh/dancerfly,mesh/mffbr,mesh/rrfbr`,
    289,
  ],
] as const;

describe("the Verilog implementation", () => {
  for (const [simulator, vectors, flags, least] of RUNS) {
    it(`passes ${vectors} at every level under ${simulator}`, async () => {
      const report = await validateIn(
        VERILOG,
        `--strict --quick --simulator ${simulator} ${flags}`,
      );
      assertConforms(report);
      assert.deepEqual(report.levels, ["unit", "rules", "exact"]);
      assert.ok(report.passed >= least);
    });
  }
});
