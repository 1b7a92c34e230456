import type { Readable, Writable } from "node:stream";

/** All that a command may touch of its process, so that tests can pass their own. */
export interface Io {
  readonly stdin: Readable;
  readonly stdout: Writable;
  /** Errors, and progress if it is a terminal. */
  readonly stderr: Writable & { readonly isTTY?: boolean };
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** 0: done, or conforming. 1: a negative verdict. 2: bad usage or input. */
export type ExitStatus = 0 | 1 | 2;

/** What a file in `commands/` is given: its streams, and a place for its exit status. */
export interface Context {
  readonly io: Io;
  status: ExitStatus;
}
