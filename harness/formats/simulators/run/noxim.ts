import { LIMITS } from "../../../../spec-model/limits.js";
import { TRAFFIC_NAMES } from "../../../../spec-model/traffic/traffic-config.js";
import type { SimulatorConfig } from "../settings.js";
import { inFlits, lacks, translate, words, type RunReader, type RunSettings } from "./reading.js";

const PATTERNS = {
  TRAFFIC_RANDOM: "uniform",
  TRAFFIC_TRANSPOSE1: "transpose1",
  TRAFFIC_TRANSPOSE2: "transpose",
  TRAFFIC_BIT_REVERSAL: "bitrev",
  TRAFFIC_SHUFFLE: "shuffle",
};

/** The keys are those that Noxim's ConfigurationManager.cpp reads. */
export const NOXIM: RunReader = {
  router(config, given) {
    const key = "routing_algorithm";
    if (given.routing === undefined) translate(config, key, config.text(key), { XY: "xy" });
    const reason = "this is Noxim's mesh and traffic on the model's routers, whose timing differs";
    config.source.onNotice?.(reason, { file: config.source.name });
    return {};
  },

  traffic(config, given) {
    const hasLengths = given.packetFlits !== undefined || given.packetLengths !== undefined;
    const lengths = hasLengths ? given : lengthsOf(config);
    const isTable =
      config.text("traffic_distribution", "") === "TRAFFIC_TABLE_BASED" &&
      !TRAFFIC_NAMES.some((name) => name === given.traffic);
    return {
      ...(!isTable && given.traffic === undefined && destinationsOf(config)),
      ...(!hasLengths && lengths),
      ...(isTable ? tableOf(config, given) : injectionOf(config, lengths, given)),
      ...(given.packetsPerNode === undefined && windowOf(config)),
    };
  },

  keys: {
    read: words(`
      topology mesh_dim_x mesh_dim_y buffer_depth n_virtual_channels routing_algorithm use_winoc
      traffic_distribution min_packet_size max_packet_size packet_injection_rate
      probability_of_retransmission simulation_time stats_warm_up_time max_volume_to_be_drained`),
    ignored: words(`
      flit_size r2r_link_length r2h_link_length clock_period_ps reset_time n_delta_tiles
      selection_strategy dyad_threshold routing_table_filename
      traffic_table_filename traffic_hardcoded_filename
      Hubs RadioChannels use_wirxsleep winoc_dst_hops
      verbose_mode trace_mode trace_filename detailed show_buffer_stats`),
  },
};

/** Under a permutation Noxim's nodes may send to themselves; under random traffic they do not. */
function destinationsOf(config: SimulatorConfig): RunSettings {
  const key = "traffic_distribution";
  const traffic = translate(config, key, config.text(key, "TRAFFIC_RANDOM"), PATTERNS);
  return { traffic, includeSelf: traffic !== "uniform" };
}

/** As in Noxim, the table's path is from the current folder. Its rows give the load. */
function tableOf(config: SimulatorConfig, given: RunSettings): RunSettings {
  const path = given.traffic ?? config.text("traffic_table_filename");
  const defaultPir = config.decimal("packet_injection_rate");
  const key = "probability_of_retransmission";
  if (config.decimal(key, defaultPir) !== defaultPir)
    lacks(config, key, "the injection rate, under a table");
  return { traffic: /[./\\]/.test(path) ? path : `./${path}`, defaultPir };
}

function lengthsOf(config: SimulatorConfig): RunSettings {
  const least = config.whole("min_packet_size", undefined, 1, LIMITS.packetFlits);
  const most = config.whole("max_packet_size", undefined, least, LIMITS.packetFlits);
  return least === most ? { packetFlits: least } : { packetLengths: `${least}-${most}` };
}

/** A packet follows another with a chance of its own, so a run of packets is a burst (TRAFFIC-16). */
function injectionOf(
  config: SimulatorConfig,
  lengths: RunSettings,
  given: RunSettings,
): RunSettings {
  const [key, repeatKey] = ["packet_injection_rate", "probability_of_retransmission"];
  const first = config.decimal(key, given.rate === undefined ? undefined : 0);
  const next = config.decimal(repeatKey, first);
  if (next !== first && !(next >= 0 && next < 1)) lacks(config, repeatKey, "chances below 1");
  const packets = first / (first + 1 - next);
  return {
    ...(given.rate === undefined && { rate: inFlits(config, key, packets, lengths) }),
    ...(next !== first && { burstOn: 1 / (1 - next), burstChance: 1 }),
  };
}

/** Noxim's `simulation_time` includes the warm-up. The defaults are those of its example. */
function windowOf(config: SimulatorConfig): RunSettings {
  const key = "max_volume_to_be_drained";
  if (config.whole(key, 0) > 0) lacks(config, key, "0");
  const warmup = config.whole("stats_warm_up_time", 1000, 0, LIMITS.cycle - 1);
  const end = config.whole("simulation_time", 10_000, warmup + 1, LIMITS.cycle);
  return { warmup, cycles: end - warmup };
}
