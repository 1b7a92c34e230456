import type { LogRecord, Response } from "../../../spec-model/conformance/records.js";
import type { Vector } from "../../../spec-model/conformance/verdict.js";
import { failedLevel, type Report, type VectorResult } from "../runner/result.js";
import type { Trace } from "../../viewer/trace.js";
import { findingsOf } from "./findings.js";

/** Traces held for each broken rule, and the records that a page may hold in all: about 5 MB. */
const EACH_RULE = 4;
const PAGE_RECORDS = 200_000;

/** A failing mesh's log as the viewer takes it, if a page can hold it. */
export function traceOf(
  result: VectorResult,
  { stimulus }: Vector,
  response: Response,
): Trace | undefined {
  const failed = failedLevel(result.levels);
  if (result.subject !== "mesh" || !failed || response.records.length > PAGE_RECORDS)
    return undefined;
  return {
    title: result.id,
    parameters: result.parameters,
    events: response.events,
    records: [...stimulus.records, ...response.records] as LogRecord[],
    ...(stimulus.conditions && { conditions: stimulus.conditions }),
    violations: failed.violations,
    violationCount: failed.violationCount,
  };
}

/** Holds the logs of a few failing meshes while `validate` runs, for the report's viewer. */
export class FailingTraces {
  private readonly byRule = new Map<string, { count: number; trace: Trace }[]>();

  /** Pass it as `onResponse`. */
  readonly add = (result: VectorResult, vector: Vector, response: Response): void => {
    const { count, violation } = result;
    const trace = traceOf(result, vector, response);
    if (!trace || !violation) return;
    const key = `${result.outcome} ${violation.rule}`;
    const held = [...(this.byRule.get(key) ?? []), { count, trace }];
    held.sort((a, b) => a.count - b.count || (a.trace.title < b.trace.title ? -1 : 1));
    this.byRule.set(key, held.slice(0, EACH_RULE));
  };

  /** As many as fit a page, by id: each finding's first, then each one's second, and so on. */
  forPage(report: Report): Map<string, Trace> {
    const lists = findingsOf(report).map(({ outcome, rule }) =>
      this.byRule.get(`${outcome} ${rule}`),
    );
    const chosen = new Map<string, Trace>();
    let room = PAGE_RECORDS;
    for (let turn = 0; turn < EACH_RULE; turn++) {
      for (const trace of lists.map((list) => list?.at(turn)?.trace)) {
        if (!trace || trace.records.length > room) continue;
        room -= trace.records.length;
        chosen.set(trace.title, trace);
      }
    }
    return chosen;
  }
}
