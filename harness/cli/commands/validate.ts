import type { Command } from "commander";
import type { Context } from "../context.js";
import { addExamples, wholeOption } from "../command-parts.js";
import { DESIGN_OPTION, parseDesign } from "../design-option.js";
import { printJson, printLines } from "../../io/output/print.js";
import { Progress } from "../../io/output/progress.js";
import { FailingTraces } from "../../validation/report/failing-traces.js";
import { summaryLines } from "../../validation/report/summary.js";
import { reportFiles, writeReports } from "../../validation/report/write-reports.js";
import { addRunOptions } from "../run-options.js";
import type { ValidateOptions, ValidateProgress } from "../../validation/runner/options.js";
import { REPORT_FOLDER } from "../../validation/runner/rerun.js";
import { validate } from "../../validation/validate.js";
import { addFilterOptions, filterOf, type FilterFlags } from "../filter-options.js";

interface Flags extends FilterFlags, Omit<ValidateOptions, "vectors"> {
  readonly report: string | false;
  readonly json?: boolean;
}

export function define(command: Command, context: Context): void {
  const { io } = context;
  command
    .description(
      "Run an implementation against the vectors. Exits 1 unless it conforms.\n" +
        "This runs the commands in the folder's nocspec.json.",
    )
    .argument("[folder]", "the implementation; with --responses it may be left out");
  addFilterOptions(command, "unit, rules, exact (default: those that the description claims)")
    .option("--strict", "exit 1 also if the logs cannot show every rule")
    .option("--quick", "leave out the long vectors")
    .option("--fail-fast", "stop at the first failure")
    .option("--no-diagnose", "run no failed vector again to look for a missing declaration");
  addRunOptions(command)
    .option("--responses <folder>", "run nothing; judge responses to exported stimuli")
    .option(DESIGN_OPTION[0], "with --responses and no folder: as given to export", parseDesign)
    .option("--protocol <n>", "likewise", wholeOption("--protocol", 1, 2))
    .option("--keep <folder>", "keep builds, stimuli and responses there")
    .option("--waveform <folder>", "write each run's waveform there, with the golden one")
    .option("--report <folder>", "for the HTML, JSON and JUnit reports", REPORT_FOLDER)
    .option("--no-report", "write no reports")
    .option("--json", "print the report as one JSON object")
    .action(async (folder: string | undefined, flags: Flags) => {
      if (flags.report !== false) reportFiles(flags.report, io.cwd);
      const progress = new Progress(io);
      const traces = new FailingTraces();
      const report = await validate(folder, {
        ...flags,
        ...filterOf(flags),
        cwd: io.cwd,
        env: io.env,
        onProgress: (state) => progress.update(progressLine(state)),
        onBuild: (what) => progress.announce(what),
        onResponse: traces.add,
      }).finally(() => progress.clear());
      context.status = report.ok ? 0 : 1;
      // The verdict is printed first, so that a long run is not lost to a folder that is read-only.
      if (flags.json) printJson(io, report);
      else printLines(io, summaryLines(report));
      if (flags.report === false) return;
      const { html } = writeReports(report, flags.report, { traces, cwd: io.cwd });
      if (!flags.json) printLines(io, [`Report: ${html}`]);
    });
  addExamples(
    command,
    "validate my-router",
    "validate my-router --level rules,exact --id mesh/cbr --simulator verilator",
    "validate my-router --responses exported",
  );
}

function progressLine({ stage, done, total, failed }: ValidateProgress): string {
  if (stage === "build") return `Building: ${done} of ${total}`;
  if (stage === "diagnose") return "Looking for a declaration that explains the failures";
  return `Vectors: ${done} of ${total}${failed > 0 ? `, ${failed} failed` : ""}`;
}
