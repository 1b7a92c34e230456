import { join } from "node:path";
import { writeAll } from "../../io/output/output-file.js";
import { OWN } from "../../io/output/own-files.js";
import { refuseForeign } from "../../io/output/replacing.js";
import type { Report } from "../runner/result.js";
import type { FailingTraces } from "./failing-traces.js";
import { htmlReport } from "./html.js";
import { junitXml } from "./junit.js";

export interface ReportFiles {
  readonly html: string;
  readonly json: string;
  readonly junit: string;
}

export interface WriteReportsOptions {
  /** Logs for the page's viewer, gathered through `onResponse`. */
  readonly traces?: FailingTraces;
  readonly cwd?: string;
}

/** Where the reports go. Throws if a file of the user's is in the way. */
export function reportFiles(folder: string, cwd?: string): ReportFiles {
  const [html, json, junit] = ["index.html", "report.json", "junit.xml"].map((name) =>
    join(folder, name),
  );
  const kinds = { [html]: OWN.reportPage, [json]: OWN.report, [junit]: OWN.junit };
  refuseForeign(Object.entries(kinds), cwd);
  return { html, json, junit };
}

/** Writes the page, the JSON and the JUnit XML into a folder: all three, or none. */
export function writeReports(
  report: Report,
  folder: string,
  { traces, cwd }: WriteReportsOptions = {},
): ReportFiles {
  const paths = reportFiles(folder, cwd);
  const texts = {
    [paths.html]: htmlReport(report, traces?.forPage(report)),
    [paths.json]: `${JSON.stringify(report)}\n`,
    [paths.junit]: junitXml(report),
  };
  writeAll(Object.entries(texts), cwd);
  return paths;
}
