import type { Command } from "commander";
import { oneOf } from "../../spec-model/input-error.js";
import type { NetworkOptions } from "../../spec-model/network/config.js";
import { EVENT_KINDS, type EventKind } from "../../spec-model/network/events.js";
import { fileSource } from "../io/input/source.js";
import type { LogOptions } from "../formats/logs/read-log.js";
import type { Io } from "../io/streams.js";
import { addNetworkOptions, networkOptions } from "./options.js";

export interface LogFlags extends NetworkOptions {
  readonly config?: string;
  readonly stimulus?: string;
  readonly packets?: string;
  readonly events?: readonly EventKind[];
}

/** Adds the options that say what a log leaves unsaid. Pass the parsed ones to `logOptions`. */
export function addLogOptions(command: Command): Command {
  return addNetworkOptions(command)
    .optionsGroup("Network:")
    .option("--config <file>", "a BookSim2 or Noxim configuration, for what is not given above")
    .optionsGroup("For a log that has only events:")
    .option("--stimulus <file>", "the bench's stimulus, which gives the network and the packets")
    .option("--packets <file>", "the packets offered: a table packet,cycle,src,dst,flits")
    .option("--events <kinds>", "what an event table logs (default: the kinds in it)", (text) =>
      text.split(",").map((kind) => oneOf("event", kind.trim(), EVENT_KINDS)),
    )
    .optionsGroup("Options:");
}

export function logOptions(flags: LogFlags, io: Io): LogOptions {
  const { config, stimulus, packets, events } = flags;
  return {
    ...networkOptions(flags),
    config: config === undefined ? undefined : fileSource(config, io),
    stimulus: stimulus === undefined ? undefined : fileSource(stimulus, io),
    packets: packets === undefined ? undefined : fileSource(packets, io),
    events,
  };
}
