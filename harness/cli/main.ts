import { run } from "./run.js";

/** The command line on this process. */
export async function main(): Promise<void> {
  const { stdout, stderr, env } = process;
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
