import type {
  EndStatus,
  Response,
  ResponseRecord,
  Stimulus,
} from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { OfferEvent } from "../../../spec-model/network/events.js";
import { isBlankOrComment, isTitle, placed, quoted, readLines } from "../../io/input/lines.js";
import { toSource, type Input } from "../../io/input/source.js";
import { counted, grouped } from "../../io/output/print.js";
import { formOf } from "./files.js";
import { protocolOf, type Line, type ResponseHeader, type Start } from "./form.js";
import { checkAnswers, checkEnd, ResponseShape } from "./response-shape.js";
import type { AnyRecord } from "./rows.js";

/** Of a response that is held whole. */
const MOST_RECORDS = 4_000_000;

/** An InputError that either throws without a place is given the line's. */
export interface ResponseListener {
  onStart(header: ResponseHeader): void;
  onRecord(record: ResponseRecord): void;
  onOffer?(offer: OfferEvent): void;
}

/** Streams a response in either form, and returns its status. */
export async function streamResponse(input: Input, listener: ResponseListener): Promise<EndStatus> {
  const source = toSource(input);
  const file = source.name;
  let records = 0;
  let title: string | undefined;
  let last = 0;
  let status: EndStatus | undefined;

  let reader: (Start<ResponseHeader> & { shape: ResponseShape }) | undefined;

  const admit = (shape: ResponseShape, given: AnyRecord | OfferEvent): void => {
    const record = shape.admit(given);
    records++;
    if (record.kind === "offer") listener.onOffer?.(record);
    else listener.onRecord(record);
  };

  const take = (line: Line): void => {
    if (!reader) {
      const start = formOf(line.text).startResponse(line);
      reader = { ...start, shape: new ResponseShape(start.header) };
      return listener.onStart(start.header);
    }
    if (status) throw new InputError("there is more after the end record");
    const record = reader.readLine(line);
    if (record?.kind !== "end") return record && admit(reader.shape, record);
    status = record.status;
    checkEnd(record, records);
  };

  await readLines(source, (text, line) => {
    try {
      const plain = status ? undefined : reader?.readPlain?.(text);
      if (reader && plain) admit(reader.shape, plain);
      else if (text[0] !== "{" && isBlankOrComment(text)) return;
      else if (reader || !isTitle(text)) take({ text, place: { file, line } });
      else title ??= text;
      last = line;
    } catch (error) {
      throw placed(error, { file, line, column: 1 });
    }
  });
  if (status) return status;
  if (!reader) {
    const found =
      title === undefined ? "is empty" : `has no header, only text such as ${quoted(title)}`;
    throw new InputError(`the response ${found}`, { file });
  }
  throw new InputError(`the file stops after ${counted(records, "record")}, with no end record`, {
    file,
    line: last,
  });
}

/** `streamResponse`, for a response that must be one to `stimulus`. It keeps no record. */
export async function streamAnswer(
  input: Input,
  stimulus: Stimulus,
  listener: ResponseListener,
): Promise<EndStatus> {
  const source = toSource(input);
  const records = { length: 0 };
  let { subject } = stimulus;
  const status = await streamResponse(source, {
    onStart(header) {
      ({ subject } = header);
      demandSame("count", stimulus.records.length, header.count);
      demandSame("version", protocolOf(stimulus), header.version ?? 1);
      if (subject === stimulus.subject) listener.onStart(header);
    },
    onRecord(record) {
      records.length++;
      if (subject === stimulus.subject) listener.onRecord(record);
    },
    onOffer: (offer) => listener.onOffer?.(offer),
  });
  try {
    checkAnswers(stimulus, { subject, status, records });
  } catch (error) {
    throw placed(error, { file: source.name });
  }
  return status;
}

function demandSame(key: string, wanted: number, found: number): void {
  if (found === wanted) return;
  throw new InputError(`the header's ${key} must be the stimulus's, ${wanted}, not ${found}`);
}

/** Reads a whole response, which must be one to `stimulus`. */
export async function readResponse(input: Input, stimulus: Stimulus): Promise<Response> {
  const records: ResponseRecord[] = [];
  const offers: OfferEvent[] = [];
  let header!: ResponseHeader;
  const keep = <Kept>(list: Kept[], record: Kept): void => {
    if (list.push(record) <= MOST_RECORDS) return;
    throw new InputError(`the response is past the limit of ${grouped(MOST_RECORDS)} records`);
  };
  const status = await streamAnswer(input, stimulus, {
    onStart: (given) => (header = given),
    onRecord: (record) => keep(records, record),
    onOffer: (offer) => keep(offers, offer),
  });
  const { subject, events } = header;
  return { subject, events, status, records, ...(header.offers && { offers }) };
}
