import { fieldsOf } from "../records.js";
import type { Judgement, Violation } from "../verdict.js";
import { isFlexible } from "../../network/config.js";
import { EVENT_KINDS, type TraceEvent } from "../../network/events.js";
import type { Golden } from "./golden.js";
import type { Scene } from "./scene.js";
import { describeEvent } from "./words.js";

/** NET-12: finds the first cycle in which a log and a golden trace have different events. */
export class ExactComparison {
  private difference: Violation | undefined;
  private logged: TraceEvent[] = [];
  private cycle = 0;

  constructor(
    private readonly scene: Pick<Scene, "config" | "logs">,
    readonly golden: Golden,
  ) {}

  add(event: TraceEvent): void {
    if (event.cycle > this.cycle) this.compareBefore((this.cycle = event.cycle));
    if (this.difference === undefined) this.logged.push(event);
  }

  /** Adds the comparison to a judgement at `rules`. The run stopped before cycle `end`. */
  finish(judgement: Judgement, end = Infinity): Judgement {
    this.compareBefore(end);
    const differences = this.difference ? [this.difference] : [];
    return {
      ...judgement,
      violations: [...judgement.violations, ...differences],
      violationCount: judgement.violationCount + differences.length,
      checked: [...judgement.checked, "NET-12"],
    };
  }

  /** The log has no more events before `end`. Those added since the last call share one cycle. */
  private compareBefore(end: number): void {
    const { golden } = this;
    while (this.difference === undefined) {
      const loggedCycle = this.logged.at(0)?.cycle ?? Infinity;
      const cycle = Math.min(loggedCycle, golden.nextCycle());
      if (cycle >= end) return;
      const expected = golden.nextCycle() === cycle ? golden.take() : [];
      this.compare(
        expected.filter(({ kind }) => this.scene.logs[kind]),
        loggedCycle === cycle ? this.logged.splice(0) : [],
      );
    }
  }

  private compare(expected: readonly TraceEvent[], actual: readonly TraceEvent[]): void {
    const inStep = (event: TraceEvent, at: number): boolean => isSame(event, actual[at]);
    if (expected.length === actual.length && expected.every(inStep)) return;
    const missing = without(expected, actual);
    const extra = without(actual, expected);
    const first = missing.at(0) ?? extra.at(0);
    if (first === undefined) return;
    const here = (events: readonly TraceEvent[]): string =>
      events
        .filter(({ node }) => node === first.node)
        .slice(0, 3)
        .map((event) => describeEvent(event, isFlexible(this.scene.config)))
        .join("; ") || "no such event in this cycle";
    this.difference = {
      rule: "NET-12",
      message: "the log first differs from the golden trace here",
      expected: here(missing),
      actual: here(extra),
      cycle: first.cycle,
      node: first.node,
      ...("port" in first && { port: first.port }),
      ...("packet" in first && { packet: first.packet }),
    };
  }
}

const FIELDS = new Map(EVENT_KINDS.map((kind) => [kind, fieldsOf(kind) as (keyof TraceEvent)[]]));

function fields({ kind }: TraceEvent): (keyof TraceEvent)[] {
  return FIELDS.get(kind) as (keyof TraceEvent)[];
}

function isSame(a: TraceEvent, b: TraceEvent): boolean {
  return a.kind === b.kind && fields(a).every((field) => a[field] === b[field]);
}

/** `events` less one for each of `others` that equals it. */
function without(events: readonly TraceEvent[], others: readonly TraceEvent[]): TraceEvent[] {
  const key = (event: TraceEvent): string => event.kind + fields(event).map((f) => event[f]);
  const counts = new Map<string, number>();
  for (const other of others.map(key)) counts.set(other, (counts.get(other) ?? 0) + 1);
  return events.filter((event) => {
    const name = key(event);
    const left = counts.get(name) ?? 0;
    counts.set(name, left - 1);
    return left <= 0;
  });
}
