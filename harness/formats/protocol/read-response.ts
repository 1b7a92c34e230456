import type {
  EndStatus,
  Response,
  ResponseRecord,
  Stimulus,
} from "../../../spec-model/conformance/records.js";
import { InputError, type Place } from "../../../spec-model/input-error.js";
import { isBlankOrComment, isTitle, placed, quoted, readLines } from "../../io/input/lines.js";
import { toSource, type Input } from "../../io/input/source.js";
import { counted, grouped } from "../../io/output/print.js";
import { formOf } from "./files.js";
import type { Line, ResponseHeader } from "./form.js";
import { checkAnswers, ResponseShape } from "./response-shape.js";

/** Of a response that is held whole. */
const MOST_RECORDS = 4_000_000;

/** An InputError that either throws without a place is given the line's. */
export interface ResponseListener {
  onStart(header: ResponseHeader): void;
  onRecord(record: ResponseRecord): void;
}

/** Streams a response in either form, and returns its status. */
export async function streamResponse(input: Input, listener: ResponseListener): Promise<EndStatus> {
  const source = toSource(input);
  const file = source.name;
  let records = 0;
  let title: string | undefined;
  let last: Place | undefined;
  let status: EndStatus | undefined;

  let take = (first: Line): void => {
    const { header, readLine } = formOf(first.text).startResponse(first);
    const shape = new ResponseShape(header);
    listener.onStart(header);
    take = (line) => {
      if (status) throw new InputError("there is more after the end record");
      const record = readLine(line);
      if (record.kind !== "end") {
        records++;
        listener.onRecord(shape.admit(record));
      } else if (record.count === records) {
        status = record.status;
      } else {
        const found = counted(records, "record");
        throw new InputError(`the end record counts ${record.count}, but it follows ${found}`);
      }
    };
  };

  await readLines(source, (text, line) => {
    if (isBlankOrComment(text)) return;
    if (!last && isTitle(text)) {
      title ??= text;
      return;
    }
    last = { file, line };
    try {
      take({ text, place: last });
    } catch (error) {
      throw placed(error, { file, line, column: 1 });
    }
  });
  if (status) return status;
  if (!last) {
    const found =
      title === undefined ? "is empty" : `has no header, only text such as ${quoted(title)}`;
    throw new InputError(`the response ${found}`, { file });
  }
  throw new InputError(
    `the file stops after ${counted(records, "record")}, with no end record`,
    last,
  );
}

/** Reads a whole response, which must be one to `stimulus`. */
export async function readResponse(input: Input, stimulus: Stimulus): Promise<Response> {
  const source = toSource(input);
  const records: ResponseRecord[] = [];
  let { subject } = stimulus;
  let events: Response["events"] = [];
  const status = await streamResponse(source, {
    onStart(header) {
      ({ subject, events } = header);
      const { length } = stimulus.records;
      if (header.count === length) return;
      throw new InputError(
        `the header's count must be the stimulus's, ${length}, not ${header.count}`,
      );
    },
    onRecord(record) {
      if (records.push(record) <= MOST_RECORDS) return;
      throw new InputError(`the response is past the limit of ${grouped(MOST_RECORDS)} records`);
    },
  });
  const response = { subject, events, status, records };
  try {
    checkAnswers(stimulus, response);
  } catch (error) {
    throw placed(error, { file: source.name });
  }
  return response;
}
