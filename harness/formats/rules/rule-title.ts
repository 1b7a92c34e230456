import { InputError, nearestName } from "../../../spec-model/input-error.js";
import { quoted } from "../../io/input/lines.js";
import { allRules, findRule } from "./rules.js";

/** Empty for a rule that this version does not know, as newer vectors may cite. */
export function ruleTitle(id: string): string {
  return findRule(id)?.title ?? "";
}

export function checkRuleId(id: string): void {
  if (findRule(id)) return;
  const nearest = nearestName(
    id,
    allRules().map((rule) => rule.id),
  );
  throw new InputError(`a known failure names no rule by ${quoted(id)}; did you mean ${nearest}?`);
}
