import type { OfferEvent, TraceEvent } from "../../network/events.js";
import type { Watch, Watched } from "./watch.js";

/** PROMISE-4: a flit that a sink refuses is offered to it again, or delivered, in the next cycle. */
export class OfferWatch implements Watch {
  readonly rule = "PROMISE-4";
  readonly needs: string | undefined;
  tried = false;
  private readonly standing = new Map<number, OfferEvent>();

  constructor(private readonly watched: Watched) {
    this.needs = watched.events.includes("offer") ? undefined : "offer";
  }

  see(event: TraceEvent | OfferEvent): void {
    if (event.kind !== "offer" && event.kind !== "deliver") return;
    const last = this.standing.get(event.node);
    this.standing.delete(event.node);
    if (event.kind === "offer") this.standing.set(event.node, event);
    if (last === undefined) return;
    this.tried = true;
    if (event.cycle > last.cycle + 1) this.breach(last, "nothing is on offer");
    else if (event.packet !== last.packet || event.flit !== last.flit) {
      this.breach(last, `packet ${event.packet} flit ${event.flit} takes its place`);
    }
  }

  reset(cycle: number): void {
    for (const last of this.standing.values()) {
      if (last.cycle + 1 < cycle) this.breach(last, "nothing is on offer");
    }
    this.standing.clear();
  }

  private breach({ cycle, node, packet, flit }: OfferEvent, actual: string): void {
    this.watched.report({
      rule: this.rule,
      message: `packet ${packet} flit ${flit} is withdrawn before its sink has taken it`,
      expected: `it stays on offer in cycle ${cycle + 1}`,
      actual,
      cycle: cycle + 1,
      node,
      packet,
    });
  }
}
