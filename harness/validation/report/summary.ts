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
import { factLines } from "../../formats/protocol/violation.js";

/** Findings that are shown in full; the rest get a line each, up to `LISTED`. */
const DETAILED = 3;
const LISTED = 12;

/** Lines of a command's output that are shown from each end. */
const OUTPUT_LINES = 6;

const NONE_APPLIES =
  "Widen the description or the filters, or make vectors for your network: " +
  "npx nocspec vectors generate --help";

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
    [...rest.slice(0, LISTED).map(headline), ...(unlisted > 0 ? [`and ${unlisted} more`] : [])],
    notShownLines(report),
    waveformLines(report),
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

function detailLines(finding: Finding): string[] {
  const facts = resultFacts(finding.results[0]).map(
    ([label, text]) => [label, label === "output" ? shortened(text) : text] as const,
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
    const key = needs.join(", ");
    if (notShown > 0) byNeed.set(key, [...(byNeed.get(key) ?? []), rule]);
  }
  if (byNeed.size === 0) return [];
  const lines = [...byNeed].map(([needs, ids]) => `  ${ids.join(", ")}: log ${needs}`);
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
