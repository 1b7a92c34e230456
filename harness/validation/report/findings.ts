import { SUBJECTS } from "../../../spec-model/conformance/records.js";
import { LEVELS } from "../../../spec-model/conformance/verdict.js";
import { counted } from "../../io/output/print.js";
import { networkInWords } from "../../formats/protocol/wording.js";
import {
  failedLevel,
  OUTCOMES,
  type Outcome,
  type Report,
  type VectorResult,
} from "../runner/result.js";
import { NOT_RUN } from "../adapters/smoke.js";
import { brokenRules, countOutcomes } from "../runner/tally.js";
import { factsOf, ruleHeading, violationFacts } from "../../formats/protocol/violation.js";

/** Vectors that went wrong in the same way. */
export interface Finding {
  readonly outcome: Outcome;
  readonly heading: string;
  readonly rule?: string;
  /** The shortest first, since it is the easiest to debug. */
  readonly results: readonly VectorResult[];
}

const ADAPTER = {
  broken: "An empty stimulus fails too, so look first at the adapter or the bench.",
  works:
    "An empty stimulus or another vector is answered, so look at how these records are handled.",
};

const BEYOND_ICARUS = "Icarus lacks much of SystemVerilog. If the code is right, try Verilator.";

function isBeyondIcarus({ command = "", output = "" }: VectorResult): boolean {
  return command.startsWith("iverilog ") && /syntax error|sorry:/.test(output);
}

/** Of a vector's outcome, or of a rule's status. */
export function outcomeName(outcome: string): string {
  return outcome === "time-out" ? outcome : outcome.replace("-", " ");
}

/** Everything but passes and vectors that do not apply, grouped, in the order to look at it. */
export function findingsOf({ results }: Report): Finding[] {
  const groups = new Map<string, VectorResult[]>();
  for (const result of results) {
    const { outcome, violation, message = "" } = result;
    if (outcome === "pass" || outcome === "not-applicable") continue;
    const key = `${outcome} ${violation?.rule ?? message.replace(/\d+/g, "")}`;
    groups.set(key, [...(groups.get(key) ?? []), result]);
  }
  return [...groups.values()].map(findingOf).sort((a, b) => rank(a) - rank(b));
}

export function findingOf(group: readonly VectorResult[]): Finding {
  const results = group.toSorted((a, b) => a.count - b.count || (a.id < b.id ? -1 : 1));
  const [{ outcome, violation, message = "" }] = results;
  const heading = violation ? ruleHeading(violation.rule) : message;
  return { outcome, heading, rule: violation?.rule, results };
}

/**
 * A block's fault comes before the mesh's that it causes, and a broken rule before timing. Trouble after
 * a reset comes after other failures, which may be the same trouble with no reset.
 */
function rank({ outcome, rule, results }: Finding): number {
  const lowest = Math.min(
    ...results.map(({ levels }) => LEVELS.indexOf(failedLevel(levels)?.level ?? "unit")),
  );
  const wasNotRun = results[0].message === NOT_RUN;
  const first = OUTCOMES.indexOf(wasNotRun ? "unexpected-pass" : outcome) * LEVELS.length;
  return first + lowest + (rule === "END-4" ? 0.5 : 0);
}

/** All that is known of one vector that did not pass, as labelled facts. */
export function resultFacts(result: VectorResult): [label: string, text: string][] {
  const { id, parameters, violation, adapter, levels } = result;
  const failed = failedLevel(levels);
  const others = brokenRules(result);
  others.delete(violation?.rule ?? "");
  const level = failed ? `, at level ${failed.level}` : "";
  const network = result.subject === "ood" ? "" : ` (${networkInWords(parameters)})`;
  return [
    ["vector", id + network + level],
    ...(violation ? violationFacts(violation) : []),
    ...factsOf({
      also: [...others].join(", "),
      reported: result.complaints?.join("\n"),
      reason: result.reason,
      smoke: adapter && ADAPTER[adapter],
      command: result.command,
      output: result.output,
      hint: isBeyondIcarus(result) ? BEYOND_ICARUS : undefined,
      waveform: result.waveforms?.join("\n"),
      rerun: result.rerun,
      shrink: result.shrink,
    }),
  ];
}

/** A table of outcomes by subject, with its heading. It has what occurred, of the subjects claimed. */
export function subjectTable({ results, counts }: Report): string[][] {
  const outcomes = OUTCOMES.filter((outcome) => outcome === "pass" || counts[outcome] > 0);
  const noneApplies = counts["not-applicable"] === results.length;
  const rows = SUBJECTS.flatMap((subject) => {
    const own = results.filter((result) => result.subject === subject);
    const judged = LEVELS.filter((level) =>
      own.some(({ levels }) => levels.some((each) => each.level === level)),
    );
    const tallied = countOutcomes(own);
    const cells = outcomes.map((outcome) => String(tallied[outcome] || "-"));
    const isClaimed = own.length > tallied["not-applicable"];
    return (noneApplies ? own.length > 0 : isClaimed)
      ? [[subject, judged.join(", ") || "-", ...cells]]
      : [];
  });
  return [["subject", "judged at", ...outcomes.map(outcomeName)], ...rows];
}

/** The verdict in a sentence that starts with the implementation's name. */
export function verdictSentence(report: Report): string {
  const { name, simulator, levels, counts, passed, failed, filteredOut, verdict, ok } = report;
  const who = simulator === undefined ? name : `${name} (${simulator})`;
  const applied = report.results.length - counts["not-applicable"];
  if (applied === 0) return `${who} was not judged: no vector applies.`;
  const hidden = report.rules.filter(({ notShown }) => notShown > 0).length;
  const at = `at ${levels.join(", ").replace(/, (?=\w+$)/, " and ")}`;
  const onlyExact = report.results.every(
    (result) =>
      result.outcome !== "fail" ||
      (result.levels.length > 1 && failedLevel(result.levels)?.level === "exact"),
  );
  const { long = 0, notExported = 0 } = report.leftOut ?? {};
  const some = filteredOut + notExported > 0 ? "passes the vectors chosen" : undefined;
  const conforms = some ?? (long > 0 ? "passes the quick vectors" : "conforms");
  const declared = report.declared?.length ? ", as declared" : "";
  const state = {
    conforms: `${conforms} ${at}${declared}`,
    partial: `${conforms} ${at}${declared}, as far as its logs show`,
    "known-failures": `${conforms} ${at}, but for ${counted(counts["known-failure"], "known failure")}`,
    inconclusive: "has no verdict",
    "does-not-conform": `does not conform${onlyExact ? " at exact" : ""}`,
  }[verdict];
  const bad = (["error", "time-out", "unexpected-pass"] as const)
    .filter((outcome) => counts[outcome] > 0)
    .map((outcome) => counted(counts[outcome], outcomeName(outcome), plural(outcome)));
  const figures = [
    `${passed} of ${counted(applied, "vector")} passed`,
    ...(counts.fail > 0 ? [`${counts.fail} failed`] : []),
    ...bad,
    ...(counts["not-applicable"] > 0 ? [`${counts["not-applicable"]} not applicable`] : []),
    ...(hidden > 0 ? [`${counted(hidden, "rule")} not shown`] : []),
  ];
  const partial = hidden > 0 && failed === 0 && verdict !== "inconclusive";
  const remark = ok ? " The verdict is partial." : " The verdict is partial, which --strict fails.";
  return `${who} ${state}: ${figures.join(", ")}.${partial ? remark : ""}`;
}

function plural(outcome: Outcome): string {
  return outcomeName(outcome) + (outcome.endsWith("s") ? "es" : "s");
}
