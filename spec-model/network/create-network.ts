import { isFlexible, type NetworkConfig } from "./config.js";
import { FlexibleNetwork } from "./flexible-network.js";
import type { Network, Observer } from "./network.js";
import { VcNetwork } from "./vc-network.js";

/** Builds a network. A variant or a faulty router is another such function. */
export type NetworkFactory = (config: NetworkConfig, observer: Observer) => Network;

/** The reference network. */
export const createNetwork: NetworkFactory = (config, observer) =>
  isFlexible(config) ? new FlexibleNetwork(config, observer) : new VcNetwork(config, observer);
