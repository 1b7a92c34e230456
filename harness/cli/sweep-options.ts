import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  resolveNetwork,
  VC_ROUTERS,
  type NetworkOptions,
} from "../../spec-model/network/config.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { DVOPD } from "../../spec-model/traffic/dvopd.js";
import type { Io } from "../io/streams.js";
import { withConfig } from "./config-option.js";
import { networkOptions, type TrafficFlags } from "./options.js";
import { sharedTraffic, trafficOptions } from "./traffic-options.js";
import { parseRates, routerSetup, type NamedGraph, type SweepPlan } from "../studies/sweep/plan.js";

/** The options of `sweep` that say what to run, as commander gives them. */
export interface PlanFlags extends NetworkOptions, Omit<TrafficFlags, "rate"> {
  readonly router: string;
  readonly rate?: string;
  readonly config?: string;
  /** From a Noxim configuration. */
  readonly defaultPir?: number;
  readonly seeds: number;
  readonly saturation: boolean;
}

export const USUAL_RATES = "0.05:0.5:0.05";

export async function planOf(given: PlanFlags, io: Io): Promise<SweepPlan> {
  const routers = items(given.router);
  const rates = given.rate === undefined ? undefined : parseRates(given.rate);
  // A configuration's options for VCs stay if any router has them.
  const names = routers.map((label) => routerSetup(label).router);
  const router = VC_ROUTERS.find((name) => names.includes(name)) ?? names[0];
  const flags = await withConfig(given.config, { ...given, router, rate: rates?.[0] }, io);
  const { seed = 1, traffic: patterns = "uniform" } = flags;
  const mesh = Mesh.parse(resolveNetwork({ ...routerSetup(routers[0]), mesh: flags.mesh }).mesh);
  // A file's name may hold a comma.
  const isOneFile = existsSync(resolve(io.cwd, patterns));
  const traffic = [];
  for (const name of isOneFile ? [patterns] : items(patterns)) {
    traffic.push(await trafficNamed(name, flags, io, mesh));
  }
  return {
    ...networkOptions({ ...flags, router: undefined }),
    routers,
    traffic,
    rates: rates ?? (flags.rate === undefined ? parseRates(USUAL_RATES) : [flags.rate]),
    seeds: Array.from({ length: flags.seeds }, (_, index) => seed + index),
    saturation: flags.saturation,
    ...sharedTraffic(flags),
  };
}

function items(list: string): string[] {
  return list.split(",").map((item) => item.trim());
}

async function trafficNamed(
  name: string,
  { mapping, defaultPir }: Pick<PlanFlags, "mapping" | "defaultPir">,
  io: Io,
  mesh: Mesh,
): Promise<string | NamedGraph> {
  const { traffic, placement } = await trafficOptions({ traffic: name, mapping }, io, mesh, {
    defaultPir,
  });
  if (typeof traffic === "object") return { name, graph: traffic, placement };
  return placement ? { name, graph: DVOPD, placement } : name;
}
