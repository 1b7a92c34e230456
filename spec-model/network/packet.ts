import { InputError, wholeNumber } from "../input-error.js";
import { LIMITS } from "../limits.js";
import type { Mesh } from "../rules/mesh.js";

/** A packet to offer to a network. */
export interface Packet {
  /** Its id, unique in a run. */
  readonly packet: number;
  /** The cycle in which it is created. */
  readonly cycle: number;
  readonly src: number;
  readonly dst: number;
  readonly flits: number;
  /** Packets of one flow share a source and a destination. */
  readonly flow: number;
  /** Its place in its flow. */
  readonly seq: number;
}

/** NET-3: the 32-bit payload of a flit. No two flits near each other have the same. */
export function payload(packet: number, flit: number): number {
  return Math.imul((packet << 10) + flit + 1, 0x9e3779b1) >>> 0;
}

/** Throws an InputError unless the packets fit the mesh and the limits, and have different ids. */
export function checkPackets(mesh: Mesh, packets: readonly Packet[]): void {
  const ids = new Set<number>();
  for (const { packet, cycle, src, dst, flits, flow, seq } of packets) {
    if (ids.has(packet)) throw new InputError(`two packets have the id ${packet}`);
    ids.add(wholeNumber("a packet's id", packet, 0, LIMITS.id));
    wholeNumber(`the cycle of packet ${packet}`, cycle, 0, LIMITS.cycle);
    wholeNumber(`the source of packet ${packet}`, src, 0, mesh.nodes - 1);
    wholeNumber(`the destination of packet ${packet}`, dst, 0, mesh.nodes - 1);
    wholeNumber(`the flits of packet ${packet}`, flits, 1, LIMITS.packetFlits);
    wholeNumber(`the flow of packet ${packet}`, flow, 0, LIMITS.id);
    wholeNumber(`the sequence number of packet ${packet}`, seq, 0, LIMITS.seq);
  }
}
