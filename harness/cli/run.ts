import { Command, CommanderError } from "commander";
import { InputError } from "../../spec-model/input-error.js";
import type { Context, ExitStatus, Io } from "./io.js";

/** Each has a file in `commands/`, loaded only when it is named, which keeps start-up short. */
const COMMANDS = {
  validate: "run an implementation against the vectors",
  init: "write a working adapter to start from",
  vectors: "list, show, export or generate vectors",
  check: "judge one log from any simulator",
  view: "write a page that steps through a trace",
  simulate: "run the reference network",
  ood: "measure how far out of order some arrivals are",
  deadlock: "prove a network free of deadlock, or show one",
  sweep: "run routers over traffic, loads and seeds",
  reproduce: "rerun the papers' experiments",
  map: "place a task graph on a mesh",
};

interface CommandModule {
  define(command: Command, context: Context): void;
}

/** Runs the command line on `args`, which do not include the program's name. */
export async function run(args: readonly string[], io: Io): Promise<ExitStatus> {
  const context: Context = { io, status: 0 };
  const program = new Command("nocspec")
    .description("Executable specification and conformance suite for network-on-chip routers.")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
    });
  const named = args[0] === "help" ? args[1] : args[0];
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    if (name !== named) continue;
    ((await import(`../commands/${name}.js`)) as CommandModule).define(command, context);
  }
  try {
    await program.parseAsync(args, { from: "user" });
    return context.status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof InputError)) throw error;
    io.stderr.write(`nocspec: ${error.message}\n`);
    return 2;
  }
}
