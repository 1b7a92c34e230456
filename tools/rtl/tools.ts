import { spawnSync } from "node:child_process";

const PACKAGES = {
  iverilog: "iverilog",
  verilator: "verilator",
  "g++": "g++",
  make: "make",
  ghdl: "ghdl",
  "ghdl-llvm": "ghdl-llvm",
  yosys: "yosys",
} as const;

export type Tool = keyof typeof PACKAGES;

/** Throws, saying what to install, unless every one of these programs can be started. */
export function requireTools(...tools: readonly Tool[]): void {
  const missing = tools.filter((tool) => spawnSync(tool, ["--version"]).error !== undefined);
  if (missing.length === 0) return;
  const packages = missing.map((tool) => PACKAGES[tool]).join(" ");
  throw new Error(`not installed: ${missing.join(", ")}. On Debian: apt install ${packages}`);
}
