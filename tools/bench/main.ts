import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command } from "commander";
import { InputError } from "../../spec-model/input-error.js";
import { wholeOption } from "../../harness/cli/command-parts.js";
import { alignColumns } from "../../harness/io/output/print.js";
import { againstBookSim } from "./booksim.js";
import { builds } from "./builds.js";
import { input, start } from "./commands.js";
import { againstEarlier } from "./earlier.js";
import { memory, routers, scale } from "./model.js";
import { longVector, validation } from "./validation.js";

const PARTS = [
  "booksim",
  "earlier",
  "routers",
  "scale",
  "memory",
  "input",
  "start",
  "builds",
  "validate",
  "long",
] as const;
type Part = (typeof PARTS)[number];

interface Options {
  readonly booksim?: string;
  readonly earlier?: string;
  readonly rounds: number;
}

/** A part that runs only if its option is given. The path is from where npm was started. */
function needing(
  option: string,
  path: string | undefined,
  table: (path: string) => string[][],
): () => string[][] {
  return () =>
    path === undefined
      ? [[`not run: give ${option}`]]
      : table(resolve(process.env.INIT_CWD ?? ".", path));
}

function bench(asked: Part[], { booksim, earlier, rounds }: Options): void {
  const folder = mkdtempSync(join(tmpdir(), "nocspec-bench-"));
  const tables: Record<Part, () => string[][]> = {
    booksim: needing("--booksim <binary>", booksim, (path) => againstBookSim(path, folder, rounds)),
    earlier: needing("--earlier <folder>", earlier, (path) => againstEarlier(path, rounds)),
    routers: () => routers(rounds),
    scale: () => scale(rounds),
    memory,
    input: () => input(folder),
    start,
    validate: needing("--earlier <folder>", earlier, (path) => validation(path, folder, rounds)),
    long: () => longVector(folder),
    builds: () => builds(folder, rounds),
  };
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
  try {
    for (const part of asked.length > 0 ? asked : PARTS) {
      console.log(["", part, ...alignColumns(tables[part]())].join("\n"));
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

try {
  new Command("npm run bench --")
    .addArgument(new Argument("[parts...]", "default: all").choices(PARTS))
    .option("--booksim <binary>", "a BookSim2 binary to compare with")
    .option("--earlier <folder>", "a built copy of an earlier nocspec to compare with")
    .option(
      "--rounds <n>",
      "runs of each case; the median counts",
      wholeOption("--rounds", 1, 99),
      3,
    )
    .action(bench)
    .parse();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`bench: ${error.message}`);
  process.exitCode = 2;
}
