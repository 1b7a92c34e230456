import { packageVersion } from "../../io/package-root.js";
import { counted } from "../../io/output/print.js";
import type { Report } from "../runner/result.js";
import { viewerScript } from "../../viewer/page.js";
import type { Trace } from "../../viewer/trace.js";
import {
  findingsOf,
  outcomeName,
  subjectTable,
  verdictSentence,
  type Finding,
} from "./findings.js";
import { coverageHtml } from "./coverage-html.js";
import { findingHtml, status } from "./html-finding.js";
import { Markup, markup, table } from "./markup.js";
import { hintLines, needsInWords, scopeFacts, warningsOf, type Scoped } from "./scope-text.js";
import { STYLE } from "./style.js";

const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

/** One page that needs no other file. A vector that has one of `traces` opens in the viewer. */
export function htmlReport(report: Report, traces: ReadonlyMap<string, Trace> = new Map()): string {
  const findings = findingsOf(report);
  const left =
    report.filteredOut > 0 && `Filters left out ${counted(report.filteredOut, "vector")}.`;
  const body = markup`${left && markup`<p class="faint">${left}</p>`}
<p class="verdict ${report.verdict}">${verdictSentence(report)}</p>
${scopeHtml(report)}
${table(subjectTable(report))}
${remarksHtml(report)}
${findingsHtml(findings, traces)}
${warningsHtml(report)}
${notShownHtml(report)}
${coverageHtml(report.coverage)}
${rulesHtml(report, findings)}
${vectorsHtml(report)}`;
  return pageOf(report.name, "report", body, traces.size > 0);
}

/** The frame of a page about one implementation. */
export function pageOf(
  name: string,
  kind: "report" | "hunt",
  body: Markup,
  hasTraces: boolean,
): string {
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${name} · nocspec ${kind}</title>
<link rel="icon" href="data:,">
<style>${new Markup(STYLE)}</style>
</head>
<body>
<main>
<h1>${name}</h1>
<p class="faint">${kind === "hunt" ? "A hunt" : "Conformance report"} by nocspec ${packageVersion()}.</p>
${body}
</main>
${hasTraces && new Markup(viewerScript())}
</body>
</html>
`.source;
}

export function scopeHtml(report: Scoped): Markup {
  const facts = scopeFacts(report).map(
    ([label, text]) =>
      markup`<dt>${label}</dt><dd>${text.split("\n").map((line) => markup`<div>${line}</div>`)}</dd>`,
  );
  return facts.length > 0 ? markup`<dl>${facts}</dl>` : markup``;
}

function remarksHtml({ hints = [], notices = [] }: Report): Markup {
  if (hints.length + notices.length === 0) return markup``;
  return markup`<h2>About the description</h2>
${hints.map(hintLines).map(([why, what, line]) => markup`<p>${why} ${what}</p><pre>${line}</pre>`)}
${notices.map((notice) => markup`<p>${notice}</p>`)}`;
}

function warningsHtml(report: Report): Markup {
  const rows = warningsOf(report).map(({ text, ids }) => [text, ids.length, ids[0]]);
  if (rows.length === 0) return markup``;
  return markup`<h2>The design's own warnings</h2>
${table([["warning", "vectors", "the first"], ...rows])}`;
}

function anchorOf(index: number): string {
  return `finding-${index + 1}`;
}

function findingsHtml(findings: readonly Finding[], traces: ReadonlyMap<string, Trace>): Markup {
  if (findings.length === 0) return markup``;
  const index = findings.map(({ outcome, heading, results }, at) => [
    status(outcome, outcomeName(outcome)),
    markup`<a href="#${anchorOf(at)}">${heading}</a>`,
    results.length,
  ]);
  return markup`<h2>What went wrong</h2>
${findings.length > 1 && table([["outcome", "first cause", "vectors"], ...index])}
${findings.map((finding, at) => findingHtml(finding, anchorOf(at), traces))}`;
}

function notShownHtml({ rules }: Report): Markup {
  const rows = rules
    .filter(({ notShown }) => notShown > 0)
    .map(({ rule, title, needs }) => [rule, title, needsInWords(needs)]);
  if (rows.length === 0) return markup``;
  return markup`<h2>Rules not shown</h2>
<p>These bind the mesh, but its logs could not show them. They do not count as passed.</p>
${table([["rule", "title", "to show it"], ...rows])}`;
}

function rulesHtml({ rules }: Report, findings: readonly Finding[]): Markup {
  if (rules.length === 0) return markup``;
  const rows = rules.map(({ rule, title, status: state, checked, broken, notShown }) => {
    const at = findings.findIndex((finding) => finding.rule === rule);
    const name = at < 0 ? rule : markup`<a href="#${anchorOf(at)}">${rule}</a>`;
    return [name, status(state), title, checked || "-", broken || "-", notShown || "-"];
  });
  return markup`<h2>Verdict by rule</h2>
${table([["rule", "verdict", "title", "vectors that check it", "that break it", "that cannot show it"], ...rows])}`;
}

function vectorsHtml({ results }: Report): Markup {
  const rows = results.map(({ id, outcome, levels, catches }) => [
    markup`<code>${id}</code>`,
    status(outcome, outcomeName(outcome)),
    levels.map(
      ({ level, violationCount }) => markup`${status(violationCount ? "fail" : "pass", level)} `,
    ),
    catches,
  ]);
  return markup`<h2>Vectors</h2>
<details><summary>All ${results.length}</summary>${table([["vector", "outcome", "levels", "looks for"], ...rows])}</details>`;
}
