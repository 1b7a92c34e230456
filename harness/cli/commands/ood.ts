import type { Command } from "commander";
import { addExamples, JSON_OPTION, wholeOption } from "../command-parts.js";
import type { Context } from "../context.js";
import { fileSource } from "../../io/input/source.js";
import {
  measureArrivals,
  type ArrivalsOptions,
  type ArrivalsSummary,
} from "../../formats/logs/measure-arrivals.js";
import {
  alignColumns,
  grouped,
  histogramLine,
  printJson,
  printLines,
} from "../../io/output/print.js";

export function define(command: Command, { io }: Context): void {
  command
    .description(
      "Measure the out-of-order degree (OOD): the most packets of one flow that a reorder " +
        "buffer would have to hold.",
    )
    .argument("<file>", "numbers in order of arrival, or a table with flow and seq; - is stdin")
    .option(
      "--first <n>",
      "each flow was sent as n, n+1, n+2, …, so a gap is a loss (default: rank the numbers)",
      wholeOption("--first"),
    )
    .option(
      "--seq-bits <n>",
      "the numbers have n bits, and wrap round to 0",
      wholeOption("--seq-bits"),
    )
    .option(...JSON_OPTION)
    .action(async (file: string, flags: ArrivalsOptions & { json?: boolean }) => {
      const summary = await measureArrivals(fileSource(file, io), flags);
      if (flags.json) printJson(io, summary);
      else printLines(io, describe(summary));
    });
  addExamples(command, "ood arrivals.txt", "ood deliveries.csv --first 0 --json");
}

function describe(summary: ArrivalsSummary): string[] {
  const { ood, worstFlow, flows, meanPeak, lost } = summary;
  const peaks = flows > 1 ? `, with a mean peak of ${meanPeak.toFixed(3)}` : "";
  return alignColumns([
    ["OOD", worstFlow === null ? String(ood) : `${ood}, in flow ${worstFlow}`],
    ["flows", grouped(flows) + peaks],
    ["arrivals", grouped(summary.arrivals)],
    ["duplicates", grouped(summary.duplicates)],
    ["lost", lost === null ? "unknown: ranking hides a loss; see --first" : grouped(lost)],
    ["occupancy", histogramLine(summary.occupancyHistogram)],
  ]);
}
