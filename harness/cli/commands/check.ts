import type { Command } from "commander";
import type { Declarations } from "../../../spec-model/conformance/declarations.js";
import type { Context } from "../context.js";
import { DESIGN_OPTION } from "../design-option.js";
import { addLogOptions, logOptions, type LogFlags } from "../log-options.js";
import { addExamples, JSON_OPTION } from "../command-parts.js";
import { fileSource } from "../../io/input/source.js";
import { checkLog, logLevel } from "../../formats/logs/check-log.js";
import { openLog } from "../../formats/logs/log-form.js";
import { verdictLines } from "../../formats/logs/verdict-lines.js";
import { printJson, printLines } from "../../io/output/print.js";

interface Flags extends LogFlags {
  readonly level?: "rules" | "exact";
  readonly design?: Declarations;
  readonly undrained?: boolean;
  readonly strict?: boolean;
  readonly json?: boolean;
}

export function define(command: Command, context: Context): void {
  const { io } = context;
  command
    .description("Judge one log from any simulator. Exits 1 if it breaks a rule.")
    .argument(
      "<log>",
      "a table of deliveries or events, JSON Lines, a bench's response, or BookSim2's or Noxim's log",
    )
    .option(
      "--level <level>",
      "rules (default), whatever the timing; or exact, cycle for cycle with the reference",
      logLevel,
    )
    .option(...DESIGN_OPTION)
    .option("--undrained", "the run was stopped with packets in flight; list loss as not shown")
    .option("--strict", "exit 1 also if the log cannot show every rule")
    .option(...JSON_OPTION);
  addLogOptions(command).action(async (file: string, flags: Flags) => {
    const { level, design, undrained } = flags;
    const options = { ...logOptions(flags, io), level, design, undrained };
    const log = await openLog(fileSource(file, io));
    const result = await checkLog(log, options);
    const isNamed = (log.mesh ?? log.echo ?? flags.stimulus ?? flags.config) !== undefined;
    const assumed = (["router", "mesh"] as const).filter((key) => !isNamed && !flags[key]);
    const isStrict = flags.strict ?? false;
    if (flags.json) printJson(io, result);
    else printLines(io, verdictLines(result, isStrict, assumed));
    context.status =
      result.verdict === "conforms" || (result.verdict === "partial" && !isStrict) ? 0 : 1;
  });
  addExamples(
    command,
    "check deliveries.csv --router baseline --mesh 4x4 --vcs 2 --depth 4",
    "check run.jsonl.gz --level exact --strict",
    "check events.txt --router cbr --mesh 4x4 --design routes=yx --undrained",
    "check watch.txt --config booksim.cfg",
    "check response.hex --stimulus stimulus.hex",
  );
}
