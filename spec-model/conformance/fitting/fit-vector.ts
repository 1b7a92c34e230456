import { isDeepEqual } from "../../equal.js";
import { CALM, type Conditions, type FullPacket } from "../../network/conditions.js";
import { drive } from "../../network/drive.js";
import { randomFor } from "../../traffic/named-random.js";
import type { Stimulus } from "../records.js";
import type { Vector } from "../verdict.js";
import { fitScript } from "./fit-script.js";
import { repeating, withPayloads } from "./payloads.js";
import { paceOf, type Script, type Target } from "./target.js";

/** A router may be this many times slower than the reference, and then some, and still drain. */
export const SLOWDOWN = 12;
export const SPARE_CYCLES = 1000;

/**
 * The stimulus that puts a script to a design. It is the same on every run.
 * @param name Seeds the payloads.
 */
export function stimulusFor(script: Script, target: Target, name: string): Stimulus {
  return stimulusOf(fitScript(script, target), target, name);
}

function stimulusOf(fitted: Script, target: Target, name: string): Stimulus {
  if (target.protocol === 1) return stimulusAsIs(fitted, target);
  const random = randomFor(name);
  const flits = fitted.packets.reduce((sum, packet) => sum + packet.flits, 0);
  const zeroAt = fitted.zeroAt ?? random.below(flits - 1);
  const packets = withPayloads(fitted.packets, target.design, random, zeroAt);
  return stimulusAsIs(
    { ...fitted, packets: fitted.repeats ? packets.map(repeating) : packets },
    target,
  );
}

/** For a script that fits the design already, and has its payloads. */
export function stimulusAsIs(fitted: Script, target: Target): Stimulus {
  const conditions = conditionsOf(fitted, target);
  return {
    subject: "mesh",
    parameters: target.config,
    budget: budgetFor(fitted.packets, conditions, target),
    records: fitted.packets.map((packet) => ({ kind: "packet", ...packet })),
    ...(conditions && { conditions }),
  };
}

/** NET-10, PROMISE-1: by the time that the reference network takes. */
function budgetFor(
  packets: readonly FullPacket[],
  conditions: Conditions | undefined,
  target: Target,
): number {
  const { cycles } = drive(target.config, packets, {
    conditions: conditions && { ...conditions, linger: 0 },
  });
  return paced(SLOWDOWN * cycles + SPARE_CYCLES, target);
}

function paced(budget: number, target: Target): number {
  return Math.min(budget * paceOf(target), 2 ** 31 - 1);
}

function conditionsOf(script: Script, { design, protocol }: Target): Conditions | undefined {
  if (protocol === 1) return undefined;
  const { stalls = [], resets = [], linger = CALM.linger } = script;
  const { payloadBits, headPayloadBits, classes, seqBits } = design;
  return { payloadBits, headPayloadBits, classes, seqBits, stalls, resets, linger };
}

/** What a stored stimulus asks of its endpoints. */
export function scriptOf({ records, conditions }: Stimulus): Script {
  const { stalls = [], resets = [], linger, classes = 1, seqBits } = conditions ?? {};
  const packets = (records as readonly FullPacket[]).map((packet) =>
    classes > 1 ? { class: 0, ...packet } : packet,
  );
  return { packets, stalls, resets, linger, seqBits };
}

/**
 * DESIGN-12: a mesh's vector as this design is given it, under the same id. If that takes any change
 * to its network or its traffic, it loses its golden trace and binds at `rules` only.
 */
export function fitVector(vector: Vector, target: Target): Vector {
  const { stimulus } = vector;
  const design = Object.keys(target.declared).length > 0 ? { design: target.declared } : {};
  const script = scriptOf(stimulus);
  const fitted = fitScript(script, target);
  const conditions = conditionsOf(fitted, target);
  const had = stimulus.conditions ?? CALM;
  const half = 2 ** (Math.min(had.seqBits, target.design.seqBits) - 1);
  const wraps = script.packets.some(({ seq }) => seq >= half);
  const isAsStored =
    isDeepEqual(target.config, stimulus.parameters) &&
    isDeepEqual({ ...(conditions ?? CALM), ...(!wraps && { seqBits: had.seqBits }) }, had) &&
    fitted.packets.length === script.packets.length &&
    fitted.packets.every((packet, at) => isDeepEqual(packet, script.packets[at]));
  if (isAsStored) {
    const budget = paced(stimulus.budget, target);
    const given = { ...stimulus, budget, ...(conditions && { conditions }) };
    return { ...vector, ...design, stimulus: given };
  }
  const refitted = stimulusOf(fitted, target, vector.id);
  return { ...vector, ...design, levels: ["rules"], stimulus: refitted, golden: [] };
}
