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
import { placed } from "../../io/input/lines.js";
import { toSource, type Input, type Source } from "../../io/input/source.js";
import { streamResponse } from "../protocol/read-response.js";
import { readStimulus } from "../protocol/read-stimulus.js";
import { networkOf } from "../simulators/network.js";
import { readSimulatorConfig } from "../simulators/read-config.js";
import { bookSimRouter } from "../simulators/run/booksim-router.js";
import type { SimulatorConfig } from "../simulators/settings.js";
import { readBookSimLog } from "./booksim-log.js";
import { readEventTable } from "./event-table.js";
import { Feed, type LogListener, type Offer } from "./feed.js";
import { readJsonLog } from "./json-log.js";
import { openLog, type OpenLog } from "./log-form.js";
import { readNoximLog } from "./noxim-log.js";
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
  /** If the run stopped at a set cycle: the packets that its log shows to be rightly under way. */
  readonly underWay?: ReadonlySet<number>;
}

/** Options whose `config` has been read. */
export type Configured<Options> = Options & { readonly settings?: SimulatorConfig };

/**
 * The options, with the network and the design that a simulator's configuration gives filled in.
 * @param level At `exact`, BookSim2's delays count too, and one that the reference lacks is refused.
 * With no level, as in the viewer, they count if the reference can follow them.
 */
export async function configured<Options extends LogOptions>(
  log: OpenLog,
  options: Options,
  level?: "rules" | "exact",
): Promise<Configured<Options>> {
  const settings = options.config ? await readSimulatorConfig(options.config) : log.echo;
  if (settings === undefined) return options;
  const { network, design } = networkOf(settings, options);
  const plain = { ...options, ...network, design: { ...design, ...options.design }, settings };
  if (settings.tool !== "BookSim2" || level === "rules") return plain;
  if (level === "exact") return { ...bookSimRouter(settings, options), ...plain };
  try {
    const timed = { ...bookSimRouter(settings, options), ...plain };
    // A flexible router takes no delays, and the checker no events under internal speed-up.
    resolveNetwork(timed);
    return timed.internalSpeedup && log.form !== "delivery-table" ? plain : timed;
  } catch (error) {
    if (error instanceof InputError) return plain;
    throw error;
  }
}

/** Streams the packets and events of a log in any form but a delivery table. */
export async function readLog(
  input: Input,
  options: Configured<LogOptions>,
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
  } else if (log.form === "BookSim2" || log.form === "Noxim") {
    end = await readSimulatorLog(log, options, feed);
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

/** Neither simulator's flits carry our payloads. */
async function readSimulatorLog(
  log: OpenLog,
  { settings: config, ...options }: Configured<LogOptions>,
  feed: Feed,
): Promise<LogEnd> {
  if (options.mesh === undefined) {
    const advice = "give the run's --config, or its --mesh, --vcs and --depth";
    throw new InputError(`a log of ${log.form} names no network; ${advice}`, { file: log.name });
  }
  const run = { mesh: Mesh.parse(options.mesh), config };
  const end = { status: "done", hasData: false } as const;
  if (log.form === "Noxim") return { ...end, underWay: await readNoximLog(log, run, feed) };
  await readBookSimLog(log, run, feed);
  return end;
}

async function readOffer(
  log: OpenLog,
  { stimulus, packets }: LogOptions,
  network: NetworkOptions,
): Promise<Offer | undefined> {
  if (packets) {
    const mesh = meshOf(log, network);
    const table = await readPacketTable(packets, mesh);
    return { file: toSource(packets).name, mesh: mesh.toString(), ...table };
  }
  if (stimulus) {
    const file = toSource(stimulus).name;
    const { subject, parameters, records, conditions, budget } = await readStimulus(stimulus);
    if (subject !== "mesh") throw new InputError(forBlock(subject), { file });
    return { file, parameters, conditions, budget, packets: records as readonly Packet[] };
  }
  if (log.form !== "response") return undefined;
  throw new InputError("a response has no packets; give its --stimulus too", { file: log.name });
}

/** A table is read before the log's header is, and its coordinates need the mesh. */
function meshOf(log: OpenLog, network: NetworkOptions): Mesh {
  if (log.mesh === undefined) return Mesh.parse(network.mesh ?? resolveNetwork(network).mesh);
  try {
    return Mesh.parse(log.mesh);
  } catch (error) {
    throw placed(error, { file: log.name });
  }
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
