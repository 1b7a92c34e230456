import type {
  EndStatus,
  Response,
  Stimulus,
  Subject,
} from "../../spec-model/conformance/records.js";
import type { Place } from "../../spec-model/input-error.js";
import type { EventKind } from "../../spec-model/network/events.js";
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

/** One way to write the protocol's files. */
export interface Form {
  readonly extension: string;
  writeStimulus(stimulus: Stimulus): string;
  /** @param count The number of records in the stimulus. */
  writeResponse(response: Response, count: number): string;
  /** Reads a response's first line, and gives a reader for each later one. */
  startResponse(
    text: string,
    place: Place,
  ): { header: ResponseHeader; readLine(text: string, place: Place): AnyRecord | EndRecord };
}
