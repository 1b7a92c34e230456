import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../output/package-root.js";
import { measure, nocspec, sideBySide, typical, type Cost } from "./measure.js";

export function start(): string[][] {
  const commands = {
    "node -e 0": [process.execPath, "-e", "0"],
    "nocspec --help": nocspec("--help"),
    "nocspec ood": nocspec("ood", join(PACKAGE_ROOT, "examples/arrivals.txt")),
  };
  const jobs = Object.values(commands).map((command) => () => measure(command));
  const costs = sideBySide(jobs, 21).map(typical);
  return [
    ["command", "ms", "against a bare start"],
    ...costs.map(({ wall }, at) => [
      Object.keys(commands)[at],
      (wall * 1000).toFixed(0),
      (wall / costs[0].wall).toFixed(2),
    ]),
  ];
}

/** Each job takes a size of 1 or 10, makes its input at that size, and measures its command. */
export function input(folder: string): string[][] {
  const file = join(folder, "input");
  const simulate = (options: string): Cost =>
    measure(
      nocspec(`simulate --router dancerfly --routing dyxy --rate 0.3 --warmup 0 ${options}`, file),
    );
  // A packet leaves 28 records in a full log of this network.
  const checkLog = (level: string) => (size: number) => {
    simulate(`--cycles ${1900 * size} --trace`);
    return measure(nocspec(`check --level ${level}`, file));
  };
  const jobs: Record<string, (size: number) => Cost> = {
    "check, a million events": checkLog("rules"),
    "check --level exact, a million events": checkLog("exact"),
    "simulate --packets, 100,000 rows": (size) => {
      simulate(`--cycles ${5200 * size} --deliveries`);
      return measure(nocspec("simulate --packets", file));
    },
    "ood, 100,000 arrivals": (size) => {
      writeFileSync(file, Array.from({ length: 1e5 * size }, (_, seq) => seq ^ 7).join("\n"));
      return measure(nocspec("ood", file));
    },
  };
  const rows = Object.entries(jobs).map(([name, job]) => {
    const [usual, large] = [job(1), job(10)];
    rmSync(file);
    const both = (key: "cpu" | "megabytes", digits: number): string =>
      `${usual[key].toFixed(digits)} / ${large[key].toFixed(digits)}`;
    return [name, both("cpu", 1), (large.cpu / usual.cpu).toFixed(1), both("megabytes", 0)];
  });
  return [["job, and ten times that", "CPU s", "ratio", "peak MB"], ...rows];
}
