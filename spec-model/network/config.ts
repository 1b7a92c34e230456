import { InputError, oneOf, wholeNumber } from "../input-error.js";
import { LIMITS } from "../limits.js";
import { Mesh } from "../rules/mesh.js";
import type { PolicyName } from "../rules/policies.js";
import type { RoutingName } from "../rules/routing.js";
import { refuseTuning, resolveTuning, type VcTuning } from "./tuning.js";

export const VC_ROUTERS = ["baseline", "dancerfly"] as const;
export const FLEXIBLE_ROUTERS = ["cbr", "rrfbr", "mffbr", "mffbr-yz", "ipfbr", "fpfbr"] as const;
export const ROUTERS = [...VC_ROUTERS, ...FLEXIBLE_ROUTERS] as const;
export type RouterName = (typeof ROUTERS)[number];

export const ROUTING_NAMES = ["xy", "dyxy", "footprint"] as const;

/** VC-9: which of DancerFly's two mechanisms are on. As indices, bit 0 and bit 1. */
export const ORDER_AWARENESS = ["none", "buffer", "allocator", "both"] as const;
export type OrderAwareness = (typeof ORDER_AWARENESS)[number];

/** FLEX-12: the flexible network's own timing, and that of its first author's simulator. */
const TIMINGS = ["fixed", "handshake"] as const;
export const HANDSHAKE_CYCLES = 5;

export interface VcConfig extends VcTuning {
  readonly router: (typeof VC_ROUTERS)[number];
  readonly mesh: string;
  readonly routing: RoutingName;
  readonly vcs: number;
  readonly depth: number;
  readonly orderAware: OrderAwareness;
}

export interface FlexibleConfig {
  readonly router: PolicyName;
  readonly mesh: string;
  readonly routing: "xy";
  readonly depth: number;
  readonly transferCycles: number;
  /** FLEX-9. */
  readonly orderAware: "none" | "allocator";
  /** Left out if it is `fixed`. */
  readonly timing?: "handshake";
}

/** A network with every parameter checked and filled in. */
export type NetworkConfig = VcConfig | FlexibleConfig;

/** A network as a user gives it. What is left out takes the router's default. */
export interface NetworkOptions extends VcTuning {
  readonly router?: string;
  /** `8x8` or `3x3x4`. */
  readonly mesh?: string;
  readonly routing?: string;
  readonly vcs?: number;
  readonly depth?: number;
  readonly transferCycles?: number;
  readonly timing?: string;
  readonly orderAware?: string;
}

export function isFlexible(config: NetworkConfig): config is FlexibleConfig {
  return "transferCycles" in config;
}

/** A link of a flexible router counts as one VC. */
export function vcsOf(config: NetworkConfig): number {
  return isFlexible(config) ? 1 : config.vcs;
}

/** The cycles for which a flit keeps a link busy. */
export function transferCyclesOf(config: NetworkConfig): number {
  return isFlexible(config) ? config.transferCycles : 1;
}

export function hasOrderAwareBuffer(config: NetworkConfig): boolean {
  return config.orderAware === "buffer" || config.orderAware === "both";
}

export function hasOrderAwareAllocator(config: NetworkConfig): boolean {
  return config.orderAware === "allocator" || config.orderAware === "both";
}

/** NET-8: one path, and one queue in each router along it. */
export function promisesOrder(config: NetworkConfig): boolean {
  return isFlexible(config) ? config.router === "cbr" : config.routing === "xy" && config.vcs === 1;
}

/** Fills in defaults. Throws an InputError for an option that is wrong or does not apply. */
export function resolveNetwork(options: NetworkOptions = {}): NetworkConfig {
  const router = oneOf("router", options.router ?? "baseline", ROUTERS);
  return router === "baseline" || router === "dancerfly"
    ? resolveVc(router, options)
    : resolveFlexible(router, options);
}

/** VC-11: the defaults are the paper's. */
function resolveVc(router: VcConfig["router"], options: NetworkOptions): VcConfig {
  if (options.transferCycles !== undefined) {
    throw new InputError(`--transfer-cycles does not apply to ${router}: its links take one cycle`);
  }
  if (options.timing !== undefined) {
    throw new InputError(`--timing does not apply to ${router}: it is for the flexible routers`);
  }
  const routing = oneOf("routing", options.routing ?? "xy", ROUTING_NAMES);
  const vcs = wholeNumber("--vcs", options.vcs ?? 2, 1, LIMITS.vcs);
  if (routing !== "xy" && vcs < 2) {
    throw new InputError(`${routing} routing needs 2 VCs or more: VC 0 is the escape VC`);
  }
  const modes: OrderAwareness[] =
    router === "baseline" ? ["none"] : ["both", "buffer", "allocator"];
  return {
    router,
    mesh: Mesh.parse(options.mesh ?? "8x8").toString(),
    routing,
    vcs,
    depth: wholeNumber("--depth", options.depth ?? 20, 1, LIMITS.depth),
    orderAware: resolveOrderAware(router, options, modes),
    ...resolveTuning(options),
  };
}

function resolveFlexible(router: PolicyName, options: NetworkOptions): FlexibleConfig {
  if (options.vcs !== undefined) {
    throw new InputError(`--vcs does not apply to ${router}: it has no virtual channels`);
  }
  refuseTuning(options, `${router}: it is an option of the VC routers`);
  const routing = oneOf("routing", options.routing ?? "xy", ROUTING_NAMES);
  if (routing !== "xy") {
    throw new InputError(`--routing ${routing} does not apply to ${router}: it routes by xy only`);
  }
  const transferCycles = options.transferCycles ?? 1;
  return {
    router,
    mesh: Mesh.parse(options.mesh ?? "8x8x8").toString(),
    routing,
    depth: wholeNumber("--depth", options.depth ?? 4, 1, LIMITS.depth),
    transferCycles: wholeNumber("--transfer-cycles", transferCycles, 1, LIMITS.transferCycles),
    orderAware: resolveOrderAware(router, options, ["none", "allocator"]),
    ...resolveTiming(options),
  };
}

/** FLEX-12: the handshake fixes both the length of a transfer and the arbiter. */
function resolveTiming(options: NetworkOptions): Partial<FlexibleConfig> {
  const timing = oneOf("timing", options.timing ?? "fixed", TIMINGS);
  if (timing === "fixed") return {};
  const { transferCycles = HANDSHAKE_CYCLES, orderAware = "none" } = options;
  if (transferCycles === HANDSHAKE_CYCLES && orderAware === "none")
    return { transferCycles, timing };
  throw new InputError(
    `--timing handshake has ${HANDSHAKE_CYCLES} transfer cycles and serves buffers in a fixed order; ` +
      `leave out ${orderAware === "none" ? "--transfer-cycles" : "--order-aware"}`,
  );
}

/** The first of `modes` is the router's default. */
function resolveOrderAware<Mode extends OrderAwareness>(
  router: RouterName,
  options: NetworkOptions,
  modes: readonly Mode[],
): Mode {
  const asked = oneOf("--order-aware value", options.orderAware ?? modes[0], ORDER_AWARENESS);
  const mode = modes.find((known) => known === asked);
  if (mode) return mode;
  throw new InputError(
    `--order-aware ${asked} does not apply to ${router}, which takes ${modes.join(" or ")}`,
  );
}
