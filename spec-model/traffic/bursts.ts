import { InputError } from "../input-error.js";
import type { Random } from "./random.js";

/** TRAFFIC-16: any two of these make the traffic bursty. The third follows from the rate. */
export interface BurstOptions {
  /** The mean length of a burst, in cycles. */
  readonly burstOn?: number;
  /** The mean length of the silence between two bursts. */
  readonly burstOff?: number;
  /** The chance of a packet in each cycle of a burst. */
  readonly burstChance?: number;
}

/** The chances, in each cycle, that a burst starts, that one ends, and of a packet within one. */
export interface Bursts {
  readonly starts: number;
  readonly ends: number;
  readonly chance: number;
}

/** Allows for rounding, where a figure is at its very limit. */
const SLACK = 1 + 1e-9;

/** The highest mean chance of a packet that these bursts can give. */
export function highestChance({ burstOn: on, burstOff: off, burstChance }: BurstOptions): number {
  if (on === undefined && off === undefined) return 1;
  if (on === undefined) return burstChance ?? 1;
  return ((burstChance ?? 1) * on) / (on + (off ?? 1));
}

/** @param mean The chance of a packet in a cycle, over bursts and silences together. */
export function resolveBursts(options: BurstOptions, mean: number): Bursts | undefined {
  const { burstOn: on, burstOff: off, burstChance: chance } = options;
  const given = [on, off, chance].filter((value) => value !== undefined).length;
  if (given === 0) return undefined;
  if (given !== 2) throw new InputError("give two of --burst-on, --burst-off and --burst-chance");
  for (const [flag, cycles = 1] of Object.entries({ "--burst-on": on, "--burst-off": off })) {
    if (cycles >= 1 && cycles < Infinity) continue;
    throw new InputError(`${flag} must be at least 1 cycle, not ${cycles}`);
  }
  if (chance !== undefined && !(chance > 0 && chance <= 1)) {
    throw new InputError(`--burst-chance must be above 0 and at most 1, not ${chance}`);
  }
  const bursts = solve(options, mean);
  const isChance = (value: number): boolean => value >= 0 && value <= SLACK;
  if (Object.values(bursts).every(isChance)) return bursts;
  const asked = Number(mean.toPrecision(3));
  throw new InputError(`these bursts cannot make ${asked} packets a node a cycle; change the rate`);
}

function solve({ burstOn = NaN, burstOff = NaN, burstChance }: BurstOptions, mean: number): Bursts {
  const [starts, ends] = [1 / burstOff, 1 / burstOn];
  if (burstChance === undefined) return { starts, ends, chance: (mean * (starts + ends)) / starts };
  const offToOn = burstChance / mean - 1;
  if (Number.isNaN(starts)) return { starts: ends / offToOn, ends, chance: burstChance };
  return { starts, ends: starts * offToOn, chance: burstChance };
}

/** Whether a source is in a burst before the first cycle: as likely as at any other time. */
export function startsInBurst({ starts, ends }: Bursts, random: Random): boolean {
  return random.fraction() < starts / (starts + ends);
}

export function isInBurst({ starts, ends }: Bursts, random: Random, wasInBurst: boolean): boolean {
  return wasInBurst ? random.fraction() >= ends : random.fraction() < starts;
}
