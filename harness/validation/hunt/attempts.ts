import type { Bins } from "../../../spec-model/conformance/bins/bins.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { entryOf } from "../../formats/vectors/formats.js";
import { NoResponse, type Adapter } from "../programs/adapter.js";
import type { Assessment } from "../runner/assess.js";
import type { VectorResult } from "../runner/result.js";
import { tryVector } from "../runner/trial.js";
import type { Caught } from "./result.js";

/** A stimulus of more flits than this is judged without holding its response. */
const LONG = 3000;

/** A run counts as hung, while one is shrunk, after this many times the slowest that has ended. */
const HUNG_AFTER = 10;
const LEAST_PATIENCE = 2000;

/** Puts vectors to an implementation, one call each. */
export class Attempts {
  /** Milliseconds. */
  private slowest = 0;

  constructor(
    private readonly adapter: Adapter,
    private readonly onBuild?: (what: string) => void,
  ) {}

  /**
   * Nothing if the vector passes. Rejects with the signal's reason if it is aborted.
   * @param isImpatient Whether to take a run for hung long before its time-out.
   */
  async attempt(
    vector: Vector,
    part: number,
    signal: AbortSignal,
    { bins, isImpatient = false }: { bins?: Bins; isImpatient?: boolean } = {},
  ): Promise<Caught | undefined> {
    const entry = { ...entryOf(vector), part };
    for (const build of this.adapter.plan?.([entry], this.onBuild) ?? []) await build();
    signal.throwIfAborted();
    const started = Date.now();
    const patience = Math.max(LEAST_PATIENCE, HUNG_AFTER * this.slowest);
    const late = isImpatient ? AbortSignal.timeout(patience) : undefined;
    const either = late ? AbortSignal.any([signal, late]) : signal;
    const flits = vector.stimulus.records.reduce((sum, r) => sum + ("flits" in r ? r.flits : 0), 0);
    let inBuild = false;
    const { assessment, response } = await tryVector(
      (stimulus, sink) =>
        this.adapter.answer(entry, stimulus, sink, either).catch((error: unknown) => {
          inBuild = error instanceof NoResponse && error.trouble.inBuild === true;
          if (signal.aborted || !late?.aborted) throw error;
          throw new NoResponse(`it gave no answer within ${patience / 1000} s`, { timedOut: true });
        }),
      vector,
      { levels: vector.levels.slice(0, 1), isLong: flits > LONG, bins },
    );
    if (assessment.outcome !== "time-out" && flits <= LONG) {
      this.slowest = Math.max(this.slowest, Date.now() - started);
    }
    if (assessment.outcome === "pass") return undefined;
    const { id, subject, parameters, count, catches } = entry;
    const result: VectorResult = { id, subject, parameters, count, catches, ...assessment };
    const rule = inBuild ? "build" : kindOf(assessment);
    const words = rule === "assertion" ? assessment.complaints?.[0].replace(/\d+/g, "") : "";
    return {
      vector,
      part,
      rule,
      sign: `${underlying(assessment) ?? rule} ${words}`,
      result,
      response,
    };
  }
}

/** END-4 heads any trouble after a reset. The rule beneath it is the one to keep, reset or none. */
function underlying({ levels }: Assessment): string | undefined {
  return levels[0]?.violations.find(({ rule }) => rule !== "END-4")?.rule;
}

function kindOf({ violation, complaints, outcome, message }: Assessment): string {
  if (violation) return violation.rule;
  if (complaints) return "assertion";
  if (outcome === "error") return "crash";
  return outcome === "time-out" || message?.includes("stopped answering")
    ? "hang"
    : "unknown-value";
}
