import { alignColumns, counted, grouped } from "../../io/output/print.js";
import { factLines } from "../../formats/protocol/violation.js";
import type { HuntFailure, HuntReport } from "../hunt/result.js";
import { stimulusRows } from "../hunt/scenario.js";
import { coverageInWords, holeLines } from "./coverage-html.js";
import { findingOf, resultFacts } from "./findings.js";
import { scopeFacts } from "./scope-text.js";

/** A longer table is left to the files. */
const MOST_ROWS = 24;

/** In characters. A longer scenario is left to its file. */
const LONGEST_SCENARIO = 3000;

/** How the hunt ended, in a sentence that starts with the implementation's name. */
export function huntSentence({
  name,
  simulator,
  seed,
  runs,
  excepted,
  failure,
}: HuntReport): string {
  const who = simulator === undefined ? name : `${name} (${simulator})`;
  const passedOver =
    excepted > 0 ? ` ${counted(excepted, "run")} failed only as --except allows.` : "";
  if (!failure) {
    const none =
      runs > 0 ? `no failure in ${counted(runs, "run")} of seed ${seed}` : "no run failed or ended";
    return `${who}: ${none}.${passedOver}`;
  }
  const { rule, run, packets, packetsAtFirst, repeats, isSmallest } = failure;
  const where = run > 0 ? ` in run ${grouped(run)} of seed ${seed}` : "";
  if (rule === "build") return `${who} could not be built${where}.`;
  const size = repeats
    ? `Shrunk from ${counted(packetsAtFirst, "packet")} to ${packets}${isSmallest ? "" : ", when its budget ran out or it was interrupted"}.`
    : "It did not fail that way when it was run again, so it is not shrunk; look for a race, or for state that no reset clears.";
  return `${who} fails${where}: ${rule}. ${size}${passedOver}`;
}

/** The shrunk stimulus: its packets, then its stalls and resets. */
export function stimulusLines({ vector: { stimulus } }: HuntFailure): string[] {
  const rows = stimulusRows(stimulus);
  const { stalls = [], resets = [] } = stimulus.conditions ?? {};
  const span = (cycle: number, cycles: number): string =>
    `${counted(cycles, "cycle")} from cycle ${cycle}`;
  const others = [
    ...stalls.map(({ node, cycle, cycles }) => `sink ${node} stalls for ${span(cycle, cycles)}`),
    ...resets.map(({ cycle, cycles }) => `reset for ${span(cycle, cycles)}`),
  ];
  const cut = (lines: string[]): string[] =>
    lines.length > MOST_ROWS + 1
      ? [...lines.slice(0, MOST_ROWS), `and ${grouped(lines.length - MOST_ROWS)} more`]
      : lines;
  const short = rows.map((row) => row.map((cell) => cell.replace(/(?<=^.{40}).+/, "…")));
  return [...cut(alignColumns(short)), ...cut(others)];
}

/** A few lines for a terminal. The outcome is the last. */
export function huntLines(report: HuntReport): string[] {
  const { failure, coverage, declared } = report;
  const isShort = failure && failure.rule !== "build" && failure.scenario.length < LONGEST_SCENARIO;
  const blocks = [
    failure
      ? [`FAIL ${findingOf([failure.result]).heading}`, ...factLines(resultFacts(failure.result))]
      : [],
    failure && failure.rule !== "build" ? stimulusLines(failure).map((line) => `  ${line}`) : [],
    isShort ? failure.scenario.trimEnd().split("\n") : [],
    factLines([
      ...scopeFacts({ declared }),
      ...(report.runs > 0 ? [["coverage", coverageInWords(coverage)] as const] : []),
      ...(failure
        ? []
        : holeLines(coverage).map((line, at) => [at === 0 ? "holes" : "", line] as const)),
    ]),
    [huntSentence(report)],
  ];
  return blocks.flatMap((block) => (block.length > 0 ? ["", ...block] : [])).slice(1);
}
