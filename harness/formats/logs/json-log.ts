import { z } from "zod";
import type { EndStatus, LogRecord } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import { resolveNetwork } from "../../../spec-model/network/config.js";
import { EVENT_KINDS } from "../../../spec-model/network/events.js";
import { anyJson, parseJson, plainJson } from "../../io/input/json.js";
import { isBlankOrComment, isTitle, placed } from "../../io/input/lines.js";
import type { Source } from "../../io/input/source.js";
import { readRecordLines } from "../../io/input/transcript.js";
import { counted } from "../../io/output/print.js";
import { conditionsSchema, fullPacketSchema } from "../protocol/conditions.js";
import { checkRecord, kindOf, recordIn, splitEvents } from "../protocol/json-lines.js";
import { checkEnd } from "../protocol/response-shape.js";
import { newest, parametersSchema, refusing, responseEndSchema } from "../protocol/schemas.js";
import { TUNING_SHAPE } from "../simulators/tuning-schema.js";
import type { Feed } from "./feed.js";
import { LOG_FORMAT } from "./log-writer.js";

/** A trace of `simulate` may have options that no vector has. */
const simulatedSchema = parametersSchema.in
  .extend({ ...TUNING_SHAPE, timing: z.string().optional() })
  .transform(refusing(resolveNetwork));

const firstHeader = z.object({
  version: z.literal(1),
  parameters: simulatedSchema.optional(),
  events: z.array(z.enum(EVENT_KINDS)),
});

const headerSchema = z.discriminatedUnion("version", [
  firstHeader,
  firstHeader.extend({
    version: z.literal(2),
    events: z.array(z.enum([...EVENT_KINDS, "offer"])),
    conditions: conditionsSchema,
  }),
]);

const packetSchema = fullPacketSchema.extend({ kind: z.literal("packet") });

const NO_HEADER = `a log starts with a header, such as ${JSON.stringify({ ...LOG_FORMAT, events: ["deliver"] })}`;

/** Streams a log in JSON Lines, and returns its status. */
export async function readJsonLog(source: Source, feed: Feed): Promise<EndStatus> {
  const file = source.name;
  let last = 0;
  let records = 0;
  let version = 1;
  let status: EndStatus | undefined;

  const take = (text: string, line: number): void => {
    if (status) throw new InputError("there is more after the end record");
    if (last === 0) {
      if (kindOf(plainJson(text)) !== undefined) throw new InputError(NO_HEADER);
      const header = parseJson(text, { file, line }, headerSchema, newest(LOG_FORMAT));
      const { events, offers } = splitEvents(header.events);
      ({ version } = header);
      const more = header.version === 2 ? { conditions: header.conditions, offers } : {};
      return feed.onStart(events, header.parameters, more);
    }
    const value = anyJson(text, { file, line });
    if (kindOf(value) !== "end") {
      records++;
      if (version === 1) {
        checkRecord(value);
        return feed.onRecord(value as LogRecord);
      }
      const isPacket = kindOf(value) === "packet";
      const record = isPacket ? parseJson(text, { file, line }, packetSchema) : recordIn(value, 2);
      return feed.onRecord(record as LogRecord);
    }
    const end = parseJson(text, { file, line }, responseEndSchema);
    status = end.status;
    checkEnd(end, records);
  };

  await readRecordLines(source, (text, line, passOver) => {
    if (text[0] !== "{" && (isBlankOrComment(text) || (last === 0 && isTitle(text)))) return;
    try {
      take(text, line);
    } catch (error) {
      const refusal = placed(error, { file, line, column: 1 });
      if (text.includes("{") || !(refusal instanceof InputError)) throw refusal;
      return passOver(refusal);
    }
    last = line;
  });
  if (status) return status;
  const reason = `the log stops after ${counted(records, "record")}, with no end record`;
  throw new InputError(reason, { file, line: last });
}
