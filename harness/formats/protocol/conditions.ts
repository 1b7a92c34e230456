import { z } from "zod";
import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { LIMITS } from "../../../spec-model/limits.js";
import {
  carriedPayload,
  type Conditions,
  type FullPacket,
  type Span,
} from "../../../spec-model/network/conditions.js";
import type { Mesh } from "../../../spec-model/rules/mesh.js";
import { WORD_LIMIT } from "./rows.js";

export const word = z.int().min(0).max(WORD_LIMIT);
const cycles = z.int().min(0).max(LIMITS.cycle);
const bits = z.int().min(0).max(LIMITS.payloadBits);
const span = { cycle: cycles, cycles: cycles.min(1) };

/** The shape of `Conditions`. `checkConditions` holds them to a mesh. */
export const conditionsSchema = z.object({
  payloadBits: bits,
  headPayloadBits: bits,
  classes: z.int().min(1).max(LIMITS.vcs),
  seqBits: z.int().min(1).max(31),
  stalls: z.array(z.object({ node: word, ...span })),
  resets: z.array(z.object(span)),
  linger: cycles,
}) satisfies z.ZodType<Conditions>;

export const payloadSchema = z
  .string()
  .regex(/^(?:0|[1-9a-f][0-9a-f]{0,255})$/, "must be lower-case hexadecimal without leading zeros");

/** The shape of a `FullPacket`. `checkFullPacket` holds it to its conditions. */
export const fullPacketSchema = z.object({
  packet: word,
  cycle: word,
  src: word,
  dst: word,
  flits: word,
  flow: word,
  seq: word,
  class: word.optional(),
  pauses: z.array(cycles).optional(),
  payloads: z.array(payloadSchema).optional(),
}) satisfies z.ZodType<FullPacket>;

/** A stimulus leaves nothing to a default or a formula. */
export function spelledOut<Given extends FullPacket>(
  packet: Given,
  conditions: Conditions,
): Given & Required<FullPacket> {
  const flits = Array.from({ length: packet.flits }, (_, flit) => flit);
  return {
    ...packet,
    class: packet.class ?? 0,
    pauses: packet.pauses ?? flits.map(() => 0),
    payloads: flits.map((flit) => carriedPayload(packet, flit, conditions)),
  };
}

/** Throws unless each stall is at a node of the mesh, and the spans are sorted and apart. */
export function checkConditions(mesh: Mesh, { stalls, resets }: Conditions): void {
  const latest = new Map<number, Span>();
  stalls.forEach((stall, at) => {
    wholeNumber("a stall's node", stall.node, 0, mesh.nodes - 1);
    if (stall.cycle < (stalls[at - 1]?.cycle ?? 0)) {
      throw new InputError(`the stall in cycle ${stall.cycle} is out of order; sort them by cycle`);
    }
    demandApart(`stalls of node ${stall.node}`, latest.get(stall.node), stall);
    latest.set(stall.node, stall);
  });
  resets.forEach((reset, at) => demandApart("resets", resets[at - 1], reset));
}

function demandApart(what: string, before: Span | undefined, { cycle }: Span): void {
  if (!before || before.cycle + before.cycles < cycle) return;
  throw new InputError(
    `the ${what} in cycles ${before.cycle} and ${cycle} must be in order, with a cycle between them`,
  );
}

/** Throws unless the packet's class, pauses and payloads fit it and the conditions. */
export function checkFullPacket(conditions: Conditions, packet: FullPacket): void {
  const { pauses, payloads, flits } = packet;
  const fail = (reason: string): never => {
    throw new InputError(`packet ${packet.packet} ${reason}`);
  };
  if ((packet.class ?? 0) >= conditions.classes) {
    fail(`has class ${packet.class}, but the last class is ${conditions.classes - 1}`);
  }
  if ((pauses?.length ?? flits) !== flits || (payloads?.length ?? flits) !== flits) {
    fail(`needs a pause and a payload for each of its flits, which number ${flits}`);
  }
  if (pauses?.[0]) fail("pauses before its head; give it a later cycle");
  payloads?.forEach((payload, flit) => {
    const width = flit === 0 ? conditions.headPayloadBits : conditions.payloadBits;
    if (bitsIn(payload) > width) fail(`has more than ${width} bits in the payload of flit ${flit}`);
  });
}

function bitsIn(hex: string): number {
  return 4 * (hex.length - 1) + 32 - Math.clz32(parseInt(hex[0], 16));
}
