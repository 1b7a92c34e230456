import type { BurstOptions } from "../../../../spec-model/traffic/bursts.js";
import { meanFlits } from "../../../../spec-model/traffic/traffic-config.js";
import { quoted } from "../../../io/input/lines.js";
import { parseDecimal, parseWhole } from "../../../io/input/numbers.js";
import type { SimulatorConfig } from "../settings.js";
import { demandDefaults } from "./booksim-router.js";
import { checkedRate, inFlits, lacks, translate, type RunSettings } from "./reading.js";

const FIXED = { use_read_write: "0", include_queuing: "1", measure_stats: "1", xr: "1" };

const PATTERNS = {
  uniform: "uniform",
  transpose: "transpose",
  bitcomp: "bitcomp",
  bitrev: "bitrev",
  shuffle: "shuffle",
  tornado: "tornado",
  neighbor: "neighbor",
  badperm_yarc: "badperm",
  "hotspot({{nodes},{weights}})": "uniform",
};

export const BOOKSIM_TRAFFIC_KEYS = Object.keys(FIXED);

export function bookSimTraffic(config: SimulatorConfig, given: RunSettings): RunSettings {
  demandDefaults(config, FIXED);
  const hasLengths = given.packetFlits !== undefined || given.packetLengths !== undefined;
  const lengths = hasLengths ? given : lengthsOf(config);
  return {
    ...(given.traffic === undefined && destinationsOf(config)),
    ...(!hasLengths && lengths),
    ...(given.rate === undefined && { rate: rateOf(config, lengths) }),
    ...burstsOf(config),
    ...(given.packetsPerNode === undefined && windowOf(config)),
    includeSelf: true,
    seed: given.seed ?? seedOf(config),
  };
}

/** The items of `{a,{b,c}}`. Without braces, the text is the only item. */
function itemsOf(text: string): string[] {
  if (!text.startsWith("{")) return text === "" ? [] : [text];
  const items = [""];
  let depth = 0;
  for (const character of text.replace(/^\{|\}$/g, "")) {
    depth += +(character === "{") - +(character === "}");
    if (character === "," && depth === 0) items.push("");
    else items[items.length - 1] += character;
  }
  return items;
}

/** A setting may be a list with an item for each class, and there is one class. */
function ofTheClass(config: SimulatorConfig, key: string, usual: string): string {
  return itemsOf(config.text(key, usual))[0];
}

/** `name({a,b})`. */
function callOf(config: SimulatorConfig, key: string, usual: string): [string, string[]] {
  const [, name, list = ""] = /^([^(]*)(?:\((.*?)\)?)?$/.exec(ofTheClass(config, key, usual)) ?? [];
  return [name, itemsOf(list)];
}

/** Values with their weights, of which the last stands for any that are missing. */
function weighted(key: string, values: string, weights: string): [number, number][] {
  const each = itemsOf(weights).map((text) => parseWhole(`a weight of ${key}`, text));
  return itemsOf(values).map((text, index) => [
    parseWhole(`an item of ${key}`, text),
    each[Math.min(index, each.length - 1)] ?? 1,
  ]);
}

function destinationsOf(config: SimulatorConfig): RunSettings {
  const key = "traffic";
  const [name, [nodes, weights = "1"]] = callOf(config, key, "uniform");
  if (name !== "hotspot") {
    return { traffic: translate(config, key, nodes === undefined ? name : "", PATTERNS) };
  }
  if (nodes === undefined || nodes.includes("-")) {
    lacks(config, key, "hot spots that are named, as in hotspot(5)");
  }
  const spots = config.at(key, () => weighted(key, nodes, weights));
  const total = spots.reduce((sum, [, weight]) => sum + weight, 0);
  const isEven = spots.every(([, weight]) => weight === spots[0][1]);
  // The last has no share of its own, so that rounding leaves nothing to the pattern.
  const shares = spots.map(([node, weight], index) =>
    isEven || index === spots.length - 1 ? node : `${node}=${weight / total}`,
  );
  return { traffic: "uniform", hotspots: shares.join(",") };
}

function lengthsOf(config: SimulatorConfig): RunSettings {
  const key = "packet_size";
  const [sizes, rates] = [key, "packet_size_rate"].map((each) => ofTheClass(config, each, "1"));
  return config.at(key, () => {
    const mix = weighted(key, sizes, rates);
    const packetLengths = mix.map(([size, rate]) => (rate === 1 ? size : `${size}=${rate}`)).join();
    const lengths = mix.length === 1 ? { packetFlits: mix[0][0] } : { packetLengths };
    meanFlits(lengths);
    return lengths;
  });
}

function rateOf(config: SimulatorConfig, lengths: RunSettings): number {
  const key = "injection_rate";
  const rate = config.at(key, () => parseDecimal(key, ofTheClass(config, key, "0.1")));
  const isInFlits = config.whole("injection_rate_uses_flits", 0) > 0;
  return isInFlits ? checkedRate(config, key, rate) : inFlits(config, key, rate, lengths);
}

/** Of the three figures of `on_off`, the one that is negative follows from the rate. */
function burstsOf(config: SimulatorConfig): BurstOptions {
  const key = "injection_process";
  const [name, given] = callOf(config, key, "bernoulli");
  if (name === "bernoulli") return {};
  if (name !== "on_off" || given.length > 3)
    lacks(config, key, "bernoulli, on_off({alpha,beta,r1})");
  const [alpha, beta, r1] = Object.entries({
    burst_alpha: "0.5",
    burst_beta: "0.5",
    burst_r1: "-1",
  })
    .map(([figure, usual], index) => [figure, given[index] ?? config.text(figure, usual)])
    .map(([figure, text]) => {
      const chance = Number(text);
      if (chance <= 1 && chance !== 0) return chance;
      const reason = `${figure} must be negative, or above 0 and at most 1, not ${quoted(text)}`;
      return config.fail(config.has(figure) ? figure : key, reason);
    });
  if ([alpha, beta, r1].filter((chance) => chance < 0).length !== 1) {
    config.fail(
      key,
      "on_off needs just one of burst_alpha, burst_beta and burst_r1 to be negative",
    );
  }
  return {
    ...(alpha > 0 && { burstOff: 1 / alpha }),
    ...(beta > 0 && { burstOn: 1 / beta }),
    ...(r1 > 0 && { burstChance: r1 }),
  };
}

/**
 * BookSim2 stops once its figures settle; this is the longest that it would measure. Left to find
 * its own warm-up, it needs two periods to compare.
 */
function windowOf(config: SimulatorConfig): RunSettings {
  const type = config.text("sim_type", "latency");
  if (type !== "latency" && type !== "throughput") lacks(config, "sim_type", "latency, throughput");
  const period = config.whole("sample_period", 1000, 1);
  const warmup = config.whole("warmup_periods", 3) || 2;
  const measured = Math.max(1, config.whole("max_samples", 10, 1) - warmup);
  return { warmup: warmup * period, cycles: measured * period };
}

function seedOf(config: SimulatorConfig): number {
  if (config.text("seed", "0") !== "time") return config.whole("seed", 0);
  config.notice(
    "seed",
    "a run here is repeatable, so seed = time is taken as 0; --seed gives another",
  );
  return 0;
}
