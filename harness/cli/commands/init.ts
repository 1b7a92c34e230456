import type { Command } from "commander";
import { BLOCKS } from "../../../spec-model/conformance/records.js";
import type { Context } from "../context.js";
import { addExamples, JSON_OPTION } from "../command-parts.js";
import { shellWord } from "../../io/output/escape.js";
import { counted, printJson, printLines } from "../../io/output/print.js";
import {
  initImplementation,
  LANGUAGES,
  type InitOptions,
} from "../../validation/templates/init.js";

interface Flags extends InitOptions {
  readonly json?: boolean;
}

export function define(command: Command, { io }: Context): void {
  command
    .description("Write an adapter that passes as it stands, to put your own design in.")
    .argument("<language>", LANGUAGES.join(", "))
    .argument("<folder>", "where to write it; no file is ever overwritten")
    .option("--block <name>", `start from one block: ${BLOCKS.join(", ")}`)
    .option(...JSON_OPTION)
    .action(async (language: string, folder: string, { json, block }: Flags) => {
      const { files, next } = await initImplementation(language, folder, io.cwd, { block });
      if (json) return printJson(io, { language, folder, files, next });
      const steps = [`See it pass: npx nocspec validate ${shellWord(folder)}`, ...next];
      printLines(io, [
        `Wrote ${counted(files.length, "file")} to ${folder}:`,
        ...files.map((file) => `  ${file}`),
        "",
        ...steps.map((step, at) => `${at + 1}. ${step}`),
      ]);
    });
  addExamples(command, "init verilog my-router", "init vhdl my-sorter --block sorter");
}
