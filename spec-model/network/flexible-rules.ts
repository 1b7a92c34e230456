import {
  BufferSelector,
  wholePacketElsewhere,
  type SelectorRules,
} from "../rules/buffer-selector.js";
import { Mesh } from "../rules/mesh.js";
import { dimensionOrder } from "../rules/paths.js";
import { POLICIES } from "../rules/policies.js";
import { restrictionsFor } from "../rules/restrictions.js";
import { OrderAwareAllocator } from "../rules/order-aware-allocator.js";
import { SwitchAllocator } from "../rules/switch-allocator.js";
import { hasOrderAwareAllocator, type FlexibleConfig } from "./config.js";

/** The rules that a flexible-buffer router is built from. */
export interface FlexibleRules extends SelectorRules {
  readonly selector: (routers: number, depth: number, rules: SelectorRules) => BufferSelector;
  readonly nextHop: (mesh: Mesh, node: number, dst: number) => number;
  /** FLEX-3, FLEX-9. A buffer bids for one output only, so iSLIP is plain round-robin here. */
  readonly outputArbiter: (routers: number) => SwitchAllocator;
}

export function flexibleRulesFor(config: FlexibleConfig): FlexibleRules {
  const Allocator = hasOrderAwareAllocator(config) ? OrderAwareAllocator : SwitchAllocator;
  return {
    policy: POLICIES[config.router],
    restrictions: restrictionsFor(Mesh.parse(config.mesh)),
    admission: wholePacketElsewhere,
    selector: (routers, depth, rules) => new BufferSelector(routers, depth, rules),
    nextHop: dimensionOrder,
    outputArbiter: (routers) => new Allocator(routers),
  };
}
