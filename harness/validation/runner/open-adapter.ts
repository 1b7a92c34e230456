import { resolve } from "node:path";
import { flagOf, InputError } from "../../../spec-model/input-error.js";
import { placed } from "../../io/input/lines.js";
import type { Adapter } from "../programs/adapter.js";
import { CommandAdapter, DEFAULT_TIMEOUT } from "../adapters/command-adapter.js";
import { readDescription } from "../../formats/description/description.js";
import { modelAdapter, type Answer, type Model } from "../adapters/model-adapter.js";
import type { ValidateOptions } from "./options.js";
import { storedAdapter } from "../adapters/response-file.js";
import { anyRouter } from "../suite/any-router.js";
import { chooseSimulator } from "../adapters/tool-chain.js";

/** A folder with a description, a model in this process, or nothing if `responses` are given. */
export type Implementation = string | Model | Answer | undefined;

const FOR_COMMANDS = ["keep", "waveform", "buildTimeout"] as const;

export async function openAdapter(
  implementation: Implementation,
  options: ValidateOptions,
): Promise<Adapter> {
  const { responses, cwd = ".", env = process.env, timeout, buildTimeout } = options;
  if (responses !== undefined) refuse(options, [...FOR_COMMANDS, "timeout"], "--responses");
  if (implementation === undefined) {
    if (responses === undefined) throw new InputError("name an implementation's folder");
    refuse(options, ["simulator"], "responses with no description");
    const { design, protocol, routers } = options;
    return storedAdapter(anyRouter(responses, design, protocol, routers), responses, cwd);
  }
  refuse(options, ["design", "protocol"], "an implementation, whose description says that");
  if (typeof implementation !== "string") {
    refuse(options, [...FOR_COMMANDS, "simulator", "responses"], "a model in this process");
    const model =
      typeof implementation === "function" ? { answer: implementation } : implementation;
    return modelAdapter(model, timeout ?? DEFAULT_TIMEOUT);
  }
  const described = await readDescription(implementation, cwd);
  let simulator: string | undefined;
  try {
    simulator = chooseSimulator(described.description, options.simulator);
  } catch (error) {
    throw placed(error, { file: described.file });
  }
  if (responses !== undefined) {
    return {
      ...storedAdapter(described.description, responses, cwd),
      simulator,
      file: described.file,
    };
  }
  const [keep, waveform] = [options.keep, options.waveform].map((path) =>
    path === undefined ? undefined : resolve(cwd, path),
  );
  const settings = { cwd, env, simulator, timeout, buildTimeout, keep, waveform };
  return new CommandAdapter(described, settings);
}

function refuse(
  options: ValidateOptions,
  keys: readonly (keyof ValidateOptions)[],
  what: string,
): void {
  const key = keys.find((each) => options[each] !== undefined);
  if (key) throw new InputError(`--${flagOf(key)} does not apply to ${what}`);
}
