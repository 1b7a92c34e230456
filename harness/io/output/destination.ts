import { resolve } from "node:path";
import { InputError } from "../../../spec-model/input-error.js";
import type { Io } from "../streams.js";
import { OutputFile } from "./output-file.js";

export type Destination = Pick<OutputFile, "flush" | "commit" | "discard"> & {
  write(text: string): void;
};

/** A file that appears whole or not at all; or standard output, if `path` is `-`. */
export function openDestination(path: string, io: Pick<Io, "stdout" | "cwd">): Destination {
  if (path !== "-") return new OutputFile(path, io.cwd);
  let buffered = "";
  const flush = (): void => {
    io.stdout.write(buffered);
    buffered = "";
  };
  return {
    write(text) {
      buffered += text;
      if (buffered.length >= 1 << 16) flush();
    },
    flush,
    commit: flush,
    discard: () => (buffered = ""),
  };
}

/** The path given to each flag, if one was. */
type Paths = Readonly<Record<string, string | undefined>>;

/** For a command that prints its own result, and so cannot give standard output to a file. */
export function checkOutputs(inputs: Paths, outputs: Paths, cwd: string): void {
  const dashed = Object.keys(outputs).find((flag) => outputs[flag] === "-");
  if (dashed) throw new InputError(`${dashed} needs a file, as standard output has the result`);
  refuseOverwriting(inputs, outputs, cwd);
}

/** Refuses an output that would overwrite an input or another output. */
export function refuseOverwriting(inputs: Paths, outputs: Paths, cwd: string): void {
  const flags = new Map<string, string>();
  for (const [flag, path] of Object.entries(inputs)) {
    if (path !== undefined && path !== "-") flags.set(resolve(cwd, path), flag);
  }
  for (const [flag, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    const other = flags.get(resolve(cwd, path));
    if (other) throw new InputError(`${flag} and ${other} both name ${path}; give each its own`);
    flags.set(resolve(cwd, path), flag);
  }
}
