import type { Parameters } from "../../../spec-model/conformance/fitting/sizes.js";
import { smallerBlocks } from "../../../spec-model/conformance/hunt/smaller-blocks.js";
import {
  cutAfter,
  SCRIPT_SHRINKERS,
  smallerMeshes,
  type Shrinker,
} from "../../../spec-model/conformance/hunt/smaller-meshes.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { breathe } from "../../io/output/clean-up.js";
import type { Attempts } from "./attempts.js";
import type { Caught } from "./result.js";
import { untilAborted } from "./until-aborted.js";

/**
 * What shrinking may spend, in flits simulated. It is not a time, so that the result is the same on
 * every machine. Starting a run, and waiting for one that hangs, have their own prices.
 */
const BUDGET = 200_000;
const START_COST = 200;
const HANG_COST = 5000;

/** Tries in a row that may fail before the next way of shrinking has its turn. */
const PATIENCE = 120;

/** Cuts a failure down while it stays the same failure. */
export class Shrinking {
  private spent = 0;

  constructor(
    public best: Caught,
    private readonly attempts: Attempts,
    private readonly jobs: number,
    private readonly signal: AbortSignal,
    private readonly onSmaller: () => void,
  ) {}

  /** Whether it still fails in the same way; it does if there was no time to see. */
  async repeats(): Promise<boolean> {
    const again = await untilAborted(this.attempt(this.best.vector), this.signal);
    return this.signal.aborted || again?.sign === this.best.sign;
  }

  /** Returns whether it came to an end by itself. */
  async run(allowed: Parameters): Promise<boolean> {
    if (this.best.vector.stimulus.subject !== "mesh") {
      await this.settle([smallerBlocks]);
    } else {
      const atFailure: Shrinker = (vector) =>
        cutAfter(vector, this.best.result.violation?.cycle ?? Infinity);
      await this.settle([atFailure, ...SCRIPT_SHRINKERS]);
      const moved = await this.firstOf(smallerMeshes(this.best.vector, allowed), 1);
      if (moved !== undefined) await this.settle(SCRIPT_SHRINKERS);
    }
    return this.canGoOn;
  }

  private get canGoOn(): boolean {
    return this.spent < BUDGET && !this.signal.aborted;
  }

  /** Uses each shrinker for as long as it gains, until none does. */
  private async settle(shrinkers: readonly Shrinker[]): Promise<void> {
    for (let before: Caught | undefined; before !== this.best && this.canGoOn;) {
      before = this.best;
      for (const shrinker of shrinkers) {
        // After a gain the earlier tries would mostly fail again, so it goes on from where it was.
        for (let from: number | undefined = 0; from !== undefined;) {
          from = await this.firstOf(shrinker(this.best.vector), this.jobs, from);
        }
      }
    }
  }

  /** Takes the first vector that fails in the same way, and returns its place among them. */
  private async firstOf(
    vectors: Iterable<Vector>,
    jobs: number,
    from = 0,
  ): Promise<number | undefined> {
    const coming = vectors[Symbol.iterator]();
    for (let skipped = 0; skipped < from; skipped++) coming.next();
    for (let at = from; at < from + PATIENCE && this.canGoOn;) {
      await breathe();
      const batch = Array.from(
        { length: jobs },
        () => coming.next().value as Vector | undefined,
      ).filter((vector) => vector !== undefined);
      const tried = Promise.all(batch.map((vector) => this.attempt(vector)));
      const results = (await untilAborted(tried, this.signal)) ?? [];
      // Tries are paid for one at a time, so the budget ends at the same one whatever `jobs` is.
      for (const [turn, caught] of results.entries()) {
        if (at >= from + PATIENCE || !this.canGoOn) return undefined;
        this.spent += costOf(batch[turn], caught);
        if (caught?.sign === this.best.sign) {
          this.best = caught;
          this.onSmaller();
          return at;
        }
        at++;
      }
      if (results.length < jobs) break;
    }
    return undefined;
  }

  private attempt(vector: Vector): Promise<Caught | undefined> {
    const isImpatient = this.best.result.outcome === "time-out";
    return this.attempts.attempt(vector, this.best.part, this.signal, { isImpatient });
  }
}

function costOf({ stimulus }: Vector, caught: Caught | undefined): number {
  const flits = stimulus.records.reduce((sum, each) => sum + ("flits" in each ? each.flits : 1), 0);
  return START_COST + flits + (caught?.result.outcome === "time-out" ? HANG_COST : 0);
}
