import type {
  EndStatus,
  Response,
  Stimulus,
  Subject,
} from "../../../spec-model/conformance/records.js";
import type { Place } from "../../../spec-model/input-error.js";
import type { EventKind, OfferEvent, TraceEvent } from "../../../spec-model/network/events.js";
import type { AnyRecord } from "./rows.js";
import type { Protocol } from "./schemas.js";

export interface ResponseHeader {
  readonly subject: Subject;
  /** Of the records in the stimulus that is answered. */
  readonly count: number;
  readonly events: readonly EventKind[];
  /** 1 if left out. */
  readonly version?: Protocol;
  /** Whether offers to stalled sinks are logged. */
  readonly offers?: boolean;
}

export interface EndRecord {
  readonly kind: "end";
  readonly count: number;
  readonly status: EndStatus;
}

export interface StimulusHeader extends Omit<Stimulus, "records"> {
  readonly count: number;
}

export interface Line {
  readonly text: string;
  readonly place: Place;
}

/** A file's header, and the reader of each line after it. */
export interface Start<Header> {
  readonly header: Header;
  /** Undefined for a line that is only a part of the next record. */
  readLine(line: Line): AnyRecord | OfferEvent | EndRecord | undefined;
  /** The quick way with a plain record. Undefined for any line that `readLine` must look at. */
  readPlain?(text: string): AnyRecord | undefined;
}

export function protocolOf({ conditions }: Pick<Stimulus, "conditions">): Protocol {
  return conditions ? 2 : 1;
}

/** A response's lines: its records, and its offers after the other events of their cycles. */
export function withOffers({ records, offers }: Response): readonly (AnyRecord | OfferEvent)[] {
  if (!offers) return records;
  return [...(records as readonly TraceEvent[]), ...offers].sort((a, b) => a.cycle - b.cycle);
}

/** One way to write the protocol's files. */
export interface Form {
  readonly extension: string;
  writeStimulus(stimulus: Stimulus): string;
  /**
   * @param count The number of records in the stimulus.
   * @param version The stimulus's. By default 2 only if the response has `offers`.
   */
  writeResponse(response: Response, count: number, version?: Protocol): string;
  /** @param next Gives one more line, for a header of several. */
  startStimulus(first: Line, next: () => Line): Start<StimulusHeader>;
  startResponse(first: Line): Start<ResponseHeader>;
}
