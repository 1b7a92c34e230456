import { join, resolve } from "node:path";
import type { Command } from "commander";
import { InputError } from "../../../spec-model/input-error.js";
import type { Io } from "../../io/streams.js";
import { CONFIG_OPTION } from "../config-option.js";
import type { Context } from "../context.js";
import { addExamples, JSON_OPTION, wholeOption } from "../command-parts.js";
import { addNetworkOptions, addSimulatedOptions, addTrafficOptions } from "../options.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { alignColumns, printJson, printLines } from "../../io/output/print.js";
import { OWN } from "../../io/output/own-files.js";
import { refuseForeign } from "../../io/output/replacing.js";
import { describeCounts, JOBS_OPTION, withProgress, type RunCounts } from "../engine-options.js";
import { describeEstimate } from "../../studies/estimates/estimate.js";
import { planOf, USUAL_RATES, type PlanFlags } from "../sweep-options.js";
import { curvesOf, MAX_POINTS } from "../../studies/sweep/plan.js";
import type { SweepCurve } from "../../studies/sweep/report.js";
import { parseShard, type Shard } from "../../studies/sweep/shard.js";
import { arrayNote, slurmScript, submission, USUAL_ARRAY } from "../../studies/sweep/slurm.js";
import { sweepKinds } from "../../studies/sweep/report-files.js";
import { refuseForeignIn } from "../../studies/sweep/write-files.js";
import { mergeShards, sweep, sweepShard, type SweepResult } from "../../studies/sweep/sweep.js";

interface Flags extends PlanFlags {
  readonly out: string;
  readonly jobs?: number;
  readonly plots: boolean;
  readonly shard?: Shard;
  readonly merge?: readonly string[];
  readonly slurm?: number;
  readonly json?: boolean;
}

/** The options that say how to run a sweep, and not what. */
const NOT_OF_THE_PLAN = ["out", "jobs", "plots", "shard", "merge", "slurm", "json"];

export function define(command: Command, { io }: Context): void {
  command
    .description(
      "Run routers × traffic × loads × seeds, find each curve's saturation point, and write tables " +
        "and plots. Run it again to go on after an interruption, or to add loads or seeds.",
    )
    .option("--router <names>", "separated by commas; name:parts sets --order-aware", "baseline")
    .option(
      "--traffic <patterns>",
      "patterns or task graphs, separated by commas (default: uniform)",
    )
    .option("--rate <loads>", `loads and first:last:step ranges (default: ${USUAL_RATES})`)
    .option(...CONFIG_OPTION)
    .option(
      "--seeds <n>",
      "how many, counted up from --seed",
      wholeOption("--seeds, a count,", 1, 1000),
      3,
    )
    .option("--no-saturation", "leave out the search for the saturation points")
    .option("--out <folder>", "for the results and the finished points", "nocspec-sweep")
    .option(...JOBS_OPTION)
    .option("--no-plots", "write only CSV and JSON")
    .option("--shard <i/n>", "run only part i of n, from 1", parseShard)
    .option("--merge <folders...>", "gather the finished shards in these folders")
    .option(
      "--slurm <n>",
      "write a Slurm job array of n shards",
      wholeOption("--slurm", 1, MAX_POINTS),
    )
    .option(...JSON_OPTION);
  addSimulatedOptions(addNetworkOptions(command, ["router"]));
  addTrafficOptions(command, ["traffic", "rate"]);
  addExamples(
    command,
    "sweep --router baseline,dancerfly --routing dyxy --traffic shuffle --rate 0.05:0.4:0.05",
    "sweep --router cbr,mffbr --mesh 4x4x4 --shard 1/2 --out part-1",
    "sweep --merge part-1 part-2 --out whole",
  ).action(async (flags: Flags) => {
    const modes = (["shard", "merge", "slurm"] as const).filter((mode) => flags[mode]);
    if (modes.length > 1) throw new InputError(`give --${modes[0]} or --${modes[1]}, not both`);
    const out = resolve(io.cwd, flags.out);
    if (flags.merge) return merge(flags.merge, planArguments(command), flags, io);
    const plan = await planOf(flags, io);
    curvesOf(plan);
    if (flags.slurm) return writeSlurm(flags.slurm, planArguments(command), flags, io);
    const { shard, jobs, plots } = flags;
    if (!shard) {
      const [result, counts] = await withProgress(io, jobs, (engine) =>
        sweep(plan, { ...engine, out, plots }),
      );
      return printResult(result, counts, flags, io);
    }
    const [receipt, counts] = await withProgress(io, jobs, (engine) =>
      sweepShard(plan, shard, { ...engine, out }),
    );
    if (flags.json) return printJson(io, { shard, ...counts, files: [receipt] });
    printLines(io, [
      `${describeCounts(counts)} Shard ${shard.index}/${shard.count} is finished, in ${flags.out}.`,
    ]);
  });
}

/** The plan's options that the user gave, as arguments again. */
function planArguments(command: Command): string[] {
  return command.options.flatMap((option) => {
    const key = option.attributeName();
    if (NOT_OF_THE_PLAN.includes(key) || command.getOptionValueSource(key) !== "cli") return [];
    const value: unknown = command.getOptionValue(key);
    if (option.negate !== (value === false)) return [];
    return [`${option.long}${option.required ? `=${value}` : ""}`];
  });
}

async function merge(
  folders: readonly string[],
  [given]: readonly string[],
  flags: Flags,
  io: Io,
): Promise<void> {
  if (given) {
    throw new InputError(
      `${given.split("=")[0]} does not apply to --merge: the shards hold the plan`,
    );
  }
  const absolute = folders.map((folder) => resolve(io.cwd, folder));
  const options = { out: resolve(io.cwd, flags.out), plots: flags.plots };
  printResult(await mergeShards(absolute, options), undefined, flags, io);
}

function writeSlurm(shards: number, planArguments: string[], flags: Flags, io: Io): void {
  const { out, plots, jobs = 1 } = flags;
  const script = join(out, "sweep.sbatch");
  refuseForeign([[script, OWN.slurm]], io.cwd);
  refuseForeignIn(resolve(io.cwd, out), sweepKinds(plots));
  if (shards > USUAL_ARRAY) io.stderr.write(`nocspec: note: ${arrayNote(shards)}\n`);
  writeAtomic(
    script,
    slurmScript({ shards, cwd: io.cwd, out, planArguments, jobs, plots }),
    io.cwd,
  );
  const submit = submission(script);
  if (flags.json) printJson(io, { script, submit });
  else printLines(io, [`Wrote ${script}. Submit the shards, then the merge:`, ...submit]);
}

function printResult(
  { report, files }: SweepResult,
  counts: RunCounts | undefined,
  flags: Flags,
  io: Io,
): void {
  if (flags.json) return printJson(io, { ...report, ...counts, files });
  const wrote = `Wrote ${files.join(", ")} in ${flags.out}.`;
  printLines(io, [
    ...report.curves.flatMap(curveLines),
    ...(counts ? [describeCounts(counts)] : []),
    wrote,
  ]);
}

function curveLines({ router, traffic, saturation, loads }: SweepCurve): string[] {
  const rows = loads.map(({ rate, acceptedRate, averageLatency, ood, runs }) => [
    String(rate),
    describeEstimate(acceptedRate, 3),
    describeEstimate(averageLatency, 1),
    describeEstimate(ood, 1),
    (["deadlocked", "saturated"] as const).find((flag) => runs.some((run) => run[flag])) ?? "",
  ]);
  const knee = saturation ? `: saturates at ${describeEstimate(saturation.rate, 3)}` : "";
  const table = alignColumns([["load", "accepted", "latency", "OOD"], ...rows]);
  return [`${router}, ${traffic}${knee}`, ...table.map((line) => `  ${line}`), ""];
}
