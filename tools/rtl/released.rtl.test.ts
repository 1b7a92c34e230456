import { join } from "node:path";
import { describe, it } from "node:test";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { assertConforms, assertPasses, plant, validateIn } from "./simulate.test.helper.js";
import { requireTools } from "./tools.js";

requireTools("iverilog", "ghdl");

/** As version 0.1.0 wrote them. Never edit one. */
const RELEASED = join(PACKAGE_ROOT, "tools/package/samples/released");

const [VERILOG, VHDL] = ["verilog", "vhdl"].map((name) => join(RELEASED, `${name}-template`));

describe("a released adapter, unchanged,", () => {
  for (const name of ["verilog-template", "vhdl-template", "python-template", "python"]) {
    it(`conforms under --strict: ${name}`, async () => {
      assertConforms(await validateIn(join(RELEASED, name), "--strict --quick"));
    });

    it(`reads long vectors and large ones: ${name}`, async () => {
      const ids = ["length", "side-x", "naps"].map((id) => `mesh/cbr/hard/${id}`).join();
      assertPasses(await validateIn(join(RELEASED, name), `--id ${ids}`));
    });
  }
});

describe("a released wrapper", () => {
  const ONE_VECTOR = "--id mesh/cbr/3x3/heavy";

  it("may connect the Verilog endpoint by .*", async () => {
    const wires = "flits dst dst_z flow seq".replace(/\w+/g, "inject_$&").replaceAll(" ", ", ");
    const folder = plant(
      VERILOG,
      {
        file: "wrapper.sv",
        from: "wire tail;",
        to: `wire tail, inject_head; wire [31:0] ${wires};`,
      },
      { file: "wrapper.sv", from: ".clk         (clk),", to: ".*," },
    );
    assertPasses(await validateIn(folder, ONE_VECTOR));
  });

  it("may have an automatic Verilog task with a loop", async () => {
    const frees = "for (int p = 0; p < 5; p++) if (router.pop[p]) probe.free(code(p), code(p));";
    const file = "wrapper.sv";
    const folder = plant(
      VERILOG,
      { file, from: frees, to: "frees();" },
      { file, from: "endfunction", to: `endfunction task automatic frees; ${frees} endtask` },
    );
    assertPasses(await validateIn(folder, ONE_VECTOR));
  });

  it("may call flit_of from a pure VHDL function", async () => {
    const file = "wrapper.vhd";
    const local = "constant LOCAL : natural := 4;";
    const own = "function own(data : payload_t) return word_t is begin return flit_of(data); end;";
    const folder = plant(
      VHDL,
      { file, from: "flit_of(", to: "own(" },
      { file, from: local, to: local + own },
    );
    assertPasses(await validateIn(folder, ONE_VECTOR));
  });

  const MOVES = [
    [
      VERILOG,
      "wrapper.sv",
      "assign out_ready[LOCAL] = 1;",
      ".eject_data ",
      ".eject_ready(out_ready[LOCAL]), ",
    ],
    [
      VHDL,
      "wrapper.vhd",
      "out_ready(LOCAL) <= '1';",
      "eject_data ",
      "eject_ready => out_ready(LOCAL), ",
    ],
  ];
  for (const [template, file, tie, port, connection] of MOVES) {
    it(`moves to protocol 2 by one key and one port: ${file}`, async () => {
      const folder = plant(
        template,
        { file: "nocspec.json", from: '"files"', to: '"protocol": 2, "files"' },
        { file, from: tie, to: "" },
        { file, from: port, to: connection + port },
      );
      assertPasses(
        await validateIn(folder, "--id mesh/cbr/3x3/unsteady,mesh/cbr/3x3/reset-when-full"),
      );
    });
  }
});
