import type { Command } from "commander";
import { InputError } from "../../../spec-model/input-error.js";
import type { Context } from "../context.js";
import { addLogOptions, logOptions, type LogFlags } from "../log-options.js";
import { addExamples, JSON_OPTION, wholeOption } from "../command-parts.js";
import { fileSource } from "../../io/input/source.js";
import { refuseOverwriting } from "../../io/output/destination.js";
import { writeAtomic } from "../../io/output/output-file.js";
import { counted, printJson, printLines } from "../../io/output/print.js";
import { OWN } from "../../io/output/own-files.js";
import { viewerPage } from "../../viewer/page.js";
import { readTrace } from "../../viewer/read-trace.js";
import { DIFFERENCE_RULE } from "../../viewer/trace.js";

interface Flags extends LogFlags {
  readonly out: string;
  readonly from?: number;
  readonly to?: number;
  readonly json?: boolean;
}

export function define(command: Command, { io }: Context): void {
  command
    .description("Write one HTML page that steps through a log and marks the rules that it breaks.")
    .argument("<log>", "in any form that check reads")
    .option("--out <file>", "the page to write, or - for standard output", "trace.html")
    .option("--from <cycle>", "the first cycle to show", wholeOption("--from"))
    .option("--to <cycle>", "the last cycle to show", wholeOption("--to"))
    .option(...JSON_OPTION);
  addLogOptions(command).action(async (log: string, flags: Flags) => {
    const { out, from, to, stimulus, packets } = flags;
    const inputs = {
      "<log>": log,
      "--stimulus": stimulus,
      "--packets": packets,
      "--config": flags.config,
    };
    refuseOverwriting(inputs, { "--out": [out, OWN.tracePage] }, io.cwd);
    if (out === "-" && flags.json)
      throw new InputError("--json and --out - both use standard output");
    const trace = await readTrace(fileSource(log, io), { ...logOptions(flags, io), from, to });
    if (out === "-") return void io.stdout.write(viewerPage(trace));
    writeAtomic(out, viewerPage(trace), io.cwd);
    const { violationCount = 0 } = trace;
    const eventCount = trace.records.filter(({ kind }) => kind !== "packet").length;
    const difference = trace.violations.find(({ rule }) => rule === DIFFERENCE_RULE) ?? null;
    if (flags.json) return printJson(io, { file: out, eventCount, violationCount, difference });
    const timing = difference
      ? `first differs from the golden trace in cycle ${difference.cycle}, which is no fault at rules`
      : "equals the golden trace";
    printLines(io, [
      `Wrote ${out}, with ${counted(eventCount, "event")}. Open it in a browser.`,
      `The log has ${counted(violationCount, "violation")}, and ${timing}.`,
    ]);
  });
  addExamples(
    command,
    "view run.jsonl",
    "view response.hex --stimulus stimulus.hex --from 900 --to 1100 --out failure.html",
  );
}
