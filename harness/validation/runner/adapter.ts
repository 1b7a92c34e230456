import type { Response, Stimulus } from "../../../spec-model/conformance/records.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";
import type { Claims } from "./claims.js";

/** A response, with what the command printed as it wrote it. */
export type Reply = Response & { readonly output?: string };

/** The way to an implementation. It sees a vector's entry and stimulus, and never its answer. */
export interface Adapter {
  readonly claims: Claims;
  readonly simulator?: string;
  /** Checks that these vectors can be run, and gives one task for each distinct build. */
  plan?(entries: readonly VectorEntry[]): (() => Promise<void>)[];
  /** Rejects with NoResponse or UnknownValue if the implementation is at fault. */
  answer(entry: VectorEntry, stimulus: Stimulus): Promise<Reply>;
  /** Whether `answer` can write a waveform for this vector. */
  hasWaveform?(entry: VectorEntry): boolean;
  /** Answers a stimulus with no records, which needs nothing of the router. */
  smoke?(entry: VectorEntry, empty: Stimulus): Promise<unknown>;
  close?(): void;
}

/** What is known of a command that gave no response. */
export interface Trouble {
  readonly timedOut?: boolean;
  readonly inBuild?: boolean;
  /** As a shell would take it. */
  readonly command?: string;
  /** The end of what it printed. */
  readonly output?: string;
}

/** There is nothing to judge. */
export class NoResponse extends Error {
  constructor(
    message: string,
    readonly trouble: Trouble = {},
  ) {
    super(message);
  }
}
