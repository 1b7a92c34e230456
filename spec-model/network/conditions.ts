import { payload, type Packet } from "./packet.js";

/** A packet with what protocol 2 adds. Any packet is one, as each key may be left out. */
export interface FullPacket extends Packet {
  /** END-5: the class that its sender chose; 0 if left out. */
  readonly class?: number;
  /** END-2: for each flit, the idle cycles before it is offered. A head's are 0. */
  readonly pauses?: readonly number[];
  /** END-6: each flit's payload in hexadecimal, without leading zeros. If left out, NET-3's. */
  readonly payloads?: readonly string[];
}

/** So many cycles, from `cycle` on. */
export interface Span {
  readonly cycle: number;
  readonly cycles: number;
}

/** END-1: the sink of `node` takes no flit in these cycles. */
export interface Stall extends Span {
  readonly node: number;
}

/** What the endpoints do under protocol 2, beyond what each packet says. */
export interface Conditions {
  readonly payloadBits: number;
  readonly headPayloadBits: number;
  readonly classes: number;
  /** END-7: sequence numbers have this width, and wrap. */
  readonly seqBits: number;
  /** Sorted by `cycle`. Those of one node neither overlap nor touch. */
  readonly stalls: readonly Stall[];
  /** END-3: sorted, and apart. No packet is created in one. The count of cycles runs on. */
  readonly resets: readonly Span[];
  /** The cycles to run on after the last delivery or reset, so that a ghost flit may show. */
  readonly linger: number;
}

export type PayloadWidths = Pick<Conditions, "payloadBits" | "headPayloadBits">;

/** Protocol 2 with nothing out of the way. */
export const CALM: Conditions = {
  payloadBits: 32,
  headPayloadBits: 32,
  classes: 1,
  seqBits: 16,
  stalls: [],
  resets: [],
  linger: 16,
};

/** NET-3, END-6: a flit's payload in hexadecimal, without leading zeros. */
export function payloadOf(packet: FullPacket, flit: number): string {
  return packet.payloads?.[flit] ?? payload(packet.packet, flit).toString(16);
}

/** END-6: as much of a flit's payload as a data path of these widths carries. */
export function carriedPayload(packet: FullPacket, flit: number, widths: PayloadWidths): string {
  const bits = flit === 0 ? widths.headPayloadBits : widths.payloadBits;
  const hex = payloadOf(packet, flit);
  return 4 * hex.length <= bits ? hex : BigInt.asUintN(bits, BigInt(`0x${hex}`)).toString(16);
}

/** A payload as a `deliver` event gives it. */
export function splitPayload(hex: string): { data: number; upper?: string } {
  const data = parseInt(hex.slice(-8), 16);
  return hex.length > 8 ? { data, upper: hex.slice(0, -8) } : { data };
}
