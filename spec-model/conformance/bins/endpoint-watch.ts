import type { FullPacket, Span } from "../../network/conditions.js";
import type { DeliverEvent, InjectEvent, OfferEvent } from "../../network/events.js";
import type { Bins } from "./bins.js";
import * as places from "./places.js";

/** Counts where in their packets stalls, pauses and resets fall. */
export class EndpointWatch {
  private resetsPassed = 0;
  private inFlight = 0;
  private partlySent = 0;
  /** For each sink: the cycles for which it has refused the flit on offer. */
  private readonly refusals = new Map<number, number>();

  constructor(
    private readonly bins: Bins,
    private readonly resets: readonly Span[],
  ) {}

  /** Whether a reset has come since the last event. */
  passesReset(cycle: number): boolean {
    const before = this.resetsPassed;
    while ((this.resets.at(this.resetsPassed)?.cycle ?? Infinity) <= cycle) this.resetsPassed++;
    if (this.resetsPassed === before) return false;
    if (this.inFlight > 0) this.bins.hit(places.reset(false));
    if (this.partlySent > 0) this.bins.hit(places.reset(true));
    this.inFlight = this.partlySent = 0;
    this.refusals.clear();
    return true;
  }

  add({ kind, node, flit }: InjectEvent | DeliverEvent | OfferEvent, packet: FullPacket): void {
    const refused = this.refusals.get(node) ?? 0;
    const place = places.placeOf(flit, packet.flits);
    if (kind === "offer") {
      this.refusals.set(node, refused + 1);
    } else if (kind === "inject") {
      this.inFlight++;
      this.partlySent += Number(place === "head") - Number(place === "tail");
      if (packet.pauses?.[flit]) this.bins.hit(places.unsteady("pause", place));
    } else {
      this.inFlight--;
      if (refused === 0) return;
      this.bins.hit(places.unsteady(refused > 1 ? "longer stall" : "stall of one cycle", place));
      this.refusals.delete(node);
    }
  }
}
