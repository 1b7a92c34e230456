import { END_STATUSES, RECORD_LAYOUTS } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import type { OfferEvent } from "../../../spec-model/network/events.js";
import { withArticle } from "../../io/output/print.js";
import type { EndRecord, Line, Start } from "./form.js";
import { UpperBits } from "./hex-conditions.js";
import { HexLine, plainWords, WORDS } from "./hex-line.js";
import {
  FIELDS,
  OFFER_FIELDS,
  PROTOCOL_2_LAYOUTS,
  RECORD_KINDS,
  recordOf,
  type AnyRecord,
} from "./rows.js";
import type { Protocol } from "./schemas.js";

export const END = 0xffffffff;

const UNKNOWN = /^(?=.*[xz])[\da-fxz]{1,8}$/i;
const KIND_OF_CODE = new Map(RECORD_KINDS.map((kind) => [RECORD_LAYOUTS[kind][0] as number, kind]));

/** The bench did its job, and wrote down an `x` or a `z` that the design gave. */
export class UnknownValue extends InputError {}

/** Reads the lines after the header, whose first line is `first`. */
export function recordReader(first: Line, version: Protocol): Omit<Start<unknown>, "header"> {
  // 0x000001 is also a word with an unknown digit, so only the header can show that 0x is a prefix.
  const isPrefixed = /^\s*0x/i.test(first.text);
  const above = new UpperBits();
  return {
    readPlain: (text) => (above.isWaiting ? undefined : plainRecord(text)),
    readLine({ text, place }) {
      const line = new HexLine({ text: isPrefixed ? text.replace(/\b0x/gi, "00") : text, place });
      const code = line.number(0);
      if (version === 2 && code === PROTOCOL_2_LAYOUTS.upper[0]) {
        demandKnown(line, "deliver", Array<string>(WORDS - 1).fill("upper"));
        above.add(line);
        return undefined;
      }
      const isOffer = version === 2 && code === PROTOCOL_2_LAYOUTS.offer[0];
      const record = isOffer ? readOffer(line) : readRecord(line);
      if (!above.isWaiting) return record;
      if (record.kind !== "deliver") line.fail(0, "a deliver must follow an upper line");
      const upper = above.take();
      return upper ? { ...record, upper } : record;
    },
  };
}

function plainRecord(text: string): AnyRecord | undefined {
  const words = plainWords(text);
  const kind = words && KIND_OF_CODE.get(words[0]);
  if (!words || !kind) return undefined;
  for (let at = FIELDS[kind].length + 1; at < WORDS; at++) if (words[at] !== 0) return undefined;
  return recordOf(kind, words);
}

function readRecord(line: HexLine): AnyRecord | EndRecord {
  const code = line.number(0);
  if (code === END) {
    const [, count, status] = line.numbers(3);
    return { kind: "end", count, status: line.name(2, "status", END_STATUSES[status]) };
  }
  const kind = line.name(0, "record", KIND_OF_CODE.get(code));
  demandKnown(line, kind, FIELDS[kind]);
  return recordOf(kind, line.numbers(FIELDS[kind].length + 1));
}

function readOffer(line: HexLine): OfferEvent {
  demandKnown(line, "offer", OFFER_FIELDS);
  const [, cycle, node, packet, flit] = line.numbers(OFFER_FIELDS.length + 1);
  return { kind: "offer", cycle, node, packet, flit };
}

function demandKnown(line: HexLine, kind: string, fields: readonly string[]): void {
  const unknown = fields.findIndex((_, at) => UNKNOWN.test(line.words[at + 1])) + 1;
  if (unknown === 0) return;
  const where =
    fields[0] === "cycle" && unknown > 2
      ? ` in cycle ${line.number(1)} at router ${line.number(2)}`
      : "";
  throw new UnknownValue(
    `the design gave an unknown value, ${line.words[unknown]}, ` +
      `as "${fields[unknown - 1]}" of ${withArticle(kind)} record${where}`,
    line.placeOf(unknown),
  );
}
