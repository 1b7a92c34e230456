import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import {
  describeRatios,
  figuresOf,
  inCopy,
  measure,
  nocspec,
  sideBySide,
  typical,
  type Cost,
} from "./measure.js";

/** `validate` in this copy against an earlier one. Each judges its own template, with no build kept. */
export function validation(earlier: string, folder: string, rounds: number): string[][] {
  const [ours, theirs] = ["ours", "theirs"].map((name) => join(folder, name));
  rmSync(ours, { recursive: true, force: true });
  measure(nocspec("init verilog", ours));
  cpSync(join(earlier, "implementations/templates/verilog"), theirs, { recursive: true });
  const now =
    (design: string, flags = "") =>
    (): Cost =>
      measure([
        "env",
        "NOCSPEC_CACHE=off",
        ...nocspec(`validate --no-report ${flags}`.trim(), design),
      ]);
  const before = (design: string) => (): Cost =>
    measure(inCopy(earlier, nocspec("validate --no-report", design)));
  const [template, quick, all, python, pythonQuick] = sideBySide(
    [
      before(theirs),
      now(ours, "--quick"),
      now(ours),
      before(join(earlier, "implementations/python")),
      now(join(PACKAGE_ROOT, "implementations/python"), "--quick"),
    ],
    rounds,
  );
  const row = (name: string, above: Cost[], below: Cost[]): string[] => [
    name,
    ...(["wall", "cpu"] as const).map((key) =>
      describeRatios(figuresOf(above, key), figuresOf(below, key)),
    ),
    `${typical(above).wall.toFixed(1)} / ${typical(below).wall.toFixed(1)}`,
  ];
  return [
    ["validate", "time, against earlier", "CPU time", "s, now / earlier"],
    row("Verilog template, --quick", quick, template),
    row("Verilog template", all, template),
    row("Python, --quick", pythonQuick, python),
  ];
}

/** The harness's peak memory, on vectors of growing length. */
export function longVector(folder: string): string[][] {
  const design = join(folder, "long");
  rmSync(design, { recursive: true, force: true });
  measure(nocspec("init python", design));
  const ids = ["3x3/zero-load", "hard/saturation-short", "hard/wear", "hard/wear-odd-depth"];
  const rows = ids.map((id) => {
    const { megabytes, stdout } = measure(
      nocspec(`validate --no-report --json --id mesh/cbr/${id}`, design),
    );
    const { scope } = JSON.parse(stdout) as { scope: { flits: number } };
    return [id, String(scope.flits), megabytes.toFixed(0)];
  });
  return [["vector", "flits", "peak MB"], ...rows];
}
