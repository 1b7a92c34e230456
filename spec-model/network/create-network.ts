import { isFlexible, type NetworkConfig } from "./config.js";
import { FlexibleNetwork } from "./flexible-network.js";
import { HandshakeNetwork } from "./handshake-network.js";
import type { Network, Observer } from "./network.js";
import { TunedVcNetwork } from "./tuned-network.js";
import { isTuned } from "./tuning.js";
import { VcNetwork } from "./vc-network.js";

/** Builds a network. A variant or a faulty router is another such function. */
export type NetworkFactory = (config: NetworkConfig, observer: Observer) => Network;

/** The reference network. */
export const createNetwork: NetworkFactory = (config, observer) => {
  if (!isFlexible(config))
    return new (isTuned(config) ? TunedVcNetwork : VcNetwork)(config, observer);
  return new (config.timing ? HandshakeNetwork : FlexibleNetwork)(config, observer);
};
