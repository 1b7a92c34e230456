import { markdownTable } from "../../io/output/markdown-table.js";
import { describeEstimate } from "../estimates/estimate.js";
import { conclusionsFrom } from "./conclusions.js";
import type { LedgerRow } from "./judge.js";
import { countVerdicts } from "./ledger.js";
import type { Ledger, LedgerExperiment } from "./ledger.js";
import { VERDICTS, type Claim, type Verdict } from "./experiments/verdict.js";

const PAPERS = { dancerfly: "DancerFly", "flexible-buffering": "Flexible buffering" };
const MARKS: Record<Verdict, string> = {
  reproduced: "**R**",
  "same direction": "S",
  "not reproduced": "N",
};

const OPENING = `# The papers' experiments

What two papers state, beside what the reference model gives. \`nocspec reproduce\` writes this page from
[ledger.json](ledger.json).`;

const SOURCES = `The papers are:

- Jin, Dong, Li, Huang, Ma and Fu, *DancerFly: An Order-Aware Network-on-Chip Router On-the-Fly Mitigating
  Multi-path Packet Reordering*, 2019.
- Said, Sarihi, Patooghy, El-Mohandes, Badawy and Gebali, *Novel flexible buffering architectures for 3D-NoCs*, 2021.

Both leave out details that decide their numbers, so "not reproduced" says that this model, read this way, does
not give the number. It does not say that the paper's simulator did not.`;

const QUICK_NOTE =
  "**This is a quick run.** Its runs are far shorter than the methods below say, on fewer seeds and a " +
  "4x4x4 mesh for 8x8x8, so it gives no verdicts.";

const FIGURES_NOTE =
  "`12.3 ± 0.4` is a mean over seeds and its 95% interval. Routers that are compared were offered the same " +
  'packets, seed by seed. "Single seeds" is the least and the most that one seed gave. Under other readings, ' +
  "**R** is reproduced, S same direction and N not reproduced; they never change a row's verdict.";

export function ledgerMarkdown(ledger: Ledger): string {
  const blocks = [
    OPENING,
    ...(ledger.quick ? [QUICK_NOTE] : [conclusions(ledger), summary(ledger)]),
    SOURCES,
    "## Rules",
    ledger.verdictRule.map((rule) => `- ${rule}`).join("\n"),
    ledger.saturationRule,
    FIGURES_NOTE,
    ...ledger.experiments.flatMap(section),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

export function describeClaim(claim: Claim | null): string {
  if (claim === null) return "-";
  return "value" in claim ? String(claim.value) : { equal: "equal", better: "above 0" }[claim.kind];
}

export function describeFigure({ ours, unit }: Pick<LedgerRow, "ours" | "unit">): string {
  return describeEstimate(ours, unit.endsWith("a cycle") ? 3 : 1);
}

export function describeVerdict({ ours, verdict, caveat, repeats }: LedgerRow): string {
  if (ours === null) return "not measured";
  if (repeats) return "not counted again";
  return caveat ? `${verdict}: ${caveat}` : (verdict ?? "-");
}

export function headingOf({ paper, title }: LedgerExperiment): string {
  return `${paper ? PAPERS[paper] : "Beyond the papers"}: ${title}`;
}

function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return rows.length === 0 ? "" : markdownTable(header, rows);
}

function conclusions({ experiments }: Ledger): string {
  const lines = conclusionsFrom(experiments.flatMap(({ rows }) => rows));
  return lines.map((line) => `- ${line}`).join("\n");
}

function summary({ experiments }: Ledger): string {
  const line = (name: string, rows: readonly LedgerRow[]): (string | number)[] => [
    name,
    rows.filter(({ verdict }) => verdict !== null).length,
    ...VERDICTS.map((verdict) => countVerdicts(rows, verdict)),
  ];
  const judged = experiments.filter(({ paper }) => paper !== null);
  const all = judged.flatMap(({ rows }) => rows);
  const lines = judged.map((each) => line(headingOf(each), each.rows));
  return table(
    ["experiment", "counted", ...VERDICTS],
    lines.length > 1 ? [...lines, line("All", all)] : lines,
  );
}

function section(experiment: LedgerExperiment): string[] {
  const { name, paper, method, reason, rows, plots } = experiment;
  return [
    `## ${headingOf(experiment)}`,
    `\`${name}\`. ${method}`,
    reason ? `**Why this reading.** ${reason}` : "",
    ...(paper === null ? [plainTable(rows)] : [claimTable(rows), ...readingsTable(rows)]),
    ...plots.map(({ file, title }) => `![${title}](${file})`),
  ];
}

export function quantityOf({ quantity, unit }: LedgerRow): string {
  return `${quantity} (${unit})`;
}

function rangeOf({ ours, unit }: LedgerRow): string {
  if (ours === null || ours.seeds < 2) return "-";
  const alone = (mean: number): string =>
    describeFigure({ unit, ours: { ...ours, mean, high: null } });
  return `${alone(ours.least)} to ${alone(ours.most)}`;
}

function claimTable(rows: readonly LedgerRow[]): string {
  return table(
    ["quantity", "source", "paper", "ours", "seeds", "single seeds", "verdict"],
    rows.map((row) => [
      quantityOf(row),
      row.source ?? "-",
      describeClaim(row.claim),
      describeFigure(row),
      row.ours?.seeds ?? "-",
      rangeOf(row),
      describeVerdict(row),
    ]),
  );
}

function plainTable(rows: readonly LedgerRow[]): string {
  const names = readingNames(rows);
  return table(
    ["quantity", "ours", "seeds", ...names],
    rows.map((row) => [
      quantityOf(row),
      describeFigure(row),
      row.ours?.seeds ?? "-",
      ...readingCells(row, names),
    ]),
  );
}

function readingsTable(rows: readonly LedgerRow[]): string[] {
  const reread = rows.filter((row) => row.readings.length > 0);
  if (reread.length === 0) return [];
  const names = readingNames(reread);
  return [
    "Under other readings of the paper:",
    table(
      ["quantity", "paper", ...names],
      reread.map((row) => [quantityOf(row), describeClaim(row.claim), ...readingCells(row, names)]),
    ),
  ];
}

function readingNames(rows: readonly LedgerRow[]): string[] {
  return [...new Set(rows.flatMap(({ readings }) => readings.map(({ reading }) => reading)))];
}

function readingCells({ readings, unit }: LedgerRow, names: readonly string[]): string[] {
  return names.map((name) => {
    const found = readings.find(({ reading }) => reading === name);
    if (!found) return "";
    return `${describeFigure({ unit, ours: found.ours })} ${found.verdict ? MARKS[found.verdict] : ""}`.trim();
  });
}
