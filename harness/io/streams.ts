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
