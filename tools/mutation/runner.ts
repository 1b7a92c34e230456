/*
 * Stryker's test runner. Cucumber would read the features anew for each mutant, and run them in
 * their own order. This one runs the same steps, the cheapest scenario first, until one fails.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Step } from "../../steps/support/step.js";
import type { World } from "../../steps/support/world.js";
import type { Runnable } from "../spec/scenarios.js";

/** In the sandbox. It outlasts this process, which Stryker starts anew for a mutant of a constant. */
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

/** Loads the sandbox's steps, and with them its mutated model. */
async function loadSteps(): Promise<(scenario: Runnable) => Promise<void>> {
  const load = (path: string): Promise<unknown> => import(pathToFileURL(resolve(path)).href);
  const { STEPS } = (await load("dist/steps/vocabulary.js")) as { STEPS: Step[] };
  const support = (await load("dist/steps/support/world.js")) as { World: typeof World };
  return async ({ steps }) => {
    const world = new support.World();
    for (const { text, table } of steps) {
      const [{ pattern, run }] = STEPS.filter((step) => step.pattern.regexp.test(text));
      await run(world, ...(pattern.match(text) ?? []), { raw: () => table } as never);
    }
  };
}

class ScenarioRunner {
  private plan?: Planned[];

  capabilities(): object {
    return { reloadEnvironment: false };
  }

  async dryRun(): Promise<object> {
    const { readRunnables } = await import("../spec/scenarios.js");
    const run = await loadSteps();
    const plan: Planned[] = [];
    for (const scenario of readRunnables(process.cwd()).filter(({ isSlow }) => !isSlow)) {
      const id = (board.currentTestId = `${plan.length}`);
      const start = performance.now();
      await run(scenario);
      const hits = board.mutantCoverage?.perTest[id] ?? {};
      plan.push({ ...scenario, id, hits, milliseconds: performance.now() - start });
    }
    board.currentTestId = undefined;
    const cost = ({ hits }: Planned): number => Object.values(hits).reduce((sum, each) => sum + each, 0);
    const costs = new Map(plan.map((scenario) => [scenario, cost(scenario)]));
    // By hits and not by time, so that the same scenario catches a mutant in every run.
    plan.sort((a, b) => Number(costs.get(a)) - Number(costs.get(b)));
    writeFileSync(PLAN, JSON.stringify(plan));
    const tests = plan.map(({ id, name, milliseconds }) => ({ id, name, status: 0, timeSpentMs: milliseconds }));
    return { status: "complete", tests, mutantCoverage: board.mutantCoverage };
  }

  async mutantRun(options: { activeMutant: { id: string }; testFilter?: string[] }): Promise<object> {
    const { activeMutant, testFilter } = options;
    this.plan ??= JSON.parse(readFileSync(PLAN, "utf8")) as Planned[];
    const chosen = this.plan.filter(({ id }) => testFilter?.includes(id) ?? true);
    Object.assign(board, { activeMutant: activeMutant.id, hitCount: 0, hitLimit: hitLimit() });
    let current: Planned | undefined;
    try {
      const run = await loadSteps();
      for (current of chosen) {
        Object.assign(board, { hitCount: 0, hitLimit: hitLimit(current.hits[activeMutant.id]) });
        await run(current);
      }
      return { status: "survived", nrOfTests: chosen.length };
    } catch (error) {
      if (Number(board.hitCount) > Number(board.hitLimit)) return { status: "timeout" };
      if (!current || error instanceof TypeError) return { status: "error", errorMessage: String(error) };
      const nrOfTests = chosen.indexOf(current) + 1;
      return { status: "killed", killedBy: [current.id], failureMessage: String(error).slice(0, 200), nrOfTests };
    }
  }
}

export const strykerPlugins = [{ kind: "TestRunner", name: "scenarios", injectableClass: ScenarioRunner }];
