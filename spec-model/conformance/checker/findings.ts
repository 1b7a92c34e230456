import type { Judgement, Violation } from "../verdict.js";
import type { TraceEvent } from "../../network/events.js";

/** A violation that does not yet say where it happened. */
export type Breach = Pick<Violation, "rule" | "message" | "expected" | "actual">;

/** Beyond these, only the first violation of each rule is kept. */
const KEPT = 100;

/** Violations as they are found. One packet breaks one rule at one router once. */
export class Findings {
  readonly violations: Violation[] = [];
  violationCount = 0;

  add(violation: Violation): void {
    const { rule, packet, node, record } = violation;
    const repeats = (other: Violation): boolean =>
      other.rule === rule &&
      other.packet === packet &&
      other.node === node &&
      other.record === record;
    if (this.violations.some(repeats)) return;
    const isNewRule = !this.violations.some((other) => other.rule === rule);
    if (this.violationCount++ < KEPT || isNewRule) this.violations.push(violation);
  }

  /** Adds the breach, if there is one, at the place and time of an event. */
  at(event: TraceEvent, breach: Breach | undefined): void {
    if (breach === undefined) return;
    this.add({
      ...breach,
      cycle: event.cycle,
      node: event.node,
      ...("port" in event && { port: event.port }),
      ...("packet" in event && { packet: event.packet }),
    });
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
