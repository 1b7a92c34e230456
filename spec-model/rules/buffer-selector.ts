import { lowest } from "./bits.js";
import type { Policy, PolicyState } from "./policies.js";
import { NONE, portIndex } from "./ports.js";
import { buffersByNextHop, type Restrictions } from "./restrictions.js";

/** Free slots that a head needs in `buffer`, having arrived by `port` with so many flits. */
export type Admission = (buffer: number, port: number, flits: number) => number;

/** SELECT-13: one slot in its port's own buffer; room for the whole packet in any other. */
export const wholePacketElsewhere: Admission = (buffer, port, flits) =>
  buffer === port ? 1 : flits;

export interface SelectorRules {
  readonly policy: Policy;
  readonly restrictions: Restrictions;
  readonly admission: Admission;
}

/** The slots of each flexible router of a mesh, and the choice of a buffer for each head. */
export class BufferSelector implements PolicyState {
  /** By `portIndex`: flits in the buffer, counting one that is leaving. */
  readonly occupancy: Uint16Array;
  readonly pointer: Uint8Array;
  /** For each router: the set of buffers that wait for a packet's tail (SELECT-12). */
  readonly closed: Uint8Array;
  /** For each next hop: the set of buffers that may hold it. */
  readonly allowed: Uint8Array;

  constructor(
    routers: number,
    readonly depth: number,
    readonly rules: SelectorRules,
  ) {
    this.occupancy = new Uint16Array(portIndex(routers, 0));
    this.pointer = new Uint8Array(portIndex(routers, 0));
    this.closed = new Uint8Array(routers);
    this.allowed = buffersByNextHop(rules.restrictions);
  }

  freeSlots(router: number, buffer: number): number {
    return this.depth - this.occupancy[portIndex(router, buffer)];
  }

  /** The set of buffers that are allowed (RESTRICT-2), open (SELECT-12) and have room (SELECT-10). */
  eligible(router: number, port: number, nextHop: number, flits: number): number {
    let eligible = this.allowed[nextHop] & ~this.closed[router];
    for (let rest = eligible; rest !== 0; rest &= rest - 1) {
      const buffer = lowest(rest);
      const needed = this.rules.admission(buffer, port, flits);
      if (this.freeSlots(router, buffer) < needed) eligible ^= 1 << buffer;
    }
    return eligible;
  }

  /** The buffer for a head. SELECT-11: NONE, a blocking, only when the policy can use none. */
  select(router: number, port: number, nextHop: number, flits: number): number {
    const eligible = this.eligible(router, port, nextHop, flits);
    return eligible === 0 ? NONE : this.rules.policy(eligible, port, this, portIndex(router, 0));
  }

  /** Takes a slot at once (SELECT-10). Any flit but a tail leaves the buffer closed (SELECT-12). */
  admit(router: number, buffer: number, tail: boolean): void {
    this.occupancy[portIndex(router, buffer)]++;
    if (tail) this.closed[router] &= ~(1 << buffer);
    else this.closed[router] |= 1 << buffer;
  }

  free(router: number, buffer: number): void {
    this.occupancy[portIndex(router, buffer)]--;
  }
}
