import type {
  EndStatus,
  Response,
  Stimulus,
  Subject,
} from "../../../spec-model/conformance/records.js";
import type { Place } from "../../../spec-model/input-error.js";
import type { EventKind } from "../../../spec-model/network/events.js";
import type { AnyRecord } from "./rows.js";

export interface ResponseHeader {
  readonly subject: Subject;
  /** Of the records in the stimulus that is answered. */
  readonly count: number;
  readonly events: readonly EventKind[];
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
  readLine(line: Line): AnyRecord | EndRecord;
}

/** One way to write the protocol's files. */
export interface Form {
  readonly extension: string;
  writeStimulus(stimulus: Stimulus): string;
  /** @param count The number of records in the stimulus. */
  writeResponse(response: Response, count: number): string;
  /** @param next Gives one more line, for a header of several. */
  startStimulus(first: Line, next: () => Line): Start<StimulusHeader>;
  startResponse(first: Line): Start<ResponseHeader>;
}
