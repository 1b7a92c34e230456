import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { BLOCKS } from "../../spec-model/conformance/records.js";
import { assertPasses } from "./simulate.test.helper.js";
import { project } from "./template.test.helper.js";
import { requireTools } from "./tools.js";

requireTools("iverilog", "verilator", "make", "g++", "ghdl", "ghdl-llvm");

const ONE = "--id sorter/ties";
const READY = "  assign ready = 1;";

for (const simulator of ["icarus", "verilator"]) {
  describe(`under ${simulator}`, () => {
    const flags = `${ONE} --simulator ${simulator}`;

    it("a build lasts until an included file changes, and a design's complaints count", async () => {
      const { edit, validate } = await project("verilog --block sorter");
      edit("wrapper.sv", `\`include "checks.vh"\n${READY}`, READY);
      edit(
        "checks.vh",
        'reg seen = 0;\nalways @(posedge clk) begin assert (seen); seen <= 1; if (valid) $warning("tepid"); end\n',
      );
      const [first, second] = [await validate(flags), await validate(flags)];
      assertPasses(second);
      assert.deepEqual([first.built, second.built], [true, false]);
      assert.match(String(second.results[0].warnings), /during the first reset.*tepid/);
      edit("checks.vh", 'always @(posedge clk) assert (!valid) else $error("scalding");\n');
      const third = await validate(flags);
      assert.deepEqual([third.built, third.counts.fail], [true, 1]);
      assert.match(third.results[0].message, /scalding/);
    });

    it("files are kept under any name", async () => {
      const { folder, validate } = await project("verilog --block sorter", {}, "józef's Projects");
      assertPasses(await validate(`${flags} --keep files --waveform waves`));
      assert.ok(existsSync(join(folder, "files/runs/sorter.ties/response.hex")));
      assert.ok(existsSync(join(folder, "waves/sorter.ties.vcd")));
    });
  });
}

describe("Verilator", () => {
  it("links DPI, sees a change in its header, and names a function that is missing", async () => {
    const { edit, validate } = await project("verilog --block sorter");
    const flags = `${ONE} --simulator verilator`;
    const call = "always @(posedge clk) assert (is_sound() == 1);";
    edit("wrapper.sv", `import "DPI-C" function int is_sound();\n${call}\n${READY}`, READY);
    assert.match((await validate(flags)).results[0].output, /undefined reference to .is_sound/);
    edit("nocspec.json", '"--main", "{folder}/dpi.cpp",', '"--main",');
    edit("dpi.cpp", '#include "sound.h"\nextern "C" int is_sound() { return SOUND; }\n');
    edit("sound.h", "#define SOUND 1\n");
    assertPasses(await validate(flags));
    edit("sound.h", "#define SOUND 0\n");
    assert.equal((await validate(flags)).counts.fail, 1);
  });
});

describe("GHDL", () => {
  it("fails a vector on an error report", async () => {
    const { edit, validate } = await project("vhdl --block sorter");
    assert.deepEqual([(await validate(ONE)).built, (await validate(ONE)).built], [true, false]);
    const check = `assert valid /= '1' report "scalding" severity error;`;
    edit("wrapper.vhd", `${check}\n  design :`, "  design :");
    assert.match((await validate(ONE)).results[0].message, /\(assertion error\): scalding/);
  });

  it("takes a library of the design's own, and sees it change", async () => {
    const { folder, edit, validate } = await project("vhdl --block sorter");
    const library = (value: boolean): string =>
      `package limits is constant SOUND : boolean := ${value}; end package;`;
    const description = JSON.parse(readFileSync(join(folder, "nocspec.json"), "utf8"));
    const { ghdl } = description.simulators;
    ghdl.build = [["ghdl", "-a", "{options}", "--work=own", "limits.vhd"], ghdl.build];
    description.variables.options.push("-P{build}");
    edit("nocspec.json", JSON.stringify(description));
    edit("wrapper.vhd", "library own;\nuse work.noc.all;", "use work.noc.all;");
    edit("wrapper.vhd", "assert own.limits.SOUND;\n  design :", "  design :");
    edit("limits.vhd", library(true));
    assertPasses(await validate(ONE));
    assert.equal((await validate(ONE)).built, false);
    edit("limits.vhd", library(false));
    assert.equal((await validate(ONE)).counts.fail, 1);
  });

  it("with LLVM links parallel runs apart, and outside the user's folder", async () => {
    const { folder, validate } = await project("vhdl --block sorter", { GHDL_BACKEND: "llvm" });
    const before = readdirSync(folder);
    assertPasses(await validate("--jobs 4"));
    assert.deepEqual(readdirSync(folder), before);
  });
});

describe("C++", () => {
  it("speaks both protocols at any width, and is rebuilt when a header changes", async () => {
    const { edit, validate } = await project("cpp");
    edit("nocspec.json", '"payloadBits": 300, "fair"', '"fair"');
    assertPasses(await validate("--quick --strict"));
    edit("nocspec.json", "", '"payloadBits": 300, ');
    edit("nocspec.json", "", '"protocol": 2,');
    edit("nocspec.json", "", ', "steadyOffers": true');
    const second = await validate("--quick --strict");
    assertPasses(second);
    assert.equal(second.built, false);
    edit("example_network.hpp", "<= bench.depth", "< bench.depth");
    assert.ok((await validate("--id mesh/cbr/3x3/full-buffers")).failed > 0);
  });
});

describe("a block's template", () => {
  const all = ["verilog", "vhdl"].flatMap((name) => BLOCKS.map((block) => [name, block]));
  for (const [language, block] of [...all, ["cpp", "sorter"]]) {
    it(`passes for ${block} in ${language}`, async () => {
      const { validate } = await project(`${language} --block ${block}`);
      assertPasses(await validate(block === "selector" ? "--id selector/mffbr" : []));
    });
  }
});
