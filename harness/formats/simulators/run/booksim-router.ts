import { resolveTuning, type VcTuning } from "../../../../spec-model/network/tuning.js";
import type { SimulatorConfig } from "../settings.js";
import { lacks, translate, type RunSettings } from "./reading.js";

/** The settings of which the model has one value, which is BookSim2's default. */
const FIXED = {
  buffer_policy: "private",
  vc_allocator: "islip",
  sw_allocator: "islip",
  alloc_iters: "1",
  vc_alloc_delay: "1",
  sw_alloc_delay: "1",
  st_prepare_delay: "0",
  st_final_delay: "1",
  output_speedup: "1",
  speculative: "0",
  noq: "0",
  hold_switch_for_packet: "0",
  vc_busy_when_full: "0",
  vc_prioritize_empty: "0",
  vc_shuffle_requests: "0",
  priority: "none",
  classes: "1",
};

/** Each option's key in BookSim2, and how it is read. The defaults are BookSim2's. */
const TUNING: Readonly<Record<string, (config: SimulatorConfig, key: string) => VcTuning>> = {
  input_speedup: (config, key) => ({ inputSpeedup: config.whole(key, 1, 1) }),
  routing_delay: (config, key) => ({ routingDelay: config.whole(key, 1) }),
  credit_delay: (config, key) => ({ creditDelay: config.whole(key, 0) }),
  wait_for_tail_credit: (config, key) => ({ waitForTailCredit: config.whole(key, 0) > 0 }),
  internal_speedup: (config, key) => ({ internalSpeedup: config.decimal(key, 1) }),
  output_buffer_size(config, key) {
    const flits = config.whole(key, -1, -1);
    if (flits === 0) lacks(config, key, "-1, and sizes above 0");
    return { outputBuffer: Math.max(0, flits) };
  },
};

export const BOOKSIM_ROUTER_KEYS = [...Object.keys(FIXED), ...Object.keys(TUNING)];

export function bookSimRouter(config: SimulatorConfig, given: RunSettings): RunSettings {
  demandDefaults(config, FIXED);
  if (given.routing === undefined) {
    const key = "routing_function";
    translate(config, key, config.text(key), { dor: "xy", dim_order: "xy" });
  }
  const options = Object.entries(TUNING).map(([key, read]) => {
    const option = read(config, key);
    const isReplaced = Object.keys(option).some((name) => name in given);
    return isReplaced ? {} : config.at(key, () => resolveTuning(option));
  });
  return Object.assign({}, ...options) as VcTuning;
}

/** Refuses the first setting that differs, and names the others. `{0}` is a list of one class. */
export function demandDefaults(
  config: SimulatorConfig,
  defaults: Readonly<Record<string, string>>,
): void {
  const [first, ...others] = Object.keys(defaults).filter((key) => {
    const value = config.text(key, defaults[key]).replace(/^\{(\w+)\}$/, "$1");
    return value !== defaults[key] && value !== `${defaults[key]}(1)`;
  });
  if (first === undefined) return;
  const more = others.map((key) => `${key} = ${defaults[key]}`).join(", ");
  lacks(config, first, defaults[first] + (more && `. It also needs ${more}`));
}
