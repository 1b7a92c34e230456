import { Command, CommanderError } from "commander";
import { InputError, noticeText, type Place } from "../../spec-model/input-error.js";
import { terminalText } from "../io/output/escape.js";
import { packageVersion } from "../io/package-root.js";
import type { Io } from "../io/streams.js";
import type { Context, ExitStatus } from "./context.js";

/** Each has a file in `commands/`, loaded only when it is named, which keeps start-up short. */
const COMMANDS = {
  validate: "run an implementation against the vectors",
  hunt: "search for a failure that no vector finds, and shrink it",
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

const FOOTER = `
Exit status: 0 done or conforming; 1 a negative verdict; 2 bad usage or input.

Examples:
  npx nocspec init python my-router
  npx nocspec validate my-router
  npx nocspec simulate --help`;

interface CommandModule {
  define(command: Command, context: Context): void;
}

/** Runs the command line on `args`, which do not include the program's name. It never throws. */
export async function run(args: readonly string[], io: Io): Promise<ExitStatus> {
  const onNotice = (reason: string, place: Place): void => {
    io.stderr.write(`nocspec: ${terminalText(noticeText(reason, place))}\n`);
  };
  // A copy of `io` would open standard input, which is left alone until a command reads it.
  const context: Context = { io: Object.assign(Object.create(io) as Io, { onNotice }), status: 0 };
  const named = args.find((arg) => Object.hasOwn(COMMANDS, arg));
  try {
    const program = await defineProgram((name) => name === named, context);
    await program.parseAsync(args, { from: "user" });
    return context.status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    reportError(error, io);
    return 2;
  }
}

/** Bad input gets its message. Anything else is a bug, and gets one line too. */
export function reportError(error: unknown, io: Pick<Io, "stderr" | "env">): void {
  const { message = String(error), stack = message } = error instanceof Error ? error : {};
  const bug = io.env.NOCSPEC_DEBUG
    ? stack
    : `${message.split("\n")[0]} (set NOCSPEC_DEBUG=1 to see where)`;
  const text = error instanceof InputError ? message : `internal error: ${bug}`;
  io.stderr.write(`nocspec: ${terminalText(text)}\n`);
}

/** @param isWanted Whether a command's file is to be loaded, and its options defined. */
export async function defineProgram(
  isWanted: (name: string) => boolean,
  context: Context,
): Promise<Command> {
  const { io } = context;
  const program = new Command("nocspec")
    .description("Executable specification and conformance suite for network-on-chip routers.")
    .version(packageVersion())
    .enablePositionalOptions()
    .addHelpText("after", FOOTER)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => io.stdout.write(text),
      writeErr: (text) => io.stderr.write(text),
      outputError: (text, write) => write(terminalText(text.replace(/^error:/, "nocspec:"))),
    });
  for (const [name, summary] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    if (!isWanted(name)) continue;
    ((await import(`./commands/${name}.js`)) as CommandModule).define(command, context);
  }
  return program;
}
