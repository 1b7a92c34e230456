import { join } from "node:path";
import { writeAll } from "../../io/output/output-file.js";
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

/** Writes the page, the JSON and the JUnit XML into a folder: all three, or none. */
export function writeReports(
  report: Report,
  folder: string,
  { traces, cwd }: WriteReportsOptions = {},
): ReportFiles {
  const paths = {
    html: join(folder, "index.html"),
    json: join(folder, "report.json"),
    junit: join(folder, "junit.xml"),
  };
  const texts = {
    [paths.html]: htmlReport(report, traces?.forPage(report)),
    [paths.json]: `${JSON.stringify(report)}\n`,
    [paths.junit]: junitXml(report),
  };
  writeAll(Object.entries(texts), cwd);
  return paths;
}
