/*
 * Stryker's test runner. Cucumber would read the features anew for each mutant, run them in their
 * own order, and need a new process for each mutant of a constant. This one evaluates a bundle of
 * the same steps afresh for each mutant, and runs the cheapest scenario first, until one fails.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { readRunnables, type Runnable } from "../spec/scenarios.js";
import { Bundle } from "./bundle.js";

/** In the sandbox. It outlasts this process, which Stryker starts anew after a time-out. */
const PLAN = "scenarios.json";

/** What the instrumented code reads and writes. */
interface Switchboard {
  activeMutant?: string;
  currentTestId?: string;
  hitCount?: number;
  hitLimit?: number;
  mutantCoverage?: { perTest: Record<string, Record<string, number> | undefined> };
}

interface Planned extends Runnable {
  readonly id: string;
  /** How often it reaches each mutant's place in the sound model. */
  readonly hits: Readonly<Record<string, number>>;
  readonly milliseconds: number;
}

const board = ((globalThis as { __stryker__?: Switchboard }).__stryker__ ??= {});

/** A mutant that is reached so much more often than the code that it replaces is in an endless loop. */
function hitLimit(hits: number = 0): number {
  return 100 * hits + 100_000;
}

class ScenarioRunner {
  private readonly bundle = new Bundle();
  private plan?: Planned[];

  capabilities(): object {
    return { reloadEnvironment: true };
  }

  async dryRun(): Promise<object> {
    const run = this.bundle.load();
    const plan: Planned[] = [];
    for (const scenario of readRunnables(process.cwd()).filter(({ isSlow }) => !isSlow)) {
      const id = (board.currentTestId = `${plan.length}`);
      const start = performance.now();
      await run(scenario);
      const hits = board.mutantCoverage?.perTest[id] ?? {};
      plan.push({ ...scenario, id, hits, milliseconds: performance.now() - start });
    }
    board.currentTestId = undefined;
    const cost = ({ hits }: Planned): number =>
      Object.values(hits).reduce((sum, each) => sum + each, 0);
    const costs = new Map(plan.map((scenario) => [scenario, cost(scenario)]));
    // By hits and not by time, so that the same scenario catches a mutant in every run.
    plan.sort((a, b) => Number(costs.get(a)) - Number(costs.get(b)));
    writeFileSync(PLAN, JSON.stringify(plan));
    const tests = plan.map(({ id, name, milliseconds }) => ({
      id,
      name,
      status: 0,
      timeSpentMs: milliseconds,
    }));
    return { status: "complete", tests, mutantCoverage: board.mutantCoverage };
  }

  async mutantRun(options: {
    activeMutant: { id: string };
    testFilter?: string[];
  }): Promise<object> {
    const { activeMutant, testFilter } = options;
    this.plan ??= JSON.parse(readFileSync(PLAN, "utf8")) as Planned[];
    const chosen = this.plan.filter(({ id }) => testFilter?.includes(id) ?? true);
    Object.assign(board, { activeMutant: activeMutant.id, hitCount: 0, hitLimit: hitLimit() });
    let current: Planned | undefined;
    try {
      const run = this.bundle.load(activeMutant.id);
      for (current of chosen) {
        Object.assign(board, { hitCount: 0, hitLimit: hitLimit(current.hits[activeMutant.id]) });
        await run(current);
      }
      return { status: "survived", nrOfTests: chosen.length };
    } catch (error) {
      if (Number(board.hitCount) > Number(board.hitLimit)) return { status: "timeout" };
      if (!current || error instanceof TypeError)
        return { status: "error", errorMessage: String(error) };
      const nrOfTests = chosen.indexOf(current) + 1;
      return {
        status: "killed",
        killedBy: [current.id],
        failureMessage: String(error).slice(0, 200),
        nrOfTests,
      };
    }
  }
}

export const strykerPlugins = [
  { kind: "TestRunner", name: "scenarios", injectableClass: ScenarioRunner },
];
