import type { Command } from "commander";
import type { Response } from "../../../spec-model/conformance/records.js";
import { interruptibly } from "../../io/output/interruption.js";
import { counted, printJson, printLines } from "../../io/output/print.js";
import { Progress } from "../../io/output/progress.js";
import { hunt } from "../../validation/hunt/hunt.js";
import { DEFAULT_SECONDS, type HuntOptions } from "../../validation/hunt/options.js";
import type { HuntProgress, HuntReport } from "../../validation/hunt/result.js";
import { huntLines } from "../../validation/report/hunt-summary.js";
import { checkHuntFolder, HUNT_FOLDER, writeHunt } from "../../validation/report/write-hunt.js";
import { rerunCommand } from "../../validation/runner/rerun.js";
import type { Context } from "../context.js";
import { list } from "../filter-options.js";
import { addExamples, decimalOption, wholeOption } from "../command-parts.js";
import { addRunOptions } from "../run-options.js";

interface Flags extends HuntOptions {
  readonly out: string;
  readonly subject?: string[];
  readonly router?: string[];
  readonly json?: boolean;
}

export function define(command: Command, context: Context): void {
  command
    .description(
      "Search random runs for a failure, and shrink it to a few packets. Exits 1 if it finds one.\n" +
        "This runs the commands in the folder's nocspec.json.",
    )
    .argument("<folder>", "the implementation")
    .option(
      "--runs <n>",
      "stop after so many; a seed then gives the same result",
      wholeOption("--runs"),
    )
    .option(
      "--seconds <s>",
      `stop after so long (default: ${DEFAULT_SECONDS})`,
      decimalOption("--seconds"),
    )
    .option("--seed <k>", "which runs to draw (default: 1)", wholeOption("--seed"))
    .option("--shrink <id>", "search nothing; shrink the failure of this vector of validate's")
    .option("--subject <names>", "only these: mesh, or blocks such as sorter", list)
    .option("--router <names>", "only these routers", list)
    .option("--except <rules>", "pass over failures that you know of already", list);
  addRunOptions(command)
    .option("--out <folder>", "for the report, and the vectors that it finds", HUNT_FOLDER)
    .option("--json", "print the result as one JSON object")
    .action((folder: string, flags: Flags) =>
      interruptibly((signal) => act(folder, flags, signal, context)),
    );
  addExamples(
    command,
    "hunt my-router",
    "hunt my-router --runs 500 --seed 7 --out regressions",
    "hunt my-router --shrink mesh/cbr/hard/wear",
  );
}

async function act(
  folder: string,
  flags: Flags,
  signal: AbortSignal,
  context: Context,
): Promise<void> {
  const { io } = context;
  await checkHuntFolder(flags.out, io.cwd);
  const progress = new Progress(io);
  const started = Date.now();
  let response: Response | undefined;
  let stage: HuntProgress["stage"] = "search";
  const found = await hunt(folder, {
    ...flags,
    subjects: flags.subject,
    routers: flags.router,
    cwd: io.cwd,
    env: io.env,
    signal,
    onProgress(state) {
      if (state.stage !== stage) progress.announce("Found a failure; shrinking it");
      stage = state.stage;
      progress.update(progressLine(state, started));
    },
    onBuild: (what) => progress.announce(what),
    onResponse: (given) => (response = given),
  }).finally(() => progress.clear());
  const report = withRerun(found, folder, flags);
  context.status = report.failure ? 1 : 0;
  if (flags.json) printJson(io, report);
  else printLines(io, huntLines(report));
  const page = await writeHunt(report, flags.out, { response, cwd: io.cwd });
  if (!flags.json) printLines(io, [`Report: ${page}`]);
}

function withRerun(report: HuntReport, folder: string, flags: Flags): HuntReport {
  const { failure } = report;
  if (!failure || failure.rule === "build") return report;
  const { simulator, timeout, out: vectors } = flags;
  const options = { simulator, timeout, vectors };
  const rerun = rerunCommand(folder, options, failure.result, failure.hasWaveform);
  return { ...report, failure: { ...failure, result: { ...failure.result, rerun } } };
}

function progressLine(
  { stage, runs, coverage, packets = 0 }: HuntProgress,
  started: number,
): string {
  const seconds = `${Math.round((Date.now() - started) / 1000)} s`;
  if (stage === "shrink") return `Shrinking: ${counted(packets, "packet")} left, ${seconds}`;
  return `${counted(runs, "run")}, ${coverage.hit} of ${coverage.total} bins, ${seconds}`;
}
