import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { onInterrupt } from "../../io/output/clean-up.js";
import { shellWord } from "../../io/output/escape.js";
import { NoResponse, type Complaints, type Trouble } from "./adapter.js";
import type { Patience } from "./patience.js";
import { isFamilyRunning, killFamily } from "./process-group.js";
import { Transcript } from "./transcript.js";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Megabytes that one command may print, and that a response may hold. */
const OUTPUT_LIMIT = 64;
const RESPONSE_LIMIT = 256;

/** Bytes of a response that show it to be under way. A header alone does not. */
const BEGUN = 1024;

/** Milliseconds between looks at a running command, and that its children get to end after it. */
const POLL = 25;
const GRACE = 500;

export interface Launch {
  readonly cwd: string;
  readonly env: Environment;
  readonly patience: Patience;
  /** Those that the design made as it was built, which count against each run. */
  readonly complaints?: Complaints;
  readonly signal?: AbortSignal;
  /** The file that a run writes. A build has none. */
  readonly response?: string;
}

/**
 * Runs a command in a session of its own, and leaves nothing of it running. Rejects with
 * NoResponse unless it behaved and exited 0.
 */
export async function runCommand(args: readonly string[], launch: Launch): Promise<Trouble> {
  launch.signal?.throwIfAborted();
  const inBuild = launch.response === undefined;
  const command = args.map(shellWord).join(" ");
  const child = await start(args, launch).catch((error: NodeJS.ErrnoException) => {
    const cause = { ENOENT: "there is no such program", EACCES: "it is not executable" };
    const why = cause[error.code as keyof typeof cause] ?? error.message;
    throw new NoResponse(`cannot start ${args[0]}: ${why}`, { inBuild, command });
  });
  const output = new Transcript();
  for (const line of launch.complaints?.errors ?? []) output.recall(line);
  const fault = await supervise(child, output, launch);
  launch.signal?.throwIfAborted();
  const trouble = { inBuild, command, ...output.end(), timedOut: fault?.timedOut };
  if (!fault) return trouble;
  // A compiler's errors look like a design's, but say nothing of how it behaves.
  if (inBuild)
    throw new NoResponse(`the build ${fault.what}`, { ...trouble, complaints: undefined });
  throw new NoResponse(`the command ${fault.what}`, trouble);
}

async function start([program, ...args]: readonly string[], launch: Launch): Promise<ChildProcess> {
  const { cwd, env } = launch;
  const child = spawn(program, args, {
    cwd,
    env: { ...env, PWD: cwd },
    stdio: ["ignore", "pipe", "pipe"],
    detached: true,
  });
  if (child.pid === undefined) await once(child, "spawn");
  return child;
}

interface Fault {
  readonly what: string;
  readonly timedOut?: boolean;
}

async function supervise(
  child: ChildProcess,
  output: Transcript,
  launch: Launch,
): Promise<Fault | undefined> {
  const leader = child.pid as number;
  const kill = (): void => killFamily(leader);
  const forget = onInterrupt(kill);
  const isLate = stopwatch(launch);
  let stopped: Fault | undefined;
  const watch = setInterval(() => {
    stopped ??= overstepped(output, launch) ?? isLate();
    if (stopped || launch.signal?.aborted) kill();
  }, POLL);
  const pipes = [child.stdout, child.stderr];
  for (const pipe of pipes) if (pipe) output.listen(pipe);
  const closed = once(child, "close");
  let alone = false;
  try {
    const [code, signal] = (await once(child, "exit")) as [number | null, string | null];
    clearInterval(watch);
    alone = await endsAlone(leader, closed);
    stopped ??= overstepped(output, launch);
    if (stopped) return stopped;
    if (signal) return { what: `was ended by ${signal}` };
    if (code !== 0) return { what: `exited with status ${code}` };
    // A build may well start a server, such as a compiler's cache.
    if (alone || launch.response === undefined) return undefined;
    return { what: "left a process running" };
  } finally {
    if (!alone) kill();
    forget();
    for (const pipe of pipes) pipe?.destroy();
  }
}

function overstepped(output: Transcript, launch: Launch): Fault | undefined {
  if (output.length > OUTPUT_LIMIT * 2 ** 20) {
    return { what: `printed more than ${OUTPUT_LIMIT} MB` };
  }
  if (launch.response && sizeOf(launch.response) > RESPONSE_LIMIT * 2 ** 20) {
    return { what: `wrote a response of more than ${RESPONSE_LIMIT} MB` };
  }
  return undefined;
}

/** Gives a function that says, each time that it is called, whether the command's time is up. */
function stopwatch({ patience, response }: Launch): () => Fault | undefined {
  const now = (): number => performance.now() / 1000;
  const late = (what: string): Fault => ({ what, timedOut: true });
  const started = now();
  let size = BEGUN;
  let grown: number | undefined;
  return () => {
    const present = response === undefined ? 0 : sizeOf(response);
    if (present > size) [size, grown] = [present, now()];
    const limit = grown === undefined ? patience.silent : patience.total;
    if (now() - started >= limit) return late(`did not end within ${limit} s`);
    if (grown === undefined || now() - grown < patience.stalled) return undefined;
    return late(`did not end within ${patience.stalled} s of its last writing`);
  };
}

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}

/** Whether, soon after a command's end, its output is closed and its children are gone. */
async function endsAlone(leader: number, closed: Promise<unknown>): Promise<boolean> {
  let isClosed = false;
  const closing = closed.then(() => (isClosed = true));
  // Counted in looks and not by the clock, which runs on while another vector is being judged.
  for (let look = 0; look < GRACE / POLL; look++) {
    await (isClosed ? sleep(POLL) : Promise.race([closing, sleep(POLL)]));
    if (isClosed && !isFamilyRunning(leader)) return true;
  }
  return false;
}
