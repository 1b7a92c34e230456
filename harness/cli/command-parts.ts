import type { Command } from "commander";
import { parseDecimal, parseWhole } from "../io/input/numbers.js";

/** A parser for commander: `.option("--jobs <n>", "…", wholeOption("--jobs", 1, 64))`. */
export function wholeOption(flag: string, least?: number, most?: number): (text: string) => number {
  return (text) => parseWhole(flag, text, least, most);
}

export function decimalOption(flag: string): (text: string) => number {
  return (text) => parseDecimal(flag, text);
}

export const JSON_OPTION = ["--json", "print one JSON object"] as const;

export const EFFORT_OPTION = [
  "--effort <factor>",
  "search so many times as long (default: 1)",
  decimalOption("--effort"),
] as const;

/** Ends a command's help with examples, each without its leading `npx nocspec`. */
export function addExamples(command: Command, ...examples: readonly string[]): Command {
  const lines = examples.map((example) => `  npx nocspec ${example}`);
  return command.addHelpText("after", `\nExample${lines[1] ? "s" : ""}:\n${lines.join("\n")}`);
}
