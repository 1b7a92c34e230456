import { ruleTitle } from "../../formats/rules/rule-title.js";
import { compareRuleIds } from "../../formats/rules/rules.js";
import {
  failedLevel,
  isFailure,
  OUTCOMES,
  type Outcome,
  type Report,
  type RuleResult,
  type VectorResult,
  type Verdict,
} from "./result.js";
import type { Finished } from "./run.js";

type Tally = Pick<Report, "verdict" | "ok" | "passed" | "failed" | "counts" | "rules">;

/**
 * Why the known failures leave nothing to call conforming, if they do.
 * @param isWhole Whether the run had every vector, and not a few that were chosen.
 */
export function inexcusable(finished: readonly Finished[], isWhole: boolean): string | undefined {
  const excused = finished.filter(({ result }) => result.outcome === "known-failure");
  const meshes = finished.flatMap(({ observed }) => observed ?? []);
  if (
    excused.some(({ observed }) => observed) &&
    meshes.every(({ delivered }) => delivered === 0)
  ) {
    return "The mesh delivered no flit at all, which no known failure excuses.";
  }
  const showsAny = finished.some(({ result }) => result.levels[0]?.violationCount === 0);
  if (excused.length === 0 || showsAny || !isWhole) return undefined;
  return "Every vector is a known failure, so nothing has been shown to work.";
}

/**
 * @param strict Whether a rule that was not shown fails the run.
 * @param isVoid Whether the known failures are `inexcusable`.
 */
export function tally(results: readonly VectorResult[], strict: boolean, isVoid: boolean): Tally {
  const counts = countOutcomes(results);
  const failed = results.filter(({ outcome }) => isFailure(outcome)).length;
  const rules = tallyRules(results);
  const isPartial = rules.some(({ notShown }) => notShown > 0);
  let verdict: Verdict = isPartial ? "partial" : "conforms";
  if (counts["known-failure"] > 0) verdict = "known-failures";
  if (failed > 0 || isVoid || counts["not-applicable"] === results.length) verdict = "inconclusive";
  if (counts.fail > 0) verdict = "does-not-conform";
  const ok = failed === 0 && verdict !== "inconclusive" && !(strict && isPartial);
  return { verdict, ok, passed: counts.pass, failed, counts, rules };
}

export function countOutcomes(results: readonly VectorResult[]): Record<Outcome, number> {
  const count = (outcome: Outcome): number => results.filter((r) => r.outcome === outcome).length;
  return Object.fromEntries(OUTCOMES.map((each) => [each, count(each)])) as Record<Outcome, number>;
}

/** Every rule that a vector's response broke, at the lowest level that it failed. */
export function brokenRules({ levels }: VectorResult): Set<string> {
  const failed = failedLevel(levels);
  return new Set(failed?.violations.map(({ rule }) => rule));
}

interface Counter {
  checked: number;
  broken: number;
  unexcused: number;
  notShown: number;
  readonly needs: Set<string>;
}

function tallyRules(results: readonly VectorResult[]): RuleResult[] {
  const counters = new Map<string, Counter>();
  const counter = (rule: string): Counter => {
    if (!counters.has(rule)) {
      counters.set(rule, { checked: 0, broken: 0, unexcused: 0, notShown: 0, needs: new Set() });
    }
    return counters.get(rule) as Counter;
  };
  for (const result of results) {
    const broken = brokenRules(result);
    // A level above one that failed fails for the same cause, and shows nothing of its own rules.
    const failedAt = result.levels.findIndex(({ violationCount }) => violationCount > 0);
    const telling = failedAt < 0 ? result.levels : result.levels.slice(0, failedAt + 1);
    const checked = new Set([...broken, ...telling.flatMap((level) => level.checked)]);
    const hidden = new Map(
      telling.flatMap((level) => level.notShown.map((n) => [n.rule, n.needs])),
    );
    for (const rule of checked) counter(rule).checked++;
    for (const rule of broken) {
      counter(rule).broken++;
      if (result.outcome === "fail") counter(rule).unexcused++;
    }
    for (const [rule, needs] of hidden) {
      counter(rule).notShown++;
      for (const kind of needs) counter(rule).needs.add(kind);
    }
  }
  return [...counters]
    .sort(([a], [b]) => compareRuleIds(a, b))
    .map(([rule, { unexcused, needs, ...vectors }]) => ({
      rule,
      title: ruleTitle(rule),
      status: statusOf(unexcused, vectors.broken, vectors.notShown),
      ...vectors,
      needs: [...needs],
    }));
}

function statusOf(unexcused: number, broken: number, notShown: number): RuleResult["status"] {
  if (broken > 0) return unexcused > 0 ? "fail" : "known-failure";
  return notShown > 0 ? "not-shown" : "pass";
}
