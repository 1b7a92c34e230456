import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  describeRatios,
  figuresOf,
  measure,
  nocspec,
  sideBySide,
  typical,
  type Cost,
} from "./measure.js";

/** What `validate` costs on the Verilog template under Verilator, with and without its builds. */
export function builds(folder: string, rounds: number): string[][] {
  if (spawnSync("verilator", ["--version"]).error) return [["not run: install Verilator 5"]];
  const [design, cache] = ["design", "cache"].map((name) => join(folder, name));
  measure(nocspec("init verilog", design));
  const validate = (flags: string): Cost =>
    measure([
      ...["env", `NOCSPEC_CACHE=${cache}`],
      ...nocspec(`validate --simulator verilator --no-report ${flags}`.trim(), design),
    ]);
  const row = (name: string, [base, other]: Cost[][]): string[] => [
    name,
    [base, other].map((costs) => typical(costs).cpu.toFixed(1)).join(" / "),
    describeRatios(figuresOf(other), figuresOf(base), 2),
  ];
  const twice = (flags: string): Cost[][] => {
    const first = (): Cost => {
      rmSync(cache, { recursive: true, force: true });
      return validate(flags);
    };
    return sideBySide([first, () => validate(flags)], rounds);
  };
  const reruns = [
    row("--quick, first / second", twice("--quick")),
    row("all, first / second", twice("")),
  ];

  // An edit forces a build of the design, while Verilator's runtime stays in the cache.
  const file = join(design, "nocspec.json");
  const description = JSON.parse(readFileSync(file, "utf8")) as { variables: { sizes: string[] } };
  let edits = 0;
  const mesh = (size: string) => (): Cost => {
    const parameters = { router: "cbr", mesh: size, depth: 4 };
    description.variables.sizes.push(`-DEDIT_${edits++}`);
    const parts = [{ subjects: ["mesh"], parameters }];
    writeFileSync(file, JSON.stringify({ ...description, implements: parts }));
    return validate("--id mesh/cbr/3x3/stream");
  };
  const [two, ...larger] = sideBySide(["2x1", "3x3", "33x2"].map(mesh), rounds);
  return [
    ["validate", "CPU s", "ratio"],
    ...reruns,
    row("one build, 2x1 / 3x3", [two, larger[0]]),
    row("one build, 2x1 / 33x2", [two, larger[1]]),
  ];
}
