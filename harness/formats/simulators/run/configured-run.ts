import { FLEXIBLE_ROUTERS } from "../../../../spec-model/network/config.js";
import { tuningInWords } from "../../../../spec-model/network/tuning.js";
import { networkOf } from "../network.js";
import type { SimulatorConfig } from "../settings.js";
import { BOOKSIM } from "./booksim.js";
import { NOXIM } from "./noxim.js";
import { accountForRest, type RunSettings } from "./reading.js";

/**
 * The run that a configuration describes, with that simulator's defaults and units. Throws an
 * InputError that names any setting which would change the result and which the model lacks.
 * @param options They replace the file's settings, which are then not judged.
 * @param hasPackets The packets are listed elsewhere, so the file's traffic is left out.
 */
export function configuredRun(
  config: SimulatorConfig,
  options: RunSettings,
  hasPackets: boolean = false,
): RunSettings {
  const given: RunSettings = Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  );
  const reader = config.tool === "BookSim2" ? BOOKSIM : NOXIM;
  // The reader judges the routing, more narrowly than a checker would.
  const { mesh, vcs, depth } = networkOf(config, { ...given, routing: "xy" }).network;
  const router = forRouter(config, reader.router(config, given), given.router);
  const traffic = hasPackets ? {} : reader.traffic(config, given);
  accountForRest(config, reader);
  return { mesh, vcs, depth, ...router, ...withoutReplacedBursts(traffic, given), ...given };
}

function forRouter(config: SimulatorConfig, tuning: RunSettings, router?: string): RunSettings {
  if (!FLEXIBLE_ROUTERS.some((name) => name === router)) return tuning;
  const unused = ["VCs", ...tuningInWords(tuning)].join(", no ");
  config.source.onNotice?.(`${router} has no ${unused}`, { file: config.source.name });
  return {};
}

/** One figure of a burst replaces the file's same figure; anything more replaces its bursts whole. */
function withoutReplacedBursts(traffic: RunSettings, given: RunSettings): RunSettings {
  const keys = ["burstOn", "burstOff", "burstChance"] as const;
  const isWhole = given.minGap !== undefined || keys.filter((key) => key in given).length > 1;
  if (!isWhole) return traffic;
  return { ...traffic, burstOn: undefined, burstOff: undefined, burstChance: undefined };
}
