/** A flit as Noxim prints it: `(B2, 12->9 VC 0)`. It has no packet's id. */
export interface Label {
  readonly isTail: boolean;
  readonly flit: number;
  readonly src: number;
  readonly dst: number;
  readonly vc: number;
}

/** Where a flit was last seen, in which cycle, and on which line. */
interface Sighting {
  readonly place: string;
  readonly cycle: number;
  readonly line: number;
}

export const DELIVERED = "delivered";

export interface NoximPacket extends Pick<Label, "src" | "dst" | "vc"> {
  readonly id: number;
  readonly sightings: (Sighting | undefined)[];
  /** Known once its tail has entered, or its source has begun another. */
  flits: number | undefined;
  delivered: number;
}

/**
 * Tells which packet a flit belongs to. Packets of one source, destination and VC print alike, and
 * may pass each other on adaptive routes, so each flit is followed from place to place.
 */
export class NoximPackets {
  private count = 0;
  private readonly alike = new Map<string, Set<NoximPacket>>();
  private readonly sending = new Map<number, NoximPacket>();

  constructor(private readonly onPacket: (packet: NoximPacket) => void) {}

  /** The packet of a flit that enters at its source. */
  entering(label: Label): NoximPacket {
    const { src, dst, vc, flit } = label;
    let packet = this.sending.get(src);
    if (packet && !(packet.dst === dst && packet.vc === vc && flit >= packet.sightings.length)) {
      packet.flits = lengthOf(packet);
      packet = undefined;
    }
    if (!packet) {
      packet = { id: this.count++, src, dst, vc, sightings: [], flits: undefined, delivered: 0 };
      this.alike.set(keyOf(label), (this.alike.get(keyOf(label)) ?? new Set()).add(packet));
      this.sending.set(src, packet);
      this.onPacket(packet);
    }
    if (label.isTail) {
      packet.flits = flit + 1;
      this.sending.delete(src);
    }
    return packet;
  }

  /** The packet whose flit has been longest at `place`; failing that, any that still owes the flit. */
  at(place: string, label: Label): NoximPacket {
    let best: { packet: NoximPacket; rank: number } | undefined;
    for (const packet of this.alike.get(keyOf(label)) ?? []) {
      const seen = packet.sightings[label.flit];
      if (seen?.place === DELIVERED || label.flit >= (packet.flits ?? Infinity)) continue;
      const rank = seen?.place === place ? seen.line : Infinity;
      if (!best || rank < best.rank) best = { packet, rank };
    }
    return best?.packet ?? this.entering(label);
  }

  move(packet: NoximPacket, flit: number, sighting: Sighting): void {
    packet.sightings[flit] = sighting;
    if (sighting.place !== DELIVERED || ++packet.delivered !== packet.flits) return;
    const alike = this.alike.get(keyOf(packet));
    alike?.delete(packet);
    if (alike?.size === 0) this.alike.delete(keyOf(packet));
  }

  unfinished(): NoximPacket[] {
    return [...this.alike.values()].flatMap((packets) => [...packets]);
  }
}

/** A packet whose tail has not been seen has one flit more, at least. */
export function lengthOf(packet: NoximPacket): number {
  return packet.flits ?? packet.sightings.length + 1;
}

function keyOf({ src, dst, vc }: Pick<Label, "src" | "dst" | "vc">): string {
  return `${src} ${dst} ${vc}`;
}
