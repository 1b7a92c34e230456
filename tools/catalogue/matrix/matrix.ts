import { readFileSync } from "node:fs";
import { join } from "node:path";
import { markdownTable } from "../../../harness/io/output/markdown-table.js";
import { PACKAGE_ROOT } from "../../../harness/io/package-root.js";
import type { BugRow, DesignRow } from "../mesh-trial.js";
import type { FaultRow, VariantRow } from "../trial.js";

/** `reports/faults.json`: each fault against each vector. */
export interface FaultMatrix {
  readonly format: "nocspec-faults";
  readonly version: 1;
  readonly faults: readonly FaultRow[];
  readonly variants: readonly VariantRow[];
  readonly bugs: readonly BugRow[];
  readonly designs: readonly DesignRow[];
}

export const MATRIX_FILE = "reports/faults.json";

export function readMatrix(): FaultMatrix {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, MATRIX_FILE), "utf8")) as FaultMatrix;
}

/** One row a line, so that a change shows in review. */
export function matrixJson({ format, version, ...tables }: FaultMatrix): string {
  const lists = Object.entries(tables).map(
    ([name, rows]) => `"${name}":[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]`,
  );
  return `${JSON.stringify({ format, version }).slice(0, -1)},\n${lists.join(",\n")}}\n`;
}

export function matrixMarkdown({ faults, variants, bugs, designs }: FaultMatrix): string {
  return `# Faults and legal variants

Written by \`npm run faults\`. [faults.json](faults.json) lists every vector that catches each fault;
[the manual](../docs/strength.md) gives the method.

## ${faults.length} faulty routers

${markdownTable(
  ["fault", "router", "mistake", "level", "rule", "vectors that fail", "that name the rule"],
  faults.map(({ id, router, mistake, level, rule, caughtBy, namedBy }) => {
    return [`\`${id}\``, router, mistake, level, rule, caughtBy.length, namedBy.length];
  }),
)}

## ${variants.length} legal variants

Each passes every vector of its routers at \`unit\` and \`rules\`.

${markdownTable(
  ["variant", "routers", "difference", "vectors", "that fail at exact"],
  variants.map(({ id, routers, difference, vectors, failsExact }) => {
    return [`\`${id}\``, routers.join(", "), difference, vectors, failsExact.length];
  }),
)}

## ${bugs.length} faulty meshes

Each claims only the mesh, at \`rules\`, under protocol 2. A dash: its endpoints do not show it.

${markdownTable(
  ["fault", "router", "mistake", "cause named", "caught by", "with no probes, by"],
  bugs.map(({ id, router, mistake, rule, caughtBy, caughtUnprobedBy }) => {
    return [`\`${id}\``, router, mistake, rule, caughtBy ?? "none", caughtUnprobedBy ?? "-"];
  }),
)}

## ${designs.length} sound designs

Each passes with what it declares. A dash: it need declare nothing.

${markdownTable(
  ["design", "router", "difference", "declares", "undeclared, it breaks"],
  designs.map(({ id, router, difference, design, undeclared }) => {
    const declares = Object.entries(design).map(([key, value]) => `${key} ${String(value)}`);
    return [`\`${id}\``, router, difference, declares.join(", "), undeclared ?? "-"];
  }),
)}
`;
}
