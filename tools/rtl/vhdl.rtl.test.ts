import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { scratchFolder } from "../../harness/cli/run.test.helper.js";
import {
  assertCaught,
  assertConforms,
  failures,
  IMPLEMENTATIONS,
  initOutside,
  plant,
  rerunWaveform,
  validateIn,
} from "./simulate.test.helper.js";
import { requireTools } from "./tools.js";

requireTools("ghdl");

const VHDL = join(IMPLEMENTATIONS, "vhdl");
const ONE_VECTOR = "--id mesh/cbr/1x4-depth-1/heavy";

// GHDL 2.0 has no -Wall.
const WARNINGS = `error binding port reserved pragma nested-comment parenthesis library body specs
  universal port-bounds runtime-error shared hide unused others pure analyze-assert attribute useless
  static`
  .split(/\s+/)
  .map((name) => `-W${name}`);

function named(folder: string, names: string): string[] {
  return names.split(" ").map((name) => `${folder}/${name}.vhd`);
}

function all(folder: string): string[] {
  return readdirSync(join(IMPLEMENTATIONS, folder)).map((file) => `${folder}/${file}`);
}

const SUPPORT = named(
  "benches/vhdl",
  "nocspec nocspec_files nocspec_timing nocspec_endpoint nocspec_probe",
);
const NETWORK = "benches/vhdl/nocspec_network.vhd";
const RTL = named(
  "vhdl/rtl",
  "noc sorter selector transfer_timer flit_buffer output_arbiter conventional_router",
);

/** Analyses the files with warnings as errors, and returns a way to run GHDL on the result. */
function analyse(files: string[]) {
  const options = ["--std=08", `--workdir=${scratchFolder()}`];
  const ghdl = (command: string, ...args: string[]) =>
    spawnSync("ghdl", [command, ...options, ...args], { cwd: IMPLEMENTATIONS, encoding: "utf8" });
  const { status, stderr } = ghdl("-a", ...WARNINGS, ...files);
  assert.deepEqual([stderr, status], ["", 0]);
  return ghdl;
}

async function templateWith(file: string, from: string, to: string) {
  return plant(await initOutside("vhdl"), { file, from, to });
}

function sorterWith(from: string, to: string) {
  return plant(VHDL, { file: "wrappers/sorter_wrapper.vhd", from, to });
}

describe("the VHDL", () => {
  it("has no warning, in the designs, the benches or the template", () => {
    const benches = all("benches/vhdl").filter((file) => file.endsWith("_bench.vhd"));
    assert.equal(benches.length, 7);
    analyse([
      ...SUPPORT,
      ...RTL,
      ...all("vhdl/wrappers"),
      ...all("vhdl/behavioural"),
      NETWORK,
      ...benches,
    ]);
    analyse([...SUPPORT, ...named("templates/vhdl", "example_router wrapper"), NETWORK]);
  });

  it("is synthesized, with no latch", () => {
    const ghdl = analyse(RTL);
    const policies = ["cbr", "rrfbr", "mffbr", "mffbr_yz", "ipfbr", "fpfbr"];
    for (const design of [
      "-gCOUNT_BITS=4 sorter",
      ...policies.map(
        (policy) => `-gPOLICY=${policy} -gLAYERED=true -gDEPTH=8 -gCOUNT_BITS=4 selector`,
      ),
      "-gX=1 -gY=1 -gZ=1 -gDEPTH=3 -gTRANSFER_CYCLES=2 conventional_router",
    ]) {
      const { status, stderr } = ghdl("--synth", ...design.split(" "));
      assert.equal(status, 0, stderr);
    }
  });

  it("passes every block's vectors and every quick cbr mesh's, at every level", async () => {
    const report = await validateIn(VHDL, "--strict --quick");
    assertConforms(report);
    assert.deepEqual(report.levels, ["unit", "rules", "exact"]);
    const skipped = report.results.filter(({ outcome }) => outcome === "not-applicable");
    assert.deepEqual(
      skipped.filter(({ id }) => !/^mesh\/(?!cbr\/)/.test(id)),
      [],
    );
  });
});

const BUGS = [
  {
    bug: "the sorter lacks its last element",
    patch: { file: "rtl/sorter.vhd", from: "(1, 2), (3, 4))", to: "(1, 2))" },
    flags: "--id sorter/distinct",
    rule: "SORT-1",
  },
  {
    bug: "the selector gives away a closed buffer",
    patch: { file: "rtl/selector.vhd", from: " and not closed(b)", to: "" },
    flags: "--id selector/ipfbr/table-2-long-packets --level unit",
    rule: "SELECT-12",
  },
  {
    bug: "a leaving flit gives up its slot at once",
    patch: { file: "rtl/flit_buffer.vhd", from: " and leaving = '0'", to: "" },
    flags: "--id mesh/cbr/2x2x2-slow-links/worms --level rules",
    rule: "NET-9",
  },
  {
    bug: "a flit is offered to a stalled sink for one cycle only",
    patch: { file: "rtl/conventional_router.vhd", from: " or refused(LOCAL)", to: "" },
    flags: "--id mesh/cbr/3x3/stalls --level rules --no-diagnose",
    rule: "NET-1",
  },
];

describe("a bug planted in the VHDL", () => {
  for (const { bug, patch, flags, rule } of BUGS) {
    it(`breaks ${rule} if ${bug}`, async () => {
      assertCaught(await validateIn(plant(VHDL, patch), flags), rule);
    });
  }
});

describe("the VHDL template", () => {
  it("passes as it stands, outside the checkout", async () => {
    const report = await validateIn(await initOutside("vhdl"), "--strict");
    assertConforms(report);
    assert.ok(report.passed > 10);
  });

  it("gives a waveform by the rerun command, with cycle 0 at 35 ns", async () => {
    const folder = await templateWith("wrapper.vhd", "& data;", '& (data or x"00000004");');
    const report = await validateIn(folder, ONE_VECTOR);
    assertCaught(report, "NET-3");
    const waveform = await rerunWaveform(folder, report);
    assert.match(waveform, /\$var reg 5 \S+ in_ready/);
    const [, cycle] = /\$var integer 32 (\S+) cycle/.exec(waveform) ?? [];
    const [, changes] = /^#35000000\n([^]*?)^#/m.exec(waveform) ?? [];
    assert.ok(changes.split("\n").includes(`b0 ${cycle}`));
    assert.ok(
      existsSync(join(folder, "nocspec-report/waveforms/mesh.cbr.1x4-depth-1.heavy.vcd.ghw")),
    );
  });
});

/**
 * A whole network with no routers: a bus that carries one flit a cycle, lowest node first. Its clock
 * comes through two assignments, and so two delta cycles late.
 */
async function validateBus(ready: string) {
  const folder = await templateWith(
    "nocspec.json",
    '"{benches}/vhdl/nocspec_network.vhd"',
    '"bus.vhd"',
  );
  writeFileSync(
    join(folder, "bus.vhd"),
    `library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all, work.nocspec.all;
entity nocspec_network is generic (CONFIG : config_t); port (clk, reset : in std_logic); end;
architecture shared_bus of nocspec_network is
  signal valid, ready, arriving : unsigned(CONFIG.x * CONFIG.y - 1 downto 0);
  type payloads_t is array (valid'range) of payload_t;
  signal data : payloads_t;
  signal dst : words_t(valid'range);
  signal carried : payload_t;
  signal late, later : std_logic;
begin
  late <= clk;
  later <= late;
  ready <= ${ready};
  nodes : for n in valid'range generate
    endpoint : entity work.nocspec_endpoint generic map (NODE => n) port map (
      clk => clk, inject_valid => valid(n), inject_ready => ready(n), inject_dst => dst(n),
      inject_data => data(n), eject_valid => arriving(n), eject_data => carried);
  end generate;
  process begin
    wait until rising_edge(later);
    arriving <= (others => '0');
    for n in valid'range loop
      if valid(n) and ready(n) then arriving(to_integer(dst(n))) <= '1'; carried <= data(n); end if;
    end loop;
  end process;
end;`,
  );
  return validateIn(folder, ONE_VECTOR);
}

describe("a VHDL bench", () => {
  it("takes a whole network by its endpoints, and obeys its backpressure", async () => {
    const report = await validateBus("valid and (0 - valid)");
    assert.deepEqual([report.passed, report.verdict], [1, "partial"]);
  });

  it("stops a mesh on the budget", async () => {
    assertCaught(await validateBus("(others => '0')"), "NET-10");
  });

  it("gives up on a block that is never ready", async () => {
    const folder = sorterWith("ready <= '1'", "ready <= '0'");
    const [{ outcome, message }] = failures(await validateIn(folder, "--id sorter/distinct"));
    assert.deepEqual([outcome, message], ["fail", "the block stopped answering after 0 answers"]);
  });

  it("stops on a stimulus that is missing, cut short or for another subject", () => {
    const sorter = ["vhdl/wrappers/sorter_wrapper.vhd", "benches/vhdl/nocspec_sorter_bench.vhd"];
    const ghdl = analyse([...SUPPORT, ...RTL, ...sorter]);
    const header = (subject: number) =>
      `4e4f4353 00000001 0000000${subject}${" 00000000".repeat(5)}\n`;
    const folder = scratchFolder({ short: header(6), other: header(5) });
    const reasons = {
      none: /cannot read/,
      short: /cut short/,
      other: /for subject 6, the stimulus for 5/,
    };
    for (const [file, reason] of Object.entries(reasons)) {
      const files = [`-gSTIMULUS=${join(folder, file)}`, `-gRESPONSE=${join(folder, "response")}`];
      const { status, stdout, stderr } = ghdl("--elab-run", "nocspec_sorter_bench", ...files);
      assert.notEqual(status, 0);
      assert.match(stdout + stderr, reason);
    }
  });
});

describe("an unknown value in VHDL", () => {
  const cases = {
    "a signal with two drivers": [
      () => templateWith("wrapper.vhd", "  -- 3.", "in_ready(LOCAL) <= 'X'; --"),
      ONE_VECTOR,
      /inject_ready of node \d is unknown in cycle 0/,
    ],
    "a payload": [
      () => templateWith("wrapper.vhd", "& data;", "& 'Z' & data(30 downto 0);"),
      ONE_VECTOR,
      /unknown value.* as "packet"/,
    ],
    "a block's answer": [
      () => sorterWith("to_unsigned(labels(n), 3)", '"00U"'),
      "--id sorter/distinct",
      /unknown value.* as "buffer"/,
    ],
    "a block's ready": [
      () => sorterWith("ready <= '1';", ""),
      "--id sorter/distinct",
      /ready is unknown in cycle 0/,
    ],
  } as const;

  for (const [name, [prepare, flags, report]] of Object.entries(cases)) {
    it(`fails the vector in ${name}`, async () => {
      const [{ outcome, message, output }] = failures(await validateIn(await prepare(), flags));
      assert.equal(outcome, "fail");
      assert.match(`${message} ${output}`, report);
    });
  }
});
