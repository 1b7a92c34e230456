import type { Readable, Writable } from "node:stream";
import type { Source } from "./input/source.js";

/** All that a command may touch of its process, so that tests can pass their own. */
export interface Io {
  readonly stdin: Readable;
  readonly stdout: Writable;
  /** Errors, and progress if it is a terminal. */
  readonly stderr: Writable & { readonly isTTY?: boolean };
  /** Takes what a reader says of the files that it is given. `run` writes it to `stderr`. */
  readonly onNotice?: Source["onNotice"];
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
}
