import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { InputError } from "../../spec-model/input-error.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { median } from "../../harness/studies/estimates/median.js";

export interface Cost {
  /** User and system seconds of the whole process, all threads included. */
  readonly cpu: number;
  /** Seconds from start to exit. */
  readonly wall: number;
  /** Peak resident memory. */
  readonly megabytes: number;
  readonly stdout: string;
}

type Figure = "cpu" | "wall" | "megabytes";

export type Command = readonly string[];

const BIN = "bin/nocspec.js";

export function nocspec(args: string, ...files: string[]): Command {
  return [process.execPath, join(PACKAGE_ROOT, BIN), ...args.split(" "), ...files];
}

/** A command of `nocspec`, in the copy that is in another folder. */
export function inCopy(folder: string, command: Command): Command {
  return command.with(1, join(folder, BIN));
}

/** The environment is bare, since some variables make every Node start do extra work. */
export function measure(command: Command, statuses: readonly number[] = [0]): Cost {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync("time", ["-f", "%U %S %M", ...command], {
    encoding: "utf8",
    env: { PATH: process.env.PATH },
    maxBuffer: 2 ** 28,
  });
  const wall = (performance.now() - start) / 1000;
  if (error) throw new InputError("the benchmark needs GNU time; install the package `time`");
  if (!statuses.includes(status ?? -1)) {
    throw new InputError(`${command.join(" ")} failed:\n${stderr.trim()}`);
  }
  const [user, system, kilobytes] = stderr.trim().split(/\s+/).slice(-3).map(Number);
  return { cpu: user + system, wall, megabytes: kilobytes / 1024, stdout };
}

/** Runs the jobs in turn, round after round, so that each meets the same machine. */
export function sideBySide(jobs: readonly (() => Cost)[], rounds: number): Cost[][] {
  const costs = jobs.map((): Cost[] => []);
  for (let round = 0; round < rounds; round++) jobs.forEach((job, at) => costs[at].push(job()));
  return costs;
}

export function figuresOf(costs: readonly Cost[], key: Figure = "cpu"): number[] {
  return costs.map((cost) => cost[key]);
}

export function typical(costs: readonly Cost[]): Cost {
  const of = (key: Figure): number => median(figuresOf(costs, key));
  return { cpu: of("cpu"), wall: of("wall"), megabytes: of("megabytes"), stdout: costs[0].stdout };
}

/** The ratio of two jobs' figures in each round: its median, least and greatest. */
export function describeRatios(
  above: readonly number[],
  below: readonly number[],
  places = 1,
): string {
  const ratios = above.map((figure, round) => figure / below[round]);
  const [middle, least, most] = [median(ratios), Math.min(...ratios), Math.max(...ratios)];
  return `${middle.toFixed(places)} (${least.toFixed(places)} to ${most.toFixed(places)})`;
}
