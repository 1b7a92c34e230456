import { CALM, carriedPayload } from "../../network/conditions.js";
import type { DeliverEvent } from "../../network/events.js";
import { payload } from "../../network/packet.js";
import type { Breach } from "./findings.js";
import type { Trail } from "./journey.js";
import type { Scene } from "./scene.js";
import { flitName } from "./words.js";

/** Bits that a message lists. */
const LISTED = 8;

export function deliveredBits({ data, upper }: DeliverEvent): bigint {
  return (BigInt(`0x${upper ?? 0}`) << 32n) | BigInt(data);
}

export function sentBits({ conditions = CALM }: Scene, { journey, flit }: Trail): bigint {
  return BigInt(`0x${carriedPayload(journey.packet, flit, conditions)}`);
}

export function widthOf({ conditions = CALM }: Scene, { flit }: Trail): number {
  return flit === 0 ? conditions.headPayloadBits : conditions.payloadBits;
}

export function isIntact(scene: Scene, event: DeliverEvent, trail: Trail): boolean {
  const isPlain = event.upper === undefined && widthOf(scene, trail) === 32;
  if (!isPlain) return deliveredBits(event) === sentBits(scene, trail);
  const given = trail.journey.packet.payloads?.[trail.flit];
  const sent =
    given === undefined ? payload(trail.packet, trail.flit) : parseInt(given.slice(-8), 16);
  return event.data === sent;
}

/** The numbers of the bits in which two payloads differ, lowest first. */
export function differingBits(a: bigint, b: bigint): number[] {
  return [...(a ^ b).toString(2)].reverse().flatMap((digit, bit) => (digit === "1" ? [bit] : []));
}

/** NET-3, END-6: `seen` is not the flit's payload. */
export function corruption(scene: Scene, trail: Trail, seen: bigint, verb: string): Breach {
  const [sent, width] = [sentBits(scene, trail), widthOf(scene, trail)];
  const hex = (bits: bigint): string => bits.toString(16).padStart(Math.ceil(width / 4), "0");
  return {
    rule: width === 32 ? "NET-3" : "END-6",
    message: `${flitName(trail)} ${verb} with other data than its payload: ${bitList(differingBits(sent, seen))}`,
    expected: hex(sent),
    actual: hex(seen),
  };
}

export function bitList(bits: readonly number[]): string {
  if (bits.length === 1) return `bit ${bits[0]} differs`;
  const listed = bits.slice(0, LISTED);
  const last = bits.length > LISTED ? `${bits.length - LISTED} more` : listed.pop();
  return `bits ${listed.join(", ")} and ${last} differ`;
}
