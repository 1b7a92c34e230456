import type { Command } from "commander";
import { DEFAULT_BUILD_TIMEOUT, DEFAULT_TIMEOUT } from "../validation/adapters/command-adapter.js";
import { decimalOption, wholeOption } from "./command-parts.js";

/** Adds the options that say how a description's commands are run. */
export function addRunOptions(command: Command): Command {
  return command
    .option("--simulator <name>", "one of the description's tool chains (default: the first)")
    .option("--jobs <n>", "commands at a time (default: one a core)", wholeOption("--jobs"))
    .option(
      "--timeout <seconds>",
      `for one vector (default: the description's, or ${DEFAULT_TIMEOUT})`,
      decimalOption("--timeout"),
    )
    .option(
      "--build-timeout <seconds>",
      `for one build command (default: ${DEFAULT_BUILD_TIMEOUT})`,
      decimalOption("--build-timeout"),
    );
}
