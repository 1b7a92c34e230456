import { nearestName } from "../../../../spec-model/input-error.js";
import type { NetworkOptions } from "../../../../spec-model/network/config.js";
import { meanFlits, type TrafficOptions } from "../../../../spec-model/traffic/traffic-config.js";
import { quoted } from "../../../io/input/lines.js";
import type { SimulatorConfig } from "../settings.js";

/** A run as a configuration or the command line gives it. `traffic` may be a file's name. */
export interface RunSettings extends NetworkOptions, Omit<TrafficOptions, "traffic"> {
  readonly traffic?: string;
  /** Packets a cycle, for the rows of a Noxim table that give none. */
  readonly defaultPir?: number;
}

/** How one simulator's configuration is read. Each part leaves out what `given` replaces. */
export interface RunReader {
  router(config: SimulatorConfig, given: RunSettings): RunSettings;
  traffic(config: SimulatorConfig, given: RunSettings): RunSettings;
  /** Every key of the simulator: those that are read unless a flag replaces them, and the rest. */
  readonly keys: Readonly<Record<"read" | "ignored", readonly string[]>>;
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** Refuses a setting that would change the result. */
export function lacks(config: SimulatorConfig, key: string, has: string): never {
  const sign = config.tool === "BookSim2" ? " =" : ":";
  const setting = `${key}${sign} ${config.text(key)}`.slice(0, 120);
  return config.fail(key, `the model lacks ${setting}; it has only ${has}`);
}

/** The model's name for a setting's value. */
export function translate(
  config: SimulatorConfig,
  key: string,
  value: string,
  names: Readonly<Record<string, string>>,
): string {
  if (Object.hasOwn(names, value)) return names[value];
  return lacks(config, key, Object.keys(names).join(", "));
}

/** Both simulators count packets, and the model flits. */
export function inFlits(
  config: SimulatorConfig,
  key: string,
  packets: number,
  run: RunSettings,
): number {
  return checkedRate(config, key, packets * meanFlits(run));
}

export function checkedRate(config: SimulatorConfig, key: string, flits: number): number {
  const rate = Number(flits.toPrecision(12));
  if (rate > 0 && rate <= 1) return rate;
  const whence = config.has(key) ? key : `the default ${key}`;
  const range = "the model takes above 0 and at most 1";
  return config.fail(key, `${whence} comes to ${rate} flits a node a cycle; ${range}`);
}

/** Refuses a key that the simulator does not have, and names those that had no effect. */
export function accountForRest(config: SimulatorConfig, { keys }: RunReader): void {
  const unread = config.unread();
  const known = [...keys.read, ...keys.ignored];
  const unknown = unread.find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const nearest = nearestName(unknown, known);
    config.fail(
      unknown,
      `${config.tool} has no setting ${quoted(unknown)}; the nearest is ${nearest}`,
    );
  }
  const ignored = unread.filter((key) => keys.ignored.includes(key));
  if (ignored.length === 0) return;
  config.notice(ignored[0], `these settings have no effect here: ${ignored.join(", ")}`);
}
