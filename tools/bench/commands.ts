import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { grouped } from "../../harness/io/output/print.js";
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
  const log = (size: number): void => void simulate(`--cycles ${2000 * size} --trace`);
  const table = (size: number): void => void simulate(`--cycles ${5200 * size} --deliveries`);
  const list = (size: number): void =>
    writeFileSync(file, Array.from({ length: 1e5 * size }, (_, seq) => seq ^ 7).join("\n"));
  // The command, what writes its input, and the key of its result that counts the input.
  const jobs = [
    ["check", log, "eventCount", "events"],
    ["check --level exact", log, "eventCount", "events"],
    ["check --router dancerfly --routing dyxy", table, "packetCount", "deliveries"],
    ["simulate --packets", table, "created", "packets"],
    ["ood", list, "arrivals", "arrivals"],
    ["ood --first 0", list, "arrivals", "arrivals"],
  ] as const;
  const rows = jobs.map(([command, write, key, unit]) => {
    const costs = [1, 10].map((size) => {
      write(size);
      return measure([...nocspec(command, file), "--json"]);
    });
    rmSync(file);
    const both = (figure: (cost: Cost) => string): string => costs.map(figure).join(" / ");
    return [
      command,
      `${both(({ stdout }) => grouped((JSON.parse(stdout) as Record<string, number>)[key]))} ${unit}`,
      both(({ cpu }) => cpu.toFixed(1)),
      (costs[1].cpu / costs[0].cpu).toFixed(1),
      both(({ megabytes }) => megabytes.toFixed(0)),
    ];
  });
  return [["command", "input, and ten times that", "CPU s", "ratio", "peak MB"], ...rows];
}
