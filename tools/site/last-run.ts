import { existsSync, readFileSync } from "node:fs";
import type { Envelope } from "@cucumber/messages";
import type { Rule, Scenario } from "../../harness/formats/rules/specification.js";

/** Each row of a Scenario Outline is one run. */
export interface Tally {
  readonly passed: number;
  readonly failed: number;
  readonly notRun: number;
}

/** What Cucumber's messages say of each scenario. */
export class LastRun {
  private readonly outcomes = new Map<string, boolean[]>();
  private readonly sources = new Map<string, string>();

  /** @param current The present text of a feature file. A result for any other text is stale. */
  constructor(messages: readonly Envelope[], current: (file: string) => string) {
    // A message names the one before it by id: scenario, pickle, test case, attempt.
    const placeOf = new Map<string, string | undefined>();
    const passes = new Map<string, boolean>();
    for (const message of messages) {
      const { source, gherkinDocument, pickle, testCase, testCaseStarted } = message;
      if (source) this.sources.set(source.uri, source.data);
      for (const { rule } of gherkinDocument?.feature?.children ?? []) {
        for (const { scenario } of rule?.children ?? []) {
          if (scenario)
            placeOf.set(scenario.id, `${gherkinDocument?.uri}:${scenario.location.line}`);
        }
      }
      if (pickle) placeOf.set(pickle.id, placeOf.get(pickle.astNodeIds[0]));
      if (testCase) placeOf.set(testCase.id, placeOf.get(testCase.pickleId));
      if (testCaseStarted) placeOf.set(testCaseStarted.id, placeOf.get(testCaseStarted.testCaseId));
      if (message.testStepFinished) {
        const { testCaseStartedId: id, testStepResult } = message.testStepFinished;
        passes.set(id, (passes.get(id) ?? true) && testStepResult.status === "PASSED");
      }
      if (message.testCaseFinished) {
        const { testCaseStartedId: id } = message.testCaseFinished;
        const place = placeOf.get(id) ?? "";
        this.outcomes.set(place, [...(this.outcomes.get(place) ?? []), passes.get(id) ?? false]);
      }
    }
    for (const [file, text] of this.sources) {
      if (text !== current(file)) this.sources.delete(file);
    }
  }

  static read(file: string, current: (file: string) => string): LastRun {
    const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n") : [];
    // What follows the last newline is empty, or was cut off.
    return new LastRun(
      lines.slice(0, -1).map((line) => JSON.parse(line) as Envelope),
      current,
    );
  }

  tally({ file, scenarios }: Rule, only: readonly Scenario[] = scenarios): Tally {
    const outcomes = this.sources.has(file)
      ? only.flatMap(({ line }) => this.outcomes.get(`${file}:${line}`) ?? [])
      : [];
    const passed = outcomes.filter(Boolean).length;
    const runs = only.reduce((sum, scenario) => sum + runsOf(scenario), 0);
    return { passed, failed: outcomes.length - passed, notRun: runs - outcomes.length };
  }
}

function runsOf({ examples }: Scenario): number {
  return examples.reduce((sum, { table }) => sum + table.length - 1, 0) || 1;
}
