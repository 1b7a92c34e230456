import type { Packet } from "../network/packet.js";

/** A source of packets, asked for each cycle in turn. */
export interface Traffic {
  /** The first cycle from `cycle` on in which a packet may be created; Infinity if none will be. */
  nextCycle(cycle: number): number;
  create(cycle: number, offer: (packet: Packet) => void): void;
}

/** Offers the given packets. Those of one cycle keep the order of the list. */
export function listedTraffic(packets: readonly Packet[]): Traffic {
  const sorted = [...packets].sort((a, b) => a.cycle - b.cycle);
  let next = 0;
  return {
    nextCycle: (cycle) => (next < sorted.length ? Math.max(cycle, sorted[next].cycle) : Infinity),
    create(cycle, offer) {
      while (next < sorted.length && sorted[next].cycle <= cycle) offer(sorted[next++]);
    },
  };
}

/** Every packet that some traffic creates. */
export function allPackets(traffic: Traffic): Packet[] {
  const packets: Packet[] = [];
  for (let cycle = traffic.nextCycle(0); cycle < Infinity; cycle = traffic.nextCycle(cycle + 1)) {
    traffic.create(cycle, (packet) => packets.push(packet));
  }
  return packets;
}
