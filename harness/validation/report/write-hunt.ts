import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Response } from "../../../spec-model/conformance/records.js";
import { writeAll } from "../../io/output/output-file.js";
import { OWN } from "../../io/output/own-files.js";
import { refuseForeign, removeOwn, type Target } from "../../io/output/replacing.js";
import { MANIFEST_FILE } from "../../formats/vectors/formats.js";
import { openCorpus } from "../../formats/vectors/store.js";
import { writeCorpus } from "../../formats/vectors/write-corpus.js";
import type { HuntFailure, HuntReport } from "../hunt/result.js";
import type { Trace } from "../../viewer/trace.js";
import { coverageHtml } from "./coverage-html.js";
import { traceOf } from "./failing-traces.js";
import { findingOf } from "./findings.js";
import { findingHtml } from "./html-finding.js";
import { pageOf, scopeHtml } from "./html.js";
import { huntSentence, stimulusLines } from "./hunt-summary.js";
import { markup, type Markup } from "./markup.js";

export const HUNT_FOLDER = "nocspec-hunt";

const FEATURE_HEADING = "Feature: Found by nocspec hunt\n";

function targetsIn(folder: string): [page: Target, feature: Target] {
  return [
    [join(folder, "index.html"), OWN.huntPage],
    [join(folder, "failure.feature"), new RegExp(`^${FEATURE_HEADING}`)],
  ];
}

/** Throws if a file of the user's is in the way. */
export async function checkHuntFolder(folder: string, cwd = "."): Promise<void> {
  refuseForeign(targetsIn(folder), cwd);
  if (existsSync(resolve(cwd, folder, MANIFEST_FILE))) await openCorpus(resolve(cwd, folder));
}

/**
 * Writes the page and, after a failure, its scenario. The failure's vector joins those that earlier
 * hunts left in the folder. Returns the page's path.
 * @param response To that vector, for the page's viewer.
 */
export async function writeHunt(
  report: HuntReport,
  folder: string,
  { response, cwd = "." }: { response?: Response; cwd?: string } = {},
): Promise<string> {
  await checkHuntFolder(folder, cwd);
  const [[page], feature] = targetsIn(folder);
  const texts: [string, string][] = [[page, huntPage(report, response)]];
  if (report.failure && report.failure.rule !== "build") {
    await writeCorpus([report.failure.vector], resolve(cwd, folder));
    texts.push([
      feature[0],
      `${FEATURE_HEADING}\n${report.failure.scenario.replace(/^(?=.)/gm, "  ")}`,
    ]);
  } else removeOwn([feature], cwd);
  writeAll(texts, cwd);
  return page;
}

function huntPage(report: HuntReport, response: Response | undefined): string {
  const { name, failure, coverage, declared } = report;
  const trace = failure && response && traceOf(failure.result, failure.vector, response);
  const traces = new Map(trace ? [[trace.title, trace]] : []);
  const tone = failure ? "fail" : report.runs > 0 ? "pass" : "partial";
  const body = markup`<p class="verdict ${tone}">${huntSentence(report)}</p>
${scopeHtml({ declared })}
${failure ? failureHtml(failure, traces) : ""}
${coverageHtml(coverage)}`;
  return pageOf(name, "hunt", body, traces.size > 0);
}

function failureHtml(failure: HuntFailure, traces: ReadonlyMap<string, Trace>): Markup {
  const { result, rule, scenario } = failure;
  const finding = findingHtml(findingOf([result]), "failure", traces);
  if (rule === "build") return finding;
  return markup`<h2>The stimulus</h2><pre class="boxed">${stimulusLines(failure).join("\n")}</pre>
<details><summary>As a scenario</summary><pre class="boxed">${scenario}</pre></details>
<h2>What went wrong</h2>${finding}`;
}
