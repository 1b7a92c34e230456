import type { FaultRow, VariantRow } from "./trial.js";

/** `reports/faults.json`: each fault against each vector. */
export interface FaultMatrix {
  readonly format: "nocspec-faults";
  readonly version: 1;
  readonly faults: readonly FaultRow[];
  readonly variants: readonly VariantRow[];
}

export const MATRIX_FILE = "reports/faults.json";

/** One row a line, so that a change shows in review. */
export function matrixJson({ faults, variants, ...header }: FaultMatrix): string {
  const lines = (rows: readonly object[]): string =>
    rows.map((row) => JSON.stringify(row)).join(",\n");
  const start = JSON.stringify(header).slice(0, -1);
  return `${start},\n"faults":[\n${lines(faults)}\n],\n"variants":[\n${lines(variants)}\n]}\n`;
}

export function matrixMarkdown({ faults, variants }: FaultMatrix): string {
  const table = (heading: string[], rows: (string | number)[][]): string =>
    [heading, heading.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
  return `# Faults and legal variants

Written by \`npm run faults\`. [faults.json](faults.json) lists every vector that catches each fault;
[the manual](../docs/strength.md) gives the method.

## ${faults.length} faulty routers

${table(
  ["fault", "router", "mistake", "level", "rule", "vectors that fail", "that name the rule"],
  faults.map(({ id, router, mistake, level, rule, caughtBy, namedBy }) => {
    return [`\`${id}\``, router, mistake, level, rule, caughtBy.length, namedBy.length];
  }),
)}

## ${variants.length} legal variants

Each passes every vector of its routers at \`unit\` and \`rules\`.

${table(
  ["variant", "routers", "difference", "vectors", "that fail at exact"],
  variants.map(({ id, routers, difference, vectors, failsExact }) => {
    return [`\`${id}\``, routers.join(", "), difference, vectors, failsExact.length];
  }),
)}
`;
}
