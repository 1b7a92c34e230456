import {
  END_STATUSES,
  RECORD_LAYOUTS,
  SUBJECTS,
  type Response,
  type Stimulus,
  type Subject,
} from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import {
  ORDER_AWARENESS,
  resolveNetwork,
  ROUTERS,
  ROUTING_NAMES,
  VC_ROUTERS,
} from "../../../spec-model/network/config.js";
import type { FullPacket } from "../../../spec-model/network/conditions.js";
import {
  EVENT_KINDS,
  type DeliverEvent,
  type OfferEvent,
} from "../../../spec-model/network/events.js";
import { checkFormat } from "../../io/input/json.js";
import { quoted } from "../../io/input/lines.js";
import {
  protocolOf,
  withOffers,
  type Form,
  type Line,
  type ResponseHeader,
  type Start,
  type StimulusHeader,
} from "./form.js";
import {
  conditionLines,
  flitLines,
  readConditions,
  readFlits,
  upperLines,
} from "./hex-conditions.js";
import { hex, HexLine, WORD, WORDS } from "./hex-line.js";
import { END, recordReader } from "./hex-records.js";
import { benchParameters } from "./parameters.js";
import { PROTOCOL_2_LAYOUTS, valuesOf, type AnyRecord } from "./rows.js";
import { newest, RESPONSE_FORMAT, STIMULUS_FORMAT, type Protocol } from "./schemas.js";

export { UnknownValue } from "./hex-records.js";

/** "NOCS" and "NOCR" in ASCII. */
const MAGIC = { stimulus: 0x4e4f4353, response: 0x4e4f4352 };

/** In the set of events, `offer` comes after the others. */
const OFFERS = 1 << EVENT_KINDS.length;

export const HEX_FORM: Form = {
  extension: "hex",
  writeStimulus,
  writeResponse,
  startStimulus,
  startResponse,
};

function writeStimulus(stimulus: Stimulus): string {
  const { subjectCode, routerCode, x, y, z, depth, vcs, ...more } = benchParameters(stimulus);
  const { records, conditions } = stimulus;
  const count = records.length;
  const packets = records as readonly (AnyRecord & FullPacket)[];
  return writeLines([
    [MAGIC.stimulus, protocolOf(stimulus), subjectCode, count],
    [1, routerCode, x, y, z, depth, vcs, more.routingCode],
    [2, more.transferCycles, more.orderAwareCode, stimulus.budget],
    ...(conditions ? conditionLines(conditions, packets) : []),
    ...(conditions
      ? packets.flatMap((packet) => [wordsOf(packet), ...flitLines(packet, conditions)])
      : records.map(wordsOf)),
    [END, count],
  ]);
}

function writeResponse(
  response: Response,
  count: number,
  version: Protocol = response.offers ? 2 : 1,
): string {
  const { subject, events, status, offers } = response;
  const kinds = events.reduce((set, kind) => set | (1 << EVENT_KINDS.indexOf(kind)), 0);
  const records = withOffers(response);
  return writeLines([
    [MAGIC.response, version, SUBJECTS.indexOf(subject) + 1, count, kinds | (offers ? OFFERS : 0)],
    ...records.flatMap((record) => [
      ...upperLines((record as DeliverEvent).upper),
      wordsOf(record),
    ]),
    [END, records.length, END_STATUSES.indexOf(status)],
  ]);
}

function wordsOf(record: AnyRecord | OfferEvent): number[] {
  if (record.kind !== "offer") return [RECORD_LAYOUTS[record.kind][0], ...valuesOf(record)];
  return [PROTOCOL_2_LAYOUTS.offer[0], record.cycle, record.node, record.packet, record.flit];
}

function writeLines(lines: readonly (readonly number[])[]): string {
  const unused = ` ${hex(0)}`;
  return lines
    .map((words) => `${words.map(hex).join(" ")}${unused.repeat(WORDS - words.length)}\n`)
    .join("");
}

function startStimulus(first: Line, next: () => Line): Start<StimulusHeader> {
  const { subject, count, version } = readFirstLine(first, "stimulus");
  const network = new HexLine(next());
  const [second, routerCode, x, y, z, depth, vcs, routingCode] = network.numbers(8);
  if (second !== 1) network.fail(0, `the second line starts with ${hex(1)}`);
  const timing = new HexLine(next());
  const [third, transferCycles, orderCode, budget] = timing.numbers(4);
  if (third !== 2) timing.fail(0, `the third line starts with ${hex(2)}`);
  // The one of these that does not apply to the router is written as 1.
  const links = routerCode < VC_ROUTERS.length ? { vcs } : { transferCycles };
  const parameters = resolveNetwork({
    ...(vcs > 1 && { vcs }),
    ...(transferCycles > 1 && { transferCycles }),
    ...links,
    router: network.name(1, "router", ROUTERS[routerCode]),
    routing: network.name(7, "routing", ROUTING_NAMES[routingCode]),
    orderAware: timing.name(2, "orderAware", ORDER_AWARENESS[orderCode]),
    mesh: `${x}x${y}x${z}`,
    depth,
  });
  const header = { subject, parameters, budget, count };
  const { readLine } = recordReader(first, 1);
  if (version === 1) return { header, readLine };
  const { conditions, flits } = readConditions(next);
  let found = 0;
  return {
    header: { ...header, conditions },
    readLine(line) {
      const record = readLine(line);
      if (record?.kind === "end" && found !== flits) {
        throw new InputError(`the header counts ${flits} flits; there are ${found}`);
      }
      if (record?.kind !== "packet") return record;
      found += record.flits;
      return { ...record, ...readFlits(record.flits, next) };
    },
  };
}

function startResponse(first: Line): Start<ResponseHeader> {
  const { subject, count, version, line } = readFirstLine(first, "response");
  const eventSet = line.number(4);
  const offers = version === 2 && (eventSet & OFFERS) !== 0;
  if (eventSet >= (offers ? 2 : 1) * OFFERS)
    line.fail(4, `${hex(eventSet)} is not a set of events`);
  const events = EVENT_KINDS.filter((_, bit) => (eventSet >> bit) & 1);
  return { header: { subject, count, events, version, offers }, ...recordReader(first, version) };
}

function readFirstLine(
  first: Line,
  file: keyof typeof MAGIC,
): { subject: Subject; count: number; version: Protocol; line: HexLine } {
  const magic = first.text.match(WORD)?.[0].toLowerCase().replace(/^0x/, "");
  if (magic !== hex(MAGIC[file])) {
    const other = Object.entries(MAGIC).find(([, word]) => hex(word) === magic);
    const found = other ? `this is a ${other[0]}` : `found ${quoted(first.text)}`;
    throw new InputError(`a ${file} starts with ${hex(MAGIC[file])} or with {; ${found}`);
  }
  const line = new HexLine(first);
  const format = newest(file === "stimulus" ? STIMULUS_FORMAT : RESPONSE_FORMAT);
  checkFormat({ ...format, version: line.number(1) }, format, line.placeOf(1));
  const [, version, code, count] = line.numbers(file === "stimulus" ? 4 : 5);
  const subject = line.name(2, "subject", SUBJECTS[code - 1]);
  if (version === 2 && subject !== "mesh") line.fail(1, "a block's files have version 1");
  return { subject, count, version: version as Protocol, line };
}
