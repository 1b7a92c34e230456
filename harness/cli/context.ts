import type { Io } from "../io/streams.js";

/** 0: done, or conforming. 1: a negative verdict. 2: bad usage or input. */
export type ExitStatus = 0 | 1 | 2;

/** What a file in `commands/` is given: its streams, and a place for its exit status. */
export interface Context {
  readonly io: Io;
  status: ExitStatus;
}
