import type { NetworkConfig } from "../../network/config.js";
import type { FullPacket, Span, Stall } from "../../network/conditions.js";
import { designOf, type Declarations, type RouterDesign } from "../declarations.js";

export type Protocol = 1 | 2;

/** What a stimulus is fitted to: one network of one design. */
export interface Target {
  readonly config: NetworkConfig;
  readonly declared: Declarations;
  /** Under protocol 1 it has no stalls, pauses or resets. */
  readonly design: RouterDesign;
  readonly protocol: Protocol;
}

export function targetOf(
  config: NetworkConfig,
  declared: Declarations = {},
  protocol: Protocol = 1,
): Target {
  const calm = protocol === 1 && { sinkStalls: false, sourcePauses: false, resets: false };
  return { config, declared, design: { ...designOf(config, declared), ...calm }, protocol };
}

/** Traffic as it would be given to a design that takes anything. */
export interface Script {
  /** Sorted by cycle. */
  readonly packets: readonly FullPacket[];
  /** In any order; they may overlap. */
  readonly stalls?: readonly Stall[];
  /** Sorted, and apart. */
  readonly resets?: readonly Span[];
  readonly linger?: number;
  /** The width at which its sequence numbers have been wrapped already, if they have. */
  readonly seqBits?: number;
  /** The flit, counted through all packets, whose payload is all zeros. The next is all ones. */
  readonly zeroAt?: number;
  /** Whether the third and fourth flits of each packet have the payload of the second. */
  readonly repeats?: boolean;
}

/** How many times longer than over one-cycle links a flit may take, with its share of headers. */
export function paceOf({ design }: Target): number {
  return (design.cyclesPerFlit ?? 1) * (1 + design.headerFlits);
}
