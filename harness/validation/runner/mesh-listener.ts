import type { Bins } from "../../../spec-model/conformance/bins/bins.js";
import { MeshWatch } from "../../../spec-model/conformance/bins/mesh-watch.js";
import { MeshJudge } from "../../../spec-model/conformance/judging/judge.js";
import type { EndStatus, ResponseRecord } from "../../../spec-model/conformance/records.js";
import type { Judgement, Level, Vector } from "../../../spec-model/conformance/verdict.js";
import type { FullPacket } from "../../../spec-model/network/conditions.js";
import type { EventKind, OfferEvent, TraceEvent } from "../../../spec-model/network/events.js";
import type { ResponseSink } from "../programs/adapter.js";
import { traitsOf, type Observed } from "./traits.js";

/** Of a long run: the events held before its first violation, at most twice over, and after it. */
const BEFORE = 20_000;
const AFTER = 2000;

/** Judges a mesh's response as it is read. Of a long one it holds only what leads to a failure. */
export class MeshListener implements ResponseSink {
  records: TraceEvent[] = [];
  offers: OfferEvent[] = [];
  /** Whether `records` still starts with the run's first event. */
  hasStart = true;
  private judge: MeshJudge | undefined;
  private watch: MeshWatch | undefined;
  private sinceViolation = 0;
  private cycles = 0;
  private delivered = 0;
  private closestFlits = Infinity;
  private readonly sources: ReadonlyMap<number, number>;
  private readonly lastAt = new Map<number, { src: number | undefined; cycle: number }>();

  /** @param bins Counts what the log shows. */
  constructor(
    private readonly vector: Vector,
    private readonly levels: readonly Level[],
    private readonly isLong: boolean,
    private readonly bins?: Bins,
  ) {
    const packets = vector.stimulus.records as readonly FullPacket[];
    this.sources = new Map(isLong ? [] : packets.map(({ packet, src }) => [packet, src]));
  }

  begin(events: readonly EventKind[], logsOffers: boolean): void {
    this.judge = new MeshJudge(this.vector, events, this.levels, logsOffers);
    const kinds = logsOffers ? [...events, "offer"] : events;
    this.watch = this.bins && new MeshWatch(this.bins, this.vector, kinds);
  }

  record(record: ResponseRecord): void {
    const event = record as TraceEvent;
    this.judge?.add(event);
    this.watch?.add(event);
    this.cycles = event.cycle;
    if (event.kind === "deliver") this.count(event);
    if (this.holdsMore()) this.records.push(event);
  }

  offer(offer: OfferEvent): void {
    this.judge?.offer(offer);
    this.watch?.add(offer);
    if (this.holdsMore()) this.offers.push(offer);
  }

  /** One judgement for each level. */
  finish(status: EndStatus): Judgement[] {
    return this.judge?.finish(status) ?? [];
  }

  observed(): Observed {
    const { cycles, delivered, closestFlits } = this;
    return { ...traitsOf(this.vector.stimulus), cycles, delivered, closestFlits };
  }

  private count({ cycle, node, packet }: TraceEvent & { packet: number }): void {
    this.delivered++;
    const src = this.sources.get(packet);
    const last = this.lastAt.get(node);
    if (src !== undefined && src !== node && last?.src === src) {
      this.closestFlits = Math.min(this.closestFlits, cycle - last.cycle);
    }
    this.lastAt.set(node, { src, cycle });
  }

  private holdsMore(): boolean {
    if (!this.isLong) return true;
    if (this.judge?.isBroken) return this.sinceViolation++ < AFTER;
    if (this.records.length + this.offers.length >= 2 * BEFORE) {
      this.records = this.records.slice(-BEFORE);
      this.offers = [];
      this.hasStart = false;
    }
    return true;
  }
}
