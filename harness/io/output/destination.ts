import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../../../spec-model/input-error.js";
import type { Io } from "../streams.js";
import { OPEN_STREAM, OutputFile } from "./output-file.js";
import { refuseForeign } from "./replacing.js";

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

/** The same, with how nocspec's own file for that flag begins. */
type Outputs = Readonly<Record<string, readonly [path: string | undefined, own: RegExp]>>;

/** For a command that prints its own result, and so cannot give standard output to a file. */
export function checkOutputs(inputs: Paths, outputs: Outputs, cwd: string): void {
  const dashed = Object.keys(outputs).find((flag) => outputs[flag][0] === "-");
  if (dashed) throw new InputError(`${dashed} needs a file, as standard output has the result`);
  refuseOverwriting(inputs, outputs, cwd);
}

/** Refuses an output that would overwrite an input, another output, or a file of the user's. */
export function refuseOverwriting(inputs: Paths, outputs: Outputs, cwd: string): void {
  const flags = new Map<string, string>();
  for (const [flag, path] of Object.entries(inputs)) {
    if (path !== undefined && path !== "-") flags.set(realPath(cwd, path), flag);
  }
  for (const [flag, [path, own]] of Object.entries(outputs)) {
    if (path === undefined) continue;
    const other = flags.get(realPath(cwd, path));
    if (other) throw new InputError(`${flag} and ${other} both name ${path}; give each its own`);
    flags.set(realPath(cwd, path), flag);
    if (path !== "-") refuseForeign([[path, own]], cwd);
  }
}

function realPath(cwd: string, path: string): string {
  const absolute = resolve(cwd, path);
  try {
    return OPEN_STREAM.test(absolute) ? absolute : realpathSync(absolute);
  } catch {
    return absolute;
  }
}
