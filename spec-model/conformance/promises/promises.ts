import type { FullPacket } from "../../network/conditions.js";
import type { OfferEvent, TraceEvent } from "../../network/events.js";
import { targetOf } from "../fitting/target.js";
import type { Judgement, Vector, Violation } from "../verdict.js";
import { FairnessWatch } from "./fairness.js";
import { FillingWatch } from "./filling.js";
import { OfferWatch } from "./offers.js";
import { RateWatch } from "./rate.js";
import type { OpenPacket, Watch, Watched } from "./watch.js";

/** A bench that knows flits by narrower payloads holds some back, which would count against the design. */
const FEWEST_BITS = 10;
const WIDER = `payloads of ${FEWEST_BITS} bits or more`;

/**
 * Holds a run to the promises of its design. A rate, fairness and filling take a stimulus made for
 * them, so each is judged only on a vector that cites its rule.
 */
export class Promises {
  private readonly watches: Watch[];
  private readonly open = new Map<number, OpenPacket>();
  private readonly violations: Violation[] = [];
  private readonly seesBuffers: boolean;
  private created = 0;
  private resets = 0;

  constructor(
    private readonly vector: Vector,
    events: Watched["events"],
  ) {
    const { stimulus, rules, design: declared } = vector;
    const target = targetOf(stimulus.parameters, declared, stimulus.conditions ? 2 : 1);
    const { cyclesPerFlit, fair, usesAllBuffers, steadyOffers } = target.design;
    const report = (violation: Violation): void => {
      if (!this.violations.some(({ rule }) => rule === violation.rule)) {
        this.violations.push(violation);
      }
    };
    const watched = { target, stimulus, events, open: this.open, report };
    const directed = [
      ...(cyclesPerFlit === undefined ? [] : [new RateWatch(watched)]),
      ...(fair ? [new FairnessWatch(watched)] : []),
      ...(usesAllBuffers ? [new FillingWatch(watched)] : []),
    ];
    const stalls = steadyOffers && (stimulus.conditions?.stalls.length ?? 0) > 0;
    const { payloadBits, headPayloadBits } = target.design;
    const isNarrow = Math.min(payloadBits, headPayloadBits) < FEWEST_BITS;
    this.watches = [
      ...directed
        .filter(({ rule }) => rules.includes(rule))
        .map((watch) => (isNarrow ? { rule: watch.rule, tried: false, needs: WIDER } : watch)),
      ...(stalls ? [new OfferWatch(watched)] : []),
    ];
    this.seesBuffers = events.includes("store") && events.includes("depart");
  }

  get isBroken(): boolean {
    return this.violations.length > 0;
  }

  /** Takes events, and offers among them, in cycle order. */
  add(event: TraceEvent | OfferEvent): void {
    if (this.watches.length === 0) return;
    this.advanceTo(event.cycle);
    for (const watch of this.watches) watch.see?.(event);
    const open = "flit" in event && this.open.get(event.packet);
    if (!open) return;
    if (event.kind === "deliver") {
      for (const watch of this.watches) watch.deliver?.(event, open);
      if (++open.delivered === open.packet.flits) this.open.delete(event.packet);
    }
    const [enters, leaves] = this.seesBuffers ? ["store", "depart"] : ["inject", "deliver"];
    open.held += Number(event.kind === enters) - Number(event.kind === leaves);
    open.peak = event.kind === "deliver" ? open.held : Math.max(open.peak, open.held);
  }

  /** Adds its findings to those of the rules. A run that breaks a rule says little of a promise. */
  join(rules: Judgement): Judgement {
    if (this.watches.length === 0) return rules;
    const isSound = rules.violationCount === 0;
    const broken = isSound ? this.violations : [];
    const tried = this.watches.filter(
      (watch) => watch.tried || broken.some(({ rule }) => rule === watch.rule),
    );
    const hidden = this.watches.flatMap((watch) =>
      isSound && watch.needs && !tried.includes(watch)
        ? [{ rule: watch.rule, needs: [watch.needs] }]
        : [],
    );
    return {
      ...rules,
      violations: [...broken, ...rules.violations],
      violationCount: rules.violationCount + broken.length,
      checked: [...rules.checked, ...tried.map(({ rule }) => rule)],
      notShown: [...rules.notShown, ...hidden],
    };
  }

  private advanceTo(now: number): void {
    const { records, conditions } = this.vector.stimulus;
    for (;;) {
      const packet = (records as readonly FullPacket[]).at(this.created);
      const reset = conditions?.resets.at(this.resets)?.cycle ?? Infinity;
      if (Math.min(reset, packet?.cycle ?? Infinity) > now) return;
      if (packet && packet.cycle < reset) {
        for (const watch of this.watches) watch.create?.(packet);
        this.open.set(packet.packet, { packet, delivered: 0, held: 0, peak: 0 });
        this.created++;
      } else {
        for (const watch of this.watches) watch.reset?.(reset);
        this.open.clear();
        this.resets++;
      }
    }
  }
}
