import type { EventKind, OfferEvent, TraceEvent } from "../network/events.js";
import { judge } from "./judge.js";
import { Promises } from "./promises/promises.js";
import type { EndStatus } from "./records.js";
import type { Judgement, Level, Vector } from "./verdict.js";

/** Judges a mesh's run as it goes, by the rules and by the design's promises. */
export class RunJudge {
  readonly isBroken = false;
  private readonly records: TraceEvent[] = [];
  private readonly promises: Promises;

  constructor(
    private readonly vector: Vector,
    private readonly events: readonly EventKind[],
    private readonly levels: readonly Level[],
    logsOffers: boolean,
  ) {
    this.promises = new Promises(vector, logsOffers ? [...events, "offer"] : events);
  }

  add(event: TraceEvent): void {
    this.records.push(event);
    this.promises.add(event);
  }

  offer(offer: OfferEvent): void {
    this.promises.add(offer);
  }

  finish(status: EndStatus): Judgement[] {
    const response = {
      subject: "mesh" as const,
      events: this.events,
      status,
      records: this.records,
    };
    return this.levels.map((level) => this.promises.join(judge(this.vector, response, level)));
  }
}
