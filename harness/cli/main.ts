import { fileError } from "../io/input/system-error.js";
import { reportError, run } from "./run.js";

/** What a shell reports for a program that wrote to a closed pipe. */
const BROKEN_PIPE = 141;

/** The command line on this process. `process.exit` runs the clean-ups that are pending. */
export async function main(): Promise<void> {
  const { stdout, stderr, env } = process;
  const fail = (error: unknown): never => {
    reportError(error, process);
    process.exit(2);
  };
  process.on("uncaughtException", fail);
  stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit(BROKEN_PIPE);
    fail(fileError(error, "write", "standard output"));
  });
  // With standard error gone there is nowhere to say so, and the result may still be wanted.
  stderr.on("error", () => {});
  process.exitCode = await run(process.argv.slice(2), {
    get stdin() {
      return process.stdin;
    },
    stdout,
    stderr,
    env,
    cwd: process.cwd(),
  });
}
