import { alignColumns, counted } from "../../io/output/print.js";
import type { Report } from "../runner/result.js";
import {
  findingsOf,
  outcomeName,
  resultFacts,
  subjectTable,
  verdictSentence,
  type Finding,
} from "./findings.js";
import { hintLines, needsInWords, scopeFacts, warningsOf } from "./scope-text.js";
import { factLines } from "../../formats/protocol/violation.js";

/** Findings that are shown in full; the rest are shown in brief, up to `LISTED`. */
const DETAILED = 3;
const LISTED = 12;

/** Lines of a command's output that are shown from each end. */
const OUTPUT_LINES = 6;

const NONE_APPLIES = "Widen the description or the filters.";

/** A few lines for a terminal. The verdict is the last. */
export function summaryLines(report: Report): string[] {
  const findings = findingsOf(report);
  // A known failure is shown in full only when its vector was run alone.
  const urgent = findings.filter(
    ({ outcome }) => outcome !== "known-failure" || report.results.length === 1,
  );
  const detailed = urgent.slice(0, DETAILED);
  const rest = findings.filter((finding) => !detailed.includes(finding));
  const unlisted = rest.length - LISTED;
  const noneApplies = report.counts["not-applicable"] === report.results.length;
  const blocks = [
    report.results.length > 0 ? alignColumns(subjectTable(report)) : [],
    ...detailed.map(detailLines),
    [
      ...rest.slice(0, LISTED).flatMap(briefLines),
      ...(unlisted > 0 ? [`and ${unlisted} more`] : []),
    ],
    ...(report.hints ?? []).map(hintLines).map(([why, what, line]) => [why, what, `  ${line}`]),
    warningLines(report),
    [...(report.notices ?? [])],
    notShownLines(report),
    waveformLines(report),
    factLines(scopeFacts(report)),
    [verdictSentence(report), ...(noneApplies ? [...nearestLines(report), NONE_APPLIES] : [])],
  ];
  return blocks.flatMap((block) => (block.length > 0 ? ["", ...block] : [])).slice(1);
}

function nearestLines({ results }: Report): string[] {
  if (results.length === 0) return ["No vector matches all of the filters."];
  return results.flatMap(({ id, message }) =>
    message ? [`The nearest is ${id}: ${message}.`] : [],
  );
}

function headline({ outcome, heading, results }: Finding): string {
  const where = results.length > 1 ? counted(results.length, "vector") : results[0].id;
  return `${outcomeName(outcome).toUpperCase()} ${heading} [${where}]`;
}

/** Where the shortest vector went wrong, and how to see the rest. */
function briefLines(finding: Finding): string[] {
  const brief = finding.outcome === "known-failure" ? ["reason"] : ["at", "what", "rerun"];
  const facts = resultFacts(finding.results[0]).filter(([label]) => brief.includes(label));
  return [headline(finding), ...factLines(facts)];
}

function warningLines(report: Report): string[] {
  const warnings = warningsOf(report);
  const lines = warnings
    .slice(0, DETAILED)
    .map(
      ({ text, ids }) =>
        `  ${shortened(text)} [${ids.length > 1 ? counted(ids.length, "vector") : ids[0]}]`,
    );
  const more =
    warnings.length > DETAILED ? [`  and ${warnings.length - DETAILED} more in the report`] : [];
  return lines.length > 0 ? ["The design's own warnings:", ...lines, ...more] : [];
}

function detailLines(finding: Finding): string[] {
  const facts = resultFacts(finding.results[0]).map(
    ([label, text]) =>
      [label, label === "output" || label === "reported" ? shortened(text) : text] as const,
  );
  return [headline(finding), ...factLines(facts)];
}

function shortened(output: string): string {
  const lines = output.split("\n").map((line) => line.replace(/(?<=^.{200}).+/, "…"));
  if (lines.length <= 2 * OUTPUT_LINES + 1) return lines.join("\n");
  return [...lines.slice(0, OUTPUT_LINES), "…", ...lines.slice(-OUTPUT_LINES)].join("\n");
}

function notShownLines({ rules }: Report): string[] {
  const byNeed = new Map<string, string[]>();
  for (const { rule, notShown, needs } of rules) {
    const key = needsInWords(needs);
    if (notShown > 0) byNeed.set(key, [...(byNeed.get(key) ?? []), rule]);
  }
  if (byNeed.size === 0) return [];
  const lines = [...byNeed].map(([needs, ids]) => `  ${ids.join(", ")}: ${needs}`);
  return ["Rules that the mesh's logs could not show:", ...lines];
}

/** A failure lists its own waveforms. */
function waveformLines({ results }: Report): string[] {
  const files = results.flatMap(({ outcome, waveforms = [] }) =>
    outcome === "pass" ? waveforms : [],
  );
  if (files.length === 0) return [];
  const more = files.length > 2 ? ` and ${files.length - 2} more` : "";
  return [`Waveforms: ${files.slice(0, 2).join(", ")}${more}`];
}
