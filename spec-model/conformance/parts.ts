import { isFlexible, type FlexibleConfig, type VcConfig } from "../network/config.js";
import type { NetworkFactory } from "../network/create-network.js";
import { FlexibleNetwork } from "../network/flexible-network.js";
import { flexibleRulesFor, type FlexibleRules } from "../network/flexible-rules.js";
import { VcNetwork } from "../network/vc-network.js";
import { vcRulesFor, type VcRules } from "../network/vc-rules.js";
import { OodMeter, rankArrivals } from "../rules/ood.js";
import { sortBuffers, type LabelledOccupancy } from "../rules/sorter.js";

/** The parts that answer a stimulus. Replace one to make a variant, or a faulty router. */
export interface Parts {
  readonly OodMeter: typeof OodMeter;
  readonly rankArrivals: (arrivals: readonly number[]) => number[];
  readonly sortBuffers: (occupancies: readonly number[]) => LabelledOccupancy[];
  readonly vcRules: (config: VcConfig) => VcRules;
  readonly flexibleRules: (config: FlexibleConfig) => FlexibleRules;
  readonly VcNetwork: typeof VcNetwork;
  readonly FlexibleNetwork: typeof FlexibleNetwork;
}

export const REFERENCE: Parts = {
  OodMeter,
  rankArrivals,
  sortBuffers,
  vcRules: vcRulesFor,
  flexibleRules: flexibleRulesFor,
  VcNetwork,
  FlexibleNetwork,
};

export function networkFrom(parts: Parts): NetworkFactory {
  return (config, observer) =>
    isFlexible(config)
      ? new parts.FlexibleNetwork(config, observer, parts.flexibleRules(config))
      : new parts.VcNetwork(config, observer, parts.vcRules(config));
}
