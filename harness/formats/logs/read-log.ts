import type { Declarations } from "../../../spec-model/conformance/declarations.js";
import type { EndStatus, LogRecord } from "../../../spec-model/conformance/records.js";
import { InputError } from "../../../spec-model/input-error.js";
import {
  resolveNetwork,
  type NetworkConfig,
  type NetworkOptions,
} from "../../../spec-model/network/config.js";
import type { EventKind } from "../../../spec-model/network/events.js";
import type { Packet } from "../../../spec-model/network/packet.js";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { toSource, type Input, type Source } from "../../io/input/source.js";
import { streamResponse } from "../protocol/read-response.js";
import { readStimulus } from "../protocol/read-stimulus.js";
import { networkOf } from "../simulators/network.js";
import { readSimulatorConfig } from "../simulators/read-config.js";
import { readEventTable } from "./event-table.js";
import { Feed, type LogListener, type Offer } from "./feed.js";
import { readJsonLog } from "./json-log.js";
import { openLog, type OpenLog } from "./log-form.js";
import { readDeliveryTable, readPacketTable, type DeliveryTable } from "./packet-table.js";

/** What a log may leave unsaid. Network options must agree with any parameters that it has. */
export interface LogOptions extends NetworkOptions {
  /** A bench's stimulus, which gives the network and the packets. */
  readonly stimulus?: Input;
  /** A packet table, for a log that has only events. */
  readonly packets?: Input;
  /** The kinds of event that an event table logs. Default: those that it has. */
  readonly events?: readonly EventKind[];
  /** A configuration of BookSim2 or Noxim, which gives what the other options do not. */
  readonly config?: Input;
  /** What the router declares of itself. */
  readonly design?: Declarations;
}

export interface LogEnd {
  /** `done` for a table, which has no end record. */
  readonly status: EndStatus;
  /** False for an event table with no `data` column, whose payloads were filled in. */
  readonly hasData: boolean;
  /** The name of each flow, if a table named them. */
  readonly flowNames?: readonly string[];
}

/** The options, with the network and the design that their `config` gives filled in. */
export async function configured<Options extends LogOptions>(options: Options): Promise<Options> {
  if (options.config === undefined) return options;
  const { network, design } = networkOf(await readSimulatorConfig(options.config), options);
  return { ...options, ...network, design: { ...design, ...options.design } };
}

/** Streams the packets and events of a JSON Lines log, an event table or a bench's response. */
export async function readLog(
  input: Input,
  options: LogOptions,
  listener: LogListener,
): Promise<LogEnd> {
  const { stimulus, packets, events, ...network } = options;
  if (stimulus && packets) throw new InputError("give --stimulus or --packets, not both");
  const log = await openLog(input);
  const isTable = log.form === "event-table" || log.form === "event-rows";
  if (log.form === "delivery-table") {
    throw new InputError("a delivery table has no events", { file: log.name });
  }
  if (events && !isTable) {
    throw new InputError("--events does not apply: this log names its own", { file: log.name });
  }
  const offer = await readOffer(log, options, network);
  const feed = new Feed(network, offer, listener, isTable);
  let end: LogEnd;
  if (isTable) {
    const parameters = offer?.parameters ?? resolveNetwork(network);
    const table = { parameters, events, hasHeader: log.form === "event-table" };
    end = { status: "done", ...(await readEventTable(log, table, feed)) };
  } else {
    const read = log.form === "response" ? readMeshResponse : readJsonLog;
    end = { status: await read(log, feed), hasData: true };
  }
  if (feed.packets > 0) return offer?.flowNames ? { ...end, flowNames: offer.flowNames } : end;
  throw new InputError("the log has no packets", { file: log.name });
}

/** Reads a log that is a delivery table, for the network that the options give. */
export async function readDeliveryLog(
  log: Source,
  options: LogOptions,
): Promise<DeliveryTable & { readonly parameters: NetworkConfig }> {
  for (const key of ["stimulus", "packets", "events"] as const) {
    if (options[key] === undefined) continue;
    throw new InputError(`--${key} does not apply to a delivery table`, { file: log.name });
  }
  const parameters = resolveNetwork(options);
  return { parameters, ...(await readDeliveryTable(log, Mesh.parse(parameters.mesh))) };
}

async function readOffer(
  log: OpenLog,
  { stimulus, packets }: LogOptions,
  network: NetworkOptions,
): Promise<Offer | undefined> {
  if (packets) {
    // A log's own mesh is not known yet. `Feed` holds the packets to it once it is.
    const size = log.form === "json-lines" ? "256x256" : resolveNetwork(network).mesh;
    const mesh = Mesh.parse(network.mesh ?? size);
    const table = await readPacketTable(packets, mesh);
    return { file: toSource(packets).name, parameters: undefined, ...table };
  }
  if (stimulus) {
    const file = toSource(stimulus).name;
    const { subject, parameters, records, conditions } = await readStimulus(stimulus);
    if (subject !== "mesh") throw new InputError(forBlock(subject), { file });
    return { file, parameters, conditions, packets: records as readonly Packet[] };
  }
  if (log.form !== "response") return undefined;
  throw new InputError("a response has no packets; give its --stimulus too", { file: log.name });
}

function readMeshResponse(log: OpenLog, feed: Feed): Promise<EndStatus> {
  return streamResponse(log, {
    onStart({ subject, count, events, offers = false }) {
      if (subject !== "mesh") throw new InputError(forBlock(subject));
      feed.onStart(events, undefined, { offers });
      if (count === feed.packets) return;
      throw new InputError(`this answers a stimulus of ${count} packets, not ${feed.packets}`);
    },
    onRecord: (record) => feed.onRecord(record as LogRecord),
    onOffer: (offer) => feed.onRecord(offer),
  });
}

function forBlock(subject: string): string {
  return `this is for the ${subject} block, not a mesh; validate judges blocks`;
}
