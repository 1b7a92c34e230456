import type { Judgement, Violation } from "../verdict.js";
import type { TraceEvent } from "../../network/events.js";

/** A violation that does not yet say where it happened. */
export type Breach = Pick<Violation, "rule" | "message" | "expected" | "actual">;

/** A place in the list of violations. Hindsight may put a cause where its first symptom was. */
export interface Finding {
  violation: Violation;
}

/** Beyond these, only the first violation of each rule is kept. */
const KEPT = 100;

/** Violations as they are found. One packet breaks one rule at one router once. */
export class Findings {
  violationCount = 0;
  private kept: Finding[] = [];

  get violations(): Violation[] {
    return this.kept.map(({ violation }) => violation);
  }

  /** Returns nothing if it repeats another. */
  add(violation: Violation): Finding | undefined {
    const { rule, packet, node, record } = violation;
    const repeats = ({ violation: other }: Finding): boolean =>
      other.rule === rule &&
      other.packet === packet &&
      other.node === node &&
      other.record === record;
    if (this.kept.some(repeats)) return undefined;
    const finding = { violation };
    const isNewRule = !this.kept.some((other) => other.violation.rule === rule);
    if (this.violationCount++ < KEPT || isNewRule) this.kept.push(finding);
    return finding;
  }

  /** Adds a violation ahead of all the others. */
  lead(violation: Violation): void {
    this.kept.unshift({ violation });
    this.violationCount++;
  }

  /** Adds the breach, if there is one, at the place and time of an event. */
  at(event: TraceEvent, breach: Breach | undefined): Finding | undefined {
    return breach && this.add(placed(event, breach));
  }

  /** Adds a breach that is only a symptom if `missed`, the flit that it looked for, has gone. */
  doubt(event: TraceEvent, breach: Breach, missed: { doubts: Finding[] | undefined }): void {
    const finding = this.at(event, breach);
    missed.doubts ??= [];
    if (finding) missed.doubts.push(finding);
  }

  /** Puts a cause in the place of its first symptom, and drops the others. */
  explain(symptoms: readonly Finding[], cause: Violation): void {
    const first = this.kept.find((finding) => symptoms.includes(finding));
    this.violationCount -= symptoms.length - (first ? 1 : 0);
    if (first === undefined) return void this.add(cause);
    first.violation = cause;
    this.kept = this.kept.filter((finding) => finding === first || !symptoms.includes(finding));
  }

  /** A rule that is found broken has been shown, whatever the log lacks. */
  judgement({ checked, notShown }: Pick<Judgement, "checked" | "notShown">): Judgement {
    const { violations, violationCount } = this;
    const shown = new Set([...checked, ...violations.map(({ rule }) => rule)]);
    return {
      violations,
      violationCount,
      checked: [...shown],
      notShown: notShown.filter(({ rule }) => !shown.has(rule)),
    };
  }
}

/** The breach, at the place and time of an event. */
export function placed(event: TraceEvent, breach: Breach): Violation {
  return {
    ...breach,
    cycle: event.cycle,
    node: event.node,
    ...("port" in event && { port: event.port }),
    ...("packet" in event && { packet: event.packet }),
  };
}
