import type { Trail } from "./journey.js";

const NONE: readonly Trail[] = [];

/** The flits in a queue, or on one VC of a link, in the order in which they must come out. */
export class Lane {
  readonly flits: Trail[] = [];
  /** The cycle in which a flit last came out. */
  takenIn = 0;

  /** Takes a flit out, and all that it has gone past. Returns those. */
  take(trail: Trail, cycle: number): readonly Trail[] {
    this.takenIn = cycle;
    if (this.flits[0] !== trail)
      return this.flits.splice(0, this.flits.indexOf(trail) + 1).slice(0, -1);
    this.flits.shift();
    return NONE;
  }

  /** Takes a flit out, whatever its place. */
  remove(trail: Trail): void {
    const at = this.flits.indexOf(trail);
    if (at >= 0) this.flits.splice(at, 1);
  }
}

/** Lanes by `channelOf`, made as they are needed. */
export class Lanes extends Map<number, Lane> {
  at(channel: number): Lane {
    let lane = this.get(channel);
    if (lane === undefined) this.set(channel, (lane = new Lane()));
    return lane;
  }
}
