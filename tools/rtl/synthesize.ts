import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";

export const VERILOG = join(PACKAGE_ROOT, "implementations", "verilog");
export const ONE_WRITE = join(PACKAGE_ROOT, "implementations", "one-write");

export interface Design {
  /** Where its `rtl.f` is. Default: the Verilog implementation. */
  readonly folder?: string;
  readonly top: string;
  readonly parameters: Readonly<Record<string, number>>;
  /** Inputs to tie to constants. */
  readonly straps: Readonly<Record<string, number>>;
}

export interface Size {
  /** Gates of up to two inputs, two-way multiplexers and plain flip-flops, each counted as one. */
  readonly cells: number;
  readonly flipFlops: number;
  /** The version of Yosys. */
  readonly tool: string;
}

function script({ folder = VERILOG, top, parameters, straps }: Design): string[] {
  const sources = readFileSync(join(folder, "rtl.f"), "utf8").trim().split(/\s+/);
  return [
    `read_verilog ${folder === VERILOG ? "" : "-sv "}-I../verilog/rtl ${sources.join(" ")}`,
    ...Object.entries(parameters).map(([name, value]) => `chparam -set ${name} ${value} ${top}`),
    `hierarchy -check -top ${top}`,
    "proc",
    "rename -top top",
    "cd top",
    ...Object.entries(straps).flatMap(([name, value]) => [
      `delete -input w:${name}`,
      `connect -nounset -set ${name} ${value}`,
    ]),
    "cd",
    "synth -flatten -top top -run coarse:fine -noshare -nofsm",
    "check -assert",
    "select -assert-none t:$*latch*",
    "opt -fast -full",
    "memory_map",
    "opt -fast -full",
    // An enable or a reset becomes gates, so that no logic hides inside a flip-flop.
    "dffunmap",
    "techmap",
    "abc -fast",
    "opt_clean",
  ];
}

interface Statistics {
  readonly creator: string;
  readonly design: {
    readonly num_cells: number;
    readonly num_cells_by_type: Readonly<Record<string, number>>;
  };
}

/** Maps a module of the Verilog implementation to generic gates. A latch or a loop is an error. */
export async function synthesize(design: Design): Promise<Size> {
  const folder = mkdtempSync(join(tmpdir(), "nocspec-area-"));
  const file = join(folder, "statistics.json");
  try {
    const commands = [...script(design), `tee -o ${file} stat -json`].join("; ");
    await promisify(execFile)("yosys", ["-q", "-p", commands], { cwd: design.folder ?? VERILOG });
    const { creator, design: counts } = JSON.parse(readFileSync(file, "utf8")) as Statistics;
    return {
      cells: counts.num_cells,
      flipFlops: counts.num_cells_by_type.$_DFF_P_ ?? 0,
      tool: creator.replace(/ \(.*/, ""),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
