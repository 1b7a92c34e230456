import { SUBJECTS } from "../../../spec-model/conformance/records.js";
import { escapeMarkup } from "../../io/output/escape.js";
import type { Outcome, Report, VectorResult } from "../runner/result.js";
import { resultFacts, verdictSentence } from "./findings.js";
import { hintLines, scopeFacts } from "./scope-text.js";
import { factLines, ruleHeading } from "../../formats/protocol/violation.js";

type Element = "failure" | "error" | "skipped";

interface TestCase {
  readonly name: string;
  readonly element?: Element;
  readonly type?: string;
  readonly message?: string;
  readonly text?: string;
}

const ELEMENTS: Readonly<Record<Outcome, Element | undefined>> = {
  pass: undefined,
  fail: "failure",
  "unexpected-pass": "failure",
  error: "error",
  "time-out": "error",
  "known-failure": "skipped",
  "not-applicable": "skipped",
};

/** A suite for each subject and a case for each vector, as CI servers read them. */
export function junitXml(report: Report): string {
  const suites = SUBJECTS.map((subject): [string, TestCase[]] => [
    subject,
    report.results.filter((result) => result.subject === subject).map(caseOf),
  ]).filter(([, cases]) => cases.length > 0);
  // A run can fail with no vector failing: none applied, or --strict met a partial verdict.
  if (!report.ok && report.failed === 0) {
    const message = verdictSentence(report);
    suites.push([
      "verdict",
      [{ name: "verdict", element: "failure", type: report.verdict, message }],
    ]);
  }
  const all = suites.flatMap(([, cases]) => cases);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: report.name, ...totals(all) })}>`,
    ...suites.flatMap(([name, cases]) => [
      `  <testsuite${attributes({ name, ...totals(cases) })}>`,
      ...(name === "mesh" ? propertyLines(report) : []),
      ...cases.map((each) => `    ${caseXml(name, each)}`),
      "  </testsuite>",
    ]),
    "</testsuites>",
    "",
  ].join("\n");
}

function propertyLines(report: Report): string[] {
  const hints = (report.hints ?? []).map((hint) => ["hint", hintLines(hint).join(" ")]);
  const lines = [...scopeFacts(report), ...hints].map(
    ([name, text]) =>
      `      <property${attributes({ name, value: text.replaceAll("\n", "; ") })}/>`,
  );
  return lines.length > 0 ? ["    <properties>", ...lines, "    </properties>"] : [];
}

function caseOf(result: VectorResult): TestCase {
  const { id: name, outcome, violation, reason } = result;
  const element = ELEMENTS[outcome];
  if (element === undefined) return { name, text: result.warnings?.join("\n") };
  if (element === "skipped") {
    return { name, element, message: reason ? `known failure: ${reason}` : "not applicable" };
  }
  const message = violation ? ruleHeading(violation.rule) : result.message;
  const text = factLines(resultFacts(result)).join("\n");
  return { name, element, type: violation?.rule ?? outcome, message, text };
}

function caseXml(suite: string, { name, element, type, message, text = "" }: TestCase): string {
  const open = `<testcase${attributes({ classname: `nocspec.${suite}`, name })}`;
  if (!element && text) return `${open}><system-err>${escapeMarkup(text)}</system-err></testcase>`;
  if (!element) return `${open}/>`;
  return `${open}><${element}${attributes({ type, message })}>${escapeMarkup(text)}</${element}></testcase>`;
}

function totals(cases: readonly TestCase[]): Record<string, number> {
  const count = (element: Element): number => cases.filter((c) => c.element === element).length;
  const tests = cases.length;
  return { tests, failures: count("failure"), errors: count("error"), skipped: count("skipped") };
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([key, value]) => (value === undefined ? "" : ` ${key}="${escapeMarkup(String(value))}"`))
    .join("");
}
