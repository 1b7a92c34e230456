import { join, resolve } from "node:path";
import type { Command } from "commander";
import { InputError, oneOf } from "../../../spec-model/input-error.js";
import { resolveNetwork, type NetworkOptions } from "../../../spec-model/network/config.js";
import type { Io } from "../../io/streams.js";
import type { Context } from "../context.js";
import { addExamples, JSON_OPTION } from "../command-parts.js";
import { addNetworkOptions, networkOptions } from "../options.js";
import { shellWord } from "../../io/output/escape.js";
import { counted, printJson, printLines } from "../../io/output/print.js";
import { FORM_NAMES } from "../../formats/protocol/files.js";
import { networkInWords } from "../../formats/protocol/wording.js";
import { listLines, vectorLines } from "../../formats/vectors/describe.js";
import { exportVectors, INDEX_FILE, type ExportOptions } from "../../formats/vectors/export.js";
import { addFilterOptions, VECTORS_OPTION } from "../filter-options.js";
import {
  addFittingOptions,
  chooseVectors,
  type Choice,
  type ChoiceFlags,
} from "../vector-choice.js";
import { designWords } from "../../validation/runner/rerun.js";
import { generateVectors } from "../../formats/vectors/generate.js";

interface Flags extends ChoiceFlags, ExportOptions {
  readonly json?: boolean;
}

export function define(command: Command, { io }: Context): void {
  command.description("List, show, export or generate vectors.");
  defineList(command.command("list"), io);
  defineShow(command.command("show"), io);
  defineExport(command.command("export"), io);
  defineGenerate(command.command("generate"), io);
  addExamples(command, "vectors list --rule SELECT-4", "vectors export stimuli --for my-router");
}

function defineList(command: Command, io: Io): void {
  addChoice(command.description("List vectors, with the bug that each is meant to catch."))
    .option(...JSON_OPTION)
    .action(async (flags: Flags) => {
      const { entries } = await chooseVectors(flags, io.cwd);
      if (flags.json) printJson(io, { vectors: entries });
      else printLines(io, listLines(entries));
    });
  addExamples(command, "vectors list --id mesh --router ipfbr");
}

function defineShow(command: Command, io: Io): void {
  addFittingOptions(command)
    .description("Show a vector's purpose, stimulus and golden answer.")
    .argument("<id>", "as `vectors list` gives it")
    .option(...VECTORS_OPTION)
    .option(...JSON_OPTION)
    .action(async (id: string, flags: Flags) => {
      const { corpus, entries } = await chooseOne(id, flags, io.cwd);
      if (entries.length === 0) throw new InputError(`${id} does not apply to that design`);
      const entry = entries.length === 1 ? entries[0] : entries.find((each) => each.id === id);
      if (!entry) {
        throw new InputError(
          `${id} is ${entries.length} vectors; name one, such as ${entries[0].id}`,
        );
      }
      const vector = await corpus.load(entry.id);
      if (flags.json) printJson(io, vector);
      else printLines(io, vectorLines(vector));
    });
  addExamples(command, "vectors show ood/table-1");
}

function defineExport(command: Command, io: Io): void {
  command
    .description("Write stimuli for a simulator elsewhere; judge them by `validate --responses`.")
    .argument("<folder>", "where to write them");
  addChoice(command)
    .option("--files <form>", "hex or json (default: the description's, or hex)", (text) =>
      oneOf("form", text, FORM_NAMES),
    )
    .option("--golden", "also write the reference model's responses")
    .option("--vcd", "also write each mesh's golden trace as a waveform")
    .option(...JSON_OPTION)
    .action(async (folder: string, flags: Flags) => {
      const { corpus, entries, form } = await chooseVectors(flags, io.cwd);
      if (entries.length === 0) throw new InputError("no vector is chosen, so none was exported");
      const options = { ...flags, files: flags.files ?? form };
      const files = await exportVectors(corpus, entries, resolve(io.cwd, folder), options);
      if (flags.json) return printJson(io, { folder, vectors: entries.length, files });
      const repeated = (["level", "id", "rule", "router", "vectors", "protocol"] as const).flatMap(
        (flag) => (flags[flag] === undefined ? [] : [`--${flag}`, String(flags[flag])]),
      );
      const judging = [
        ...(flags.for ? [flags.for] : []),
        "--responses",
        folder,
        ...repeated,
        ...designWords(flags.design),
        ...(flags.quick ? ["--quick"] : []),
      ];
      printLines(io, [
        `Wrote ${counted(entries.length, "stimulus", "stimuli")} to ${folder}.`,
        `${join(folder, INDEX_FILE)} gives the parameters of each, and the name for its response.`,
        `To judge the responses: npx nocspec validate ${judging.map(shellWord).join(" ")}`,
      ]);
    });
  addExamples(command, "vectors export stimuli --for my-router --vcd");
}

function defineGenerate(command: Command, io: Io): void {
  command
    .description("Make vectors for your own network, and for the blocks of its router.")
    .argument("<folder>", "where to write them; vectors for other networks may share the folder")
    .option(...JSON_OPTION);
  addNetworkOptions(command).action(
    async (folder: string, flags: NetworkOptions & { json?: boolean }) => {
      const vectors = await generateVectors(networkOptions(flags), resolve(io.cwd, folder));
      const parameters = resolveNetwork(networkOptions(flags));
      if (flags.json)
        return printJson(io, { folder, parameters, ids: vectors.map(({ id }) => id) });
      printLines(io, [
        `Wrote ${counted(vectors.length, "vector")} for ${networkInWords(parameters)} to ${folder}.`,
        `To use them: npx nocspec validate <implementation> --vectors ${shellWord(folder)}`,
      ]);
    },
  );
  addExamples(command, "vectors generate my-vectors --router cbr --mesh 5x3 --depth 2");
}

function addChoice(command: Command): Command {
  addFilterOptions(command, "those with these levels, of unit, rules and exact");
  return addFittingOptions(command).option("--quick", "leave out the long vectors");
}

/** A hard vector, or one of protocol 2, is found with no option that says so. */
async function chooseOne(id: string, flags: Flags, cwd: string): Promise<Choice> {
  const choose = (more: ChoiceFlags): Promise<Choice> =>
    chooseVectors({ ...flags, ...more, id: [id] }, cwd);
  const isPlain = [flags.for, flags.protocol, flags.vectors].every((flag) => flag === undefined);
  return isPlain ? choose({}).catch(() => choose({ protocol: 2 })) : choose({});
}
