import { insertInOrder, type Insertion } from "../rules/reorder.js";
import { ROUTINGS, type Routing } from "../rules/routing.js";
import { OrderAwareAllocator } from "../rules/order-aware-allocator.js";
import { SwitchAllocator } from "../rules/switch-allocator.js";
import { hasOrderAwareAllocator, hasOrderAwareBuffer, type VcConfig } from "./config.js";

/** Delays in cycles, each at least 1. */
export interface VcTiming {
  /** From injection to the write in the local buffer. */
  readonly injection: number;
  /** From a switch win to the write in the next buffer, or to delivery. */
  readonly traversal: number;
  /** From a switch win until the freed slot's credit is usable upstream. */
  readonly credit: number;
  /** From a delivery until its credit is usable at the local output. */
  readonly sinkCredit: number;
}

/** VC-1, VC-2. */
export const VC_TIMING: VcTiming = { injection: 2, traversal: 3, credit: 2, sinkCredit: 2 };

/** The rules that a VC router is built from. */
export interface VcRules {
  readonly routing: Routing;
  /** Without one, a VC is first in, first out. */
  readonly insertion: Insertion | undefined;
  readonly switchAllocator: (routers: number) => SwitchAllocator;
  readonly timing: VcTiming;
}

export function vcRulesFor(config: VcConfig): VcRules {
  const Allocator = hasOrderAwareAllocator(config) ? OrderAwareAllocator : SwitchAllocator;
  return {
    routing: ROUTINGS[config.routing],
    insertion: hasOrderAwareBuffer(config) ? insertInOrder : undefined,
    switchAllocator: (routers) => new Allocator(routers),
    timing: VC_TIMING,
  };
}
