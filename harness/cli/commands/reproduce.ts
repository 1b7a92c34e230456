import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Command } from "commander";
import type { Context } from "../context.js";
import { addExamples, JSON_OPTION } from "../command-parts.js";
import { PACKAGE_ROOT } from "../../io/package-root.js";
import { alignColumns, printJson, printLines } from "../../io/output/print.js";
import { EXPERIMENTS } from "../../studies/reproduce/experiments/index.js";
import type { LedgerExperiment } from "../../studies/reproduce/ledger.js";
import {
  describeClaim,
  describeFigure,
  describeVerdict,
  headingOf,
  quantityOf,
} from "../../studies/reproduce/markdown.js";
import { reproduce } from "../../studies/reproduce/reproduce.js";
import { describeCounts, JOBS_OPTION, withProgress } from "../engine-options.js";

interface Flags {
  readonly quick?: boolean;
  readonly out: string;
  readonly store: string;
  readonly area?: string;
  readonly jobs?: number;
  readonly plots: boolean;
  readonly json?: boolean;
}

const OWN_AREA = join(PACKAGE_ROOT, "reports", "area.json");

export function define(command: Command, { io }: Context): void {
  command
    .description(
      "Rerun the papers' experiments, and write a ledger of each stated number beside ours. " +
        "Finished points are kept, so a run that is interrupted goes on where it stopped.",
    )
    .argument("[experiments...]", "their names, as below (default: all)")
    .option("--quick", "short runs on two seeds, with no verdicts")
    .option("--out <folder>", "for the ledger and its plots", "nocspec-ledger")
    .option("--store <folder>", "for the finished points", ".nocspec")
    .option("--area <file>", "the routers' sizes after synthesis (default: the project's own)")
    .option(...JOBS_OPTION)
    .option("--no-plots", "leave out the plots, and the runs that only they need")
    .option(...JSON_OPTION)
    .addHelpText("after", experimentsHelp());
  addExamples(command, "reproduce --quick", "reproduce flexible-uniform --out ledger").action(
    async (experiments: string[], flags: Flags) => {
      const area = flags.area ?? (existsSync(OWN_AREA) ? OWN_AREA : undefined);
      const [{ ledger, files }, counts] = await withProgress(io, flags.jobs, (engine) =>
        reproduce({
          ...flags,
          ...engine,
          experiments,
          out: resolve(io.cwd, flags.out),
          store: resolve(io.cwd, flags.store),
          area: area && resolve(io.cwd, area),
        }),
      );
      if (flags.json) return printJson(io, { ...ledger, ...counts, files });
      const wrote = `The ledger is ${join(flags.out, "README.md")}.`;
      printLines(io, [
        ...ledger.experiments.flatMap(linesOf),
        `${describeCounts(counts)} ${wrote}`,
      ]);
    },
  );
}

function experimentsHelp(): string {
  const rows = Object.entries(EXPERIMENTS).map(([name, { title, covers }]) => [
    `  ${name}`,
    `${title} (${covers})`,
  ]);
  return ["\nExperiments:", ...alignColumns(rows)].join("\n");
}

function linesOf(experiment: LedgerExperiment): string[] {
  const rows = experiment.rows.map((row) => [
    quantityOf(row),
    describeClaim(row.claim),
    describeFigure(row),
    describeVerdict(row),
  ]);
  const table = alignColumns([["", "paper", "ours"], ...rows]);
  return [headingOf(experiment), ...table.map((line) => `  ${line}`), ""];
}
