import type { RuleNotShown } from "../../../spec-model/conformance/verdict.js";
import { alignColumns, counted, grouped } from "../../io/output/print.js";
import { networkInWords } from "../protocol/wording.js";
import { violationLines } from "../protocol/violation.js";
import { compareRuleIds } from "../rules/rules.js";
import type { LogVerdict } from "./check-log.js";

/** Violations shown. Later ones mostly follow from the first. */
const SHOWN = 10;

/**
 * A log's verdict for a person to read. The last line is the verdict itself.
 * @param assumed The network options that neither the log nor the user gave.
 */
export function verdictLines(
  result: LogVerdict,
  isStrict: boolean,
  assumed: readonly ("router" | "mesh")[],
): string[] {
  const { violations, violationCount, checked, notShown, packetCount, eventCount } = result;
  const { design, choices } = result;
  const events = eventCount > 0 ? ` and ${counted(eventCount, "event")}` : "";
  const more = violationCount - SHOWN;
  return [
    `${counted(packetCount, "packet")}${events}, judged as ${networkInWords(result.parameters)}`,
    ...(design
      ? [
          `Declared: ${Object.entries(design)
            .map((pair) => pair.join("="))
            .join(", ")}`,
        ]
      : []),
    ...violations.slice(0, SHOWN).flatMap((violation) => ["", ...violationLines(violation)]),
    ...(more > 0
      ? ["", `and ${grouped(more)} more; --json lists the first ${violations.length}`]
      : []),
    "",
    `Checked: ${inOrder(checked)}`,
    ...notShownLines(notShown),
    ...(choices?.notSeen.length ? [`Routing choices not seen: ${choices.notSeen.join("; ")}`] : []),
    "",
    ...assumed.map(
      (key) =>
        `Assumed --${key} ${result.parameters[key]}, as the log does not say; give yours if it differs.`,
    ),
    conclusion(result, isStrict),
  ];
}

function notShownLines(notShown: readonly RuleNotShown[]): string[] {
  const byNeed = new Map<string, string[]>();
  for (const { rule, needs } of notShown) {
    const need = needs.join(" and ");
    byNeed.set(need, [...(byNeed.get(need) ?? []), rule]);
  }
  const rows = [...byNeed].map(([need, rules]) => [`  ${need}`, inOrder(rules)]);
  return rows.length > 0 ? ["Not shown, as the log lacks:", ...alignColumns(rows)] : [];
}

function inOrder(rules: readonly string[]): string {
  return rules.toSorted(compareRuleIds).join(", ");
}

function conclusion(result: LogVerdict, isStrict: boolean): string {
  const { verdict, level, violationCount, checked, notShown } = result;
  if (verdict === "conforms") return `Conforms at ${level}: all ${checked.length} rules hold.`;
  if (verdict === "does-not-conform") {
    const rules = [...new Set(result.violations.map(({ rule }) => rule))].join(", ");
    return `Does not conform at ${level}: ${counted(violationCount, "violation")}, of ${rules}.`;
  }
  const counts = `${checked.length} rules hold, and ${notShown.length} could not be shown`;
  return `Partial verdict at ${level}: ${counts}${isStrict ? ", which --strict refuses" : ""}.`;
}
