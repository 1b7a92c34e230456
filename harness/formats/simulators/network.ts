import type { Declarations, RoutesName } from "../../../spec-model/conformance/declarations.js";
import { LIMITS } from "../../../spec-model/limits.js";
import { FLEXIBLE_ROUTERS, type NetworkOptions } from "../../../spec-model/network/config.js";
import { quoted } from "../../io/input/lines.js";
import type { SimulatorConfig } from "./settings.js";

export interface ConfiguredNetwork {
  readonly network: NetworkOptions;
  /** What the settings imply of the router. `routes` is left out for XY. */
  readonly design: Declarations;
}

/** The mesh routing functions of BookSim2's routefunc.cpp that take only shortest paths. */
const BOOKSIM_ROUTES: Readonly<Record<string, RoutesName>> = {
  dor: "xy",
  dim_order: "xy",
  dim_order_ni: "xy",
  dim_order_pni: "xy",
  xy_yx: "minimal",
  adaptive_xy_yx: "minimal",
  romm: "minimal",
  romm_ni: "minimal",
  min_adapt: "minimal",
  planar_adapt: "minimal",
};

/** Noxim's North is towards smaller y, so two of its turn models are mirror images of ours. */
const NOXIM_ROUTES: Readonly<Record<string, RoutesName>> = {
  XY: "xy",
  WEST_FIRST: "west-first",
  ODD_EVEN: "odd-even",
  DYAD: "odd-even",
  NORTH_LAST: "minimal",
  NEGATIVE_FIRST: "minimal",
  TABLE_BASED: "minimal",
};

/**
 * The network that a configuration builds. It reads no traffic setting.
 * @param given Options that replace the file's, as on either tool's command line.
 */
export function networkOf(config: SimulatorConfig, given: NetworkOptions = {}): ConfiguredNetwork {
  const read = config.tool === "BookSim2" ? bookSimNetwork : noximNetwork;
  const { network, design } = read(config, given);
  const { routes, ...rest } = design;
  const hasVcs = !FLEXIBLE_ROUTERS.some((router) => router === given.router);
  return {
    network: { ...given, ...network, vcs: hasVcs ? network.vcs : given.vcs },
    design: routes === undefined || routes === "xy" ? rest : design,
  };
}

/** The defaults are those of booksim_config.cpp. */
function bookSimNetwork(config: SimulatorConfig, given: NetworkOptions): ConfiguredNetwork {
  demand(config, "topology", "torus", "mesh");
  demand(config, "router", "iq", "iq");
  demand(config, "subnets", "1", "1");
  demand(config, "link_failures", "0", "0");
  const mesh = given.mesh ?? bookSimMesh(config);
  const vcs = given.vcs ?? config.whole("num_vcs", 16, 1, LIMITS.vcs);
  const sharedBuffers = config.text("buffer_policy", "private") !== "private";
  const slots = config.whole("buf_size", -1, -1);
  // A shared pool need not divide by the VCs, and rounding down would fail a sound router.
  const share = (sharedBuffers ? Math.ceil : Math.floor)(slots / vcs);
  const depth = given.depth ?? (slots > 0 ? share : config.whole("vc_buf_size", 8, 1));
  if (given.depth === undefined && (depth < 1 || depth > LIMITS.depth)) {
    const reason = `this gives a VC ${depth} slots; it must have from 1 to ${LIMITS.depth}`;
    config.fail(slots > 0 ? "buf_size" : "vc_buf_size", reason);
  }
  const steps = Math.ceil(config.decimal("internal_speedup", 1));
  const speedup = Math.min(steps * config.whole("input_speedup", 1, 1), LIMITS.vcs);
  return {
    network: { mesh, vcs, depth },
    design: {
      routes: given.routing ? undefined : routesOf(config, "routing_function", BOOKSIM_ROUTES),
      ...(sharedBuffers && { sharedBuffers }),
      ...(speedup > 1 && { speedup }),
    },
  };
}

function bookSimMesh(config: SimulatorConfig): string {
  const k = config.whole("k", 8, 1);
  const n = config.whole("n", 2, 1, 3);
  return meshOf(config, "k", [k, n > 1 ? k : 1, ...(n > 2 ? [k] : [])]);
}

function noximNetwork(config: SimulatorConfig, given: NetworkOptions): ConfiguredNetwork {
  demand(config, "topology", "MESH", "MESH");
  if (/^(?:true|yes|on|y)$/i.test(config.text("use_winoc", "false"))) {
    config.fail("use_winoc", "use_winoc adds radio links, and nocspec knows only a wired mesh");
  }
  const side = (key: string): number => config.whole(key, undefined, 1);
  const mesh = given.mesh ?? meshOf(config, "mesh_dim_x", [side("mesh_dim_x"), side("mesh_dim_y")]);
  const vcs = given.vcs ?? config.whole("n_virtual_channels", 1, 1, LIMITS.vcs);
  const depth = given.depth ?? config.whole("buffer_depth", undefined, 1, LIMITS.depth);
  const routes = given.routing ? undefined : routesOf(config, "routing_algorithm", NOXIM_ROUTES);
  return { network: { mesh, vcs, depth }, design: { routes } };
}

function meshOf(config: SimulatorConfig, key: string, sides: readonly number[]): string {
  const mesh = sides.join("x");
  if (sides.reduce((nodes, side) => nodes * side) <= LIMITS.routers) return mesh;
  return config.fail(key, `mesh ${mesh} is past the limit of ${LIMITS.routers} routers`);
}

function routesOf(
  config: SimulatorConfig,
  key: string,
  known: Readonly<Record<string, RoutesName>>,
): RoutesName {
  const name = config.text(key);
  if (Object.hasOwn(known, name)) return known[name];
  const names = Object.keys(known).join(", ");
  return config.fail(key, `${key} must take shortest paths (${names}), not ${quoted(name)}`);
}

function demand(config: SimulatorConfig, key: string, usual: string, wanted: string): void {
  const value = config.text(key, usual);
  if (value === wanted) return;
  const whence = config.has(key) ? "" : `, which ${config.tool} assumes`;
  config.fail(key, `${key} must be ${wanted}, not ${quoted(value)}${whence}`);
}
