import { InputError } from "../../spec-model/input-error.js";
import type { Io } from "../cli/io.js";
import { refuseOverwriting } from "../output/destination.js";
import { OutputFile } from "../output/output-file.js";

/** The path given to each flag, if one was. */
type Paths = Readonly<Record<string, string | undefined>>;

/** For a command that prints its own result, and so cannot give standard output to a file. */
export function checkOutputs(inputs: Paths, outputs: Paths, io: Io): void {
  const dashed = Object.keys(outputs).find((flag) => outputs[flag] === "-");
  if (dashed) throw new InputError(`${dashed} needs a file, as standard output has the result`);
  refuseOverwriting(inputs, outputs, io.cwd);
}

/** Writes all the files asked for, or none. Says so if the result has no content for one. */
export function writeOutputs(
  paths: Paths,
  contents: Readonly<Record<string, () => string>>,
  io: Io,
): void {
  const files: OutputFile[] = [];
  try {
    for (const [flag, path] of Object.entries(paths)) {
      if (path === undefined) continue;
      if (flag in contents) {
        const file = new OutputFile(path, io.cwd);
        files.push(file);
        file.write(contents[flag]());
        file.flush();
      } else {
        io.stderr.write(`nocspec: this result has nothing for ${flag}; no file was written\n`);
      }
    }
    for (const file of files) file.commit();
  } finally {
    for (const file of files) file.discard();
  }
}
