import { packageVersion } from "../../io/package-root.js";
import { counted } from "../../io/output/print.js";
import type { Report } from "../runner/result.js";
import { standalonePage } from "../../viewer/page.js";
import type { Trace } from "../../viewer/trace.js";
import { findingsOf, subjectTable, verdictSentence, type Finding } from "./findings.js";
import { coverageHtml } from "./coverage-html.js";
import { findingHtml, headingHtml, status } from "./html-finding.js";
import { code, markup, table, withCode, type Markup } from "./markup.js";
import { hintLines, needsInWords, scopeFacts, warningsOf, type Scoped } from "./scope-text.js";
import { STYLE } from "./style.js";

/** One page that needs no other file. A vector that has one of `traces` opens in the viewer. */
export function htmlReport(report: Report, traces: ReadonlyMap<string, Trace> = new Map()): string {
  const findings = findingsOf(report);
  const left =
    report.filteredOut > 0 && `Filters left out ${counted(report.filteredOut, "vector")}.`;
  const [headings, ...subjects] = subjectTable(report);
  const body = markup`${left && markup`<p class="faint">${left}</p>`}
<p class="verdict ${report.verdict}">${verdictSentence(report)}</p>
${scopeHtml(report)}
${table(headings, subjects)}
${causesHtml(findings)}
${remarksHtml(report)}
${findings.length > 0 && markup`<h2>Each cause in full</h2>`}
${findings.map((finding, at) => findingHtml(finding, anchorOf(at), traces))}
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
  const main = markup`<main>
<h1>${name}</h1>
<p class="faint">${kind === "hunt" ? "A hunt" : "Conformance report"} by nocspec ${packageVersion()}.</p>
${body}
</main>`;
  return standalonePage({ name, kind, style: STYLE, body: main.source, hasTraces });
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
${hints.map(hintLines).map(([why, what, line]) => markup`<p>${why} ${what}</p><pre class="boxed">${line}</pre>`)}
${notices.map((notice) => markup`<p>${notice}</p>`)}`;
}

function warningsHtml(report: Report): Markup {
  const rows = warningsOf(report).map(({ text, ids }) => [text, ids.length, ids[0]]);
  if (rows.length === 0) return markup``;
  return markup`<h2>The design's own warnings</h2>
${table(["warning", "vectors", "the first"], rows)}`;
}

function anchorOf(index: number): string {
  return `finding-${index + 1}`;
}

/** It comes before any hint to declare more, since the same hint would hide a bug. */
function causesHtml(findings: readonly Finding[]): Markup {
  if (findings.length === 0) return markup``;
  const rows = findings.map((finding, at) => [
    status(finding.outcome),
    markup`<a href="#${anchorOf(at)}">${headingHtml(finding)}</a>`,
    finding.results.length,
  ]);
  return markup`<h2>What went wrong</h2>
${table(["outcome", "first cause", "vectors"], rows)}`;
}

function notShownHtml({ rules }: Report): Markup {
  const rows = rules
    .filter(({ notShown }) => notShown > 0)
    .map(({ rule, title, needs }) => [rule, withCode(title), needsInWords(needs)]);
  if (rows.length === 0) return markup``;
  return markup`<h2>Rules not shown</h2>
<p>These bind the mesh, but its logs could not show them. They do not count as passed.</p>
${table(["rule", "title", "to show it"], rows)}`;
}

/** Those that did not pass come first. */
function rulesHtml({ rules }: Report, findings: readonly Finding[]): Markup {
  if (rules.length === 0) return markup``;
  const sorted = rules.toSorted(
    (a, b) => Number(a.status === "pass") - Number(b.status === "pass"),
  );
  const rows = sorted.map(({ rule, title, status: state, checked, broken, notShown }) => {
    const at = findings.findIndex((finding) => finding.rule === rule);
    const name = at < 0 ? rule : markup`<a href="#${anchorOf(at)}">${rule}</a>`;
    return [name, status(state), withCode(title), checked || "-", broken || "-", notShown || "-"];
  });
  return markup`<h2>Verdict by rule</h2>
${table(["rule", "verdict", "title", "vectors that check it", "that break it", "that cannot show it"], rows)}`;
}

function vectorsHtml({ results }: Report): Markup {
  const rows = results.map(({ id, outcome, levels, catches }) => [
    code(id),
    status(outcome),
    levels.map(
      ({ level, violationCount }) => markup`${status(violationCount ? "fail" : "pass", level)} `,
    ),
    withCode(catches),
  ]);
  return markup`<h2>Vectors</h2>
<details><summary>All ${results.length}</summary>${table(["vector", "outcome", "levels", "looks for"], rows)}</details>`;
}
