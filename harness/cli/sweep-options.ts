import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { resolveNetwork, type NetworkOptions } from "../../spec-model/network/config.js";
import { Mesh } from "../../spec-model/rules/mesh.js";
import { DVOPD } from "../../spec-model/traffic/dvopd.js";
import type { Io } from "../io/streams.js";
import { networkOptions, type TrafficFlags } from "./options.js";
import { sharedTraffic, trafficOptions } from "./traffic-options.js";
import { parseRates, routerSetup, type NamedGraph, type SweepPlan } from "../studies/sweep/plan.js";

/** The options of `sweep` that say what to run, as commander gives them. */
export interface PlanFlags extends NetworkOptions, Omit<TrafficFlags, "rate"> {
  readonly router: string;
  readonly traffic: string;
  readonly rate: string;
  readonly seeds: number;
  readonly saturation: boolean;
}

export async function planOf(flags: PlanFlags, io: Io): Promise<SweepPlan> {
  const { seed = 1 } = flags;
  const routers = items(flags.router);
  const mesh = Mesh.parse(resolveNetwork({ ...routerSetup(routers[0]), mesh: flags.mesh }).mesh);
  // A file's name may hold a comma.
  const isOneFile = existsSync(resolve(io.cwd, flags.traffic));
  const traffic = [];
  for (const name of isOneFile ? [flags.traffic] : items(flags.traffic)) {
    traffic.push(await trafficNamed(name, flags.mapping, io, mesh));
  }
  return {
    ...networkOptions({ ...flags, router: undefined }),
    routers,
    traffic,
    rates: parseRates(flags.rate),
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
  mapping: string | undefined,
  io: Io,
  mesh: Mesh,
): Promise<string | NamedGraph> {
  const { traffic, placement } = await trafficOptions({ traffic: name, mapping }, io, mesh);
  if (typeof traffic === "object") return { name, graph: traffic, placement };
  return placement ? { name, graph: DVOPD, placement } : name;
}
