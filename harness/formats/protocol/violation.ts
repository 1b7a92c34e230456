import { portName } from "../../../spec-model/conformance/checker/words.js";
import type { Violation } from "../../../spec-model/conformance/verdict.js";
import { ruleTitle } from "../rules/rule-title.js";

/** `cycle 12, router 5, port W, packet 3`, as far as it is known. */
export function violationPlace({ record, cycle, node, port, packet }: Violation): string {
  const parts = {
    "stimulus record": record,
    cycle,
    router: node,
    port: port === undefined ? undefined : portName(port),
    packet,
  };
  return Object.entries(parts)
    .flatMap(([name, value]) => (value === undefined ? [] : [`${name} ${value}`]))
    .join(", ");
}

/** The labelled facts of a violation, in the order in which to show them. */
export function violationFacts(violation: Violation): [label: string, text: string][] {
  const { message, expected, actual } = violation;
  return factsOf({ at: violationPlace(violation), what: message, expected, actual });
}

export function factsOf(facts: Record<string, string | undefined>): [string, string][] {
  return Object.entries(facts).filter((fact): fact is [string, string] => Boolean(fact[1]));
}

/** Indented, with the labels in a column. */
export function factLines(facts: readonly (readonly [string, string])[]): string[] {
  return facts.flatMap(([label, text]) =>
    text.split("\n").map((line, at) => `  ${(at === 0 ? label : "").padEnd(9)} ${line}`.trimEnd()),
  );
}

export function ruleHeading(rule: string): string {
  return `${rule} ${ruleTitle(rule)}`.trim();
}

/** The rule with its title, where it broke, and expected above actual. */
export function violationLines(violation: Violation): string[] {
  return [ruleHeading(violation.rule), ...factLines(violationFacts(violation))];
}
