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

/** Throws an InputError unless the packet fits the mesh and the limits. */
export function checkPacket(mesh: Mesh, packet: Packet): void {
  const check = (what: string, value: number, least: number, most: number): void => {
    if (Number.isInteger(value) && value >= least && value <= most) return;
    wholeNumber(`the ${what} of packet ${packet.packet}`, value, least, most);
  };
  wholeNumber("a packet's id", packet.packet, 0, LIMITS.id);
  check("cycle", packet.cycle, 0, LIMITS.cycle);
  check("source", packet.src, 0, mesh.nodes - 1);
  check("destination", packet.dst, 0, mesh.nodes - 1);
  check("flits", packet.flits, 1, LIMITS.packetFlits);
  check("flow", packet.flow, 0, LIMITS.id);
  check("sequence number", packet.seq, 0, LIMITS.seq);
}

/** Checks each packet, and that their ids differ. */
export function checkPackets(mesh: Mesh, packets: readonly Packet[]): void {
  const ids = new Set<number>();
  for (const packet of packets) {
    checkPacket(mesh, packet);
    if (ids.has(packet.packet)) throw new InputError(`two packets have the id ${packet.packet}`);
    ids.add(packet.packet);
  }
}

/** The most flits that any of the packets has. */
export function longestOf(packets: readonly Packet[]): number {
  return packets.reduce((most, { flits }) => Math.max(most, flits), 0);
}
