import type {
  Response,
  ResponseRecord,
  Stimulus,
} from "../../../spec-model/conformance/records.js";
import type { EventKind, OfferEvent } from "../../../spec-model/network/events.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";
import type { Claims } from "../suite/claims.js";

/** What a design said against itself as it ran: failed assertions, error reports and warnings. */
export interface Complaints {
  /** The first few, as printed. Any one fails the vector. */
  readonly errors: readonly string[];
  readonly warnings: readonly string[];
}

/** A response, with what the command printed as it wrote it. */
export type Reply = Response & { readonly output?: string; readonly complaints?: Complaints };

/** Takes a response piece by piece, so that a long one is never held whole. */
export interface ResponseSink {
  begin(events: readonly EventKind[], logsOffers: boolean): void;
  record(record: ResponseRecord): void;
  offer(offer: OfferEvent): void;
}

/** A build as it starts: what it is for, in words. One that is reused is not announced. */
export type OnBuild = (what: string) => void;

/** The way to an implementation. It sees a vector's entry and stimulus, and never its answer. */
export interface Adapter {
  readonly claims: Claims;
  readonly simulator?: string;
  /** The description that the claims come from, as messages call it. */
  readonly file?: string;
  /** Checks that these vectors can be run, and gives one task for each distinct build. */
  plan?(entries: readonly VectorEntry[], onBuild?: OnBuild): (() => Promise<void>)[];
  /**
   * Rejects with NoResponse or UnknownValue if the implementation is at fault, and with the
   * signal's reason if it is aborted. Given a sink, the reply's records and offers are empty.
   */
  answer(
    entry: VectorEntry,
    stimulus: Stimulus,
    sink?: ResponseSink,
    signal?: AbortSignal,
  ): Promise<Reply>;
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
  readonly complaints?: Complaints;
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
