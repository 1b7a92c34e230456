import type { FullPacket, PayloadWidths } from "../../network/conditions.js";
import type { Random } from "../../traffic/random.js";

/** With fewer bits than this, a long vector could run out of different payloads. */
const WIDE_ENOUGH = 24;

/**
 * END-6: gives every flit a payload. Their low bits count through a permutation, so they repeat
 * only when the width runs out; the other bits are random.
 * @param zeroAt The flit, counted through all packets, that is all zeros. The next is all ones.
 */
export function withPayloads(
  packets: readonly FullPacket[],
  { payloadBits, headPayloadBits }: PayloadWidths,
  random: Random,
  zeroAt: number,
): FullPacket[] {
  const narrowest = Math.min(payloadBits, headPayloadBits);
  const counted = (bits: number): number =>
    Math.min(32, narrowest < WIDE_ENOUGH ? bits : narrowest);
  const stir = random.word();
  let turn = -zeroAt;
  return packets.map((packet) => {
    const payloads = Array.from({ length: packet.flits }, (_, flit) => {
      const bits = flit === 0 ? headPayloadBits : payloadBits;
      return word(turn++, counted(bits), bits, stir, random);
    });
    return { ...packet, payloads };
  });
}

export function repeating({ payloads = [], ...packet }: FullPacket): FullPacket {
  return {
    ...packet,
    payloads: payloads.map((own, flit) => (flit === 2 || flit === 3 ? payloads[1] : own)),
  };
}

function word(turn: number, counted: number, bits: number, stir: number, random: Random): string {
  if (turn === 0 || bits === 0) return "0";
  if (turn === 1) return ((1n << BigInt(bits)) - 1n).toString(16);
  const low = permuted(turn, counted, stir);
  if (counted === bits) return low.toString(16);
  let upper = 0n;
  for (let filled = counted; filled < bits; filled += 32) {
    upper = (upper << 32n) | BigInt(random.word());
  }
  return BigInt.asUintN(bits, (upper << BigInt(counted)) | BigInt(low)).toString(16);
}

/** One to one on numbers of so many bits. It takes 0 to all zeros, and 1 to all ones. */
function permuted(turn: number, bits: number, stir: number): number {
  const cut = (value: number): number => (value << (32 - bits)) >>> (32 - bits);
  const spread = (value: number): number =>
    cut(Math.imul(value, 2 * Math.imul(stir, value - 1) + 1));
  const fold = (value: number): number => value ^ (value >>> Math.ceil(bits / 2));
  return cut(-cut(fold(spread(fold(spread(turn))))));
}
