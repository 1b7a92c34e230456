import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import type { RuleSummary } from "./specification.js";

/** Written by the build, so that a command knows the rules without a Gherkin parser. */
export const RULES_FILE = join(PACKAGE_ROOT, "dist", "rules.json");

let byId: ReadonlyMap<string, RuleSummary> | undefined;

function load(): ReadonlyMap<string, RuleSummary> {
  const { rules } = JSON.parse(readFileSync(RULES_FILE, "utf8")) as { rules: RuleSummary[] };
  return new Map(rules.map((rule) => [rule.id, rule]));
}

/** Every rule of the specification, in reading order. */
export function allRules(): RuleSummary[] {
  return [...(byId ??= load()).values()];
}

/** The rule with an id such as `OOD-3`, if there is one. */
export function findRule(id: string): RuleSummary | undefined {
  return (byId ??= load()).get(id);
}

/** By series, then by number: `NET-9` before `NET-10`. */
export function compareRuleIds(a: string, b: string): number {
  const [first, second] = [a, b].map((id) => id.replace(/\d+$/, (n) => n.padStart(4, "0")));
  return first < second ? -1 : Number(first > second);
}
