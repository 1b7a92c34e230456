import {
  checkDeclarations,
  DECLARATION_KEYS,
  DECLARATIONS,
  refusalOf,
  type Declarations,
} from "../../../spec-model/conformance/declarations.js";
import { greatest } from "../../../spec-model/conformance/fitting/sizes.js";
import { targetOf, type Target } from "../../../spec-model/conformance/fitting/target.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { NetworkConfig } from "../../../spec-model/network/config.js";
import { declaredFor, type Claims, type Part } from "./claims.js";

/** Refuses declarations that contradict each other, the protocol or their part. */
export function checkDesigns(claims: Claims): void {
  for (const part of claims.implements) {
    if (part.design && !part.subjects.includes("mesh")) {
      throw new InputError(`"design" describes a mesh, and a part that has it claims none`);
    }
    const declared = checkDeclarations(declaredFor(claims, part));
    const early = DECLARATION_KEYS.find(
      (key) => DECLARATIONS[key].needsProtocol2 && declared[key] !== undefined,
    );
    if (early && claims.protocol !== 2) throw new InputError(`${early} needs "protocol": 2`);
  }
}

/** What a part's vectors on one network are fitted to. DESIGN-11 may refuse it. */
export function targetFor(claims: Claims, part: Part, config: NetworkConfig): Target {
  const declared = withPacketLimit(declaredFor(claims, part), part);
  const refusal = refusalOf(config, declared);
  if (refusal === undefined) return targetOf(config, declared, claims.protocol);
  const key = config.routing === "xy" ? "router" : "routing";
  const isImplied = part.parameters?.[key] === undefined;
  const advice = isImplied ? `. Say which "${key}" it is, under "parameters"` : "";
  throw new InputError(refusal + advice);
}

/** The parameter `packetFlits` limits a packet as `longestPacket` does. */
function withPacketLimit(declared: Declarations, { parameters }: Part): Declarations {
  const most = greatest(parameters?.packetFlits) ?? Infinity;
  return most < (declared.longestPacket ?? Infinity) && most > 0
    ? { ...declared, longestPacket: most }
    : declared;
}
