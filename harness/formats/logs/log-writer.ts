import type { EndStatus, LogRecord } from "../../../spec-model/conformance/records.js";
import type { Conditions } from "../../../spec-model/network/conditions.js";
import type { NetworkConfig } from "../../../spec-model/network/config.js";
import type { EventKind, OfferEvent } from "../../../spec-model/network/events.js";

export const LOG_FORMAT = { format: "nocspec-log", version: 1 } as const;

/** What a log says of itself before its first record. */
export interface LogHeader {
  readonly parameters: NetworkConfig;
  /** The kinds of event that are logged, whether or not one occurred. */
  readonly events: readonly EventKind[];
  /** A log of version 2 has these; its packets may then have a class, pauses and payloads. */
  readonly conditions?: Conditions;
  /** Whether offers to stalled sinks are logged. Only with `conditions`. */
  readonly offers?: boolean;
}

/** Writes a log as JSON Lines. */
export class LogWriter {
  private count = 0;

  constructor(
    private readonly write: (text: string) => void,
    { parameters, events, conditions, offers }: LogHeader,
  ) {
    const more = conditions && {
      version: 2,
      conditions,
      ...(offers && { events: [...events, "offer"] }),
    };
    write(`${JSON.stringify({ ...LOG_FORMAT, parameters, events, ...more })}\n`);
  }

  add(record: LogRecord | OfferEvent): void {
    this.count++;
    this.write(`${JSON.stringify(record)}\n`);
  }

  finish(status: EndStatus): void {
    this.write(`${JSON.stringify({ kind: "end", count: this.count, status })}\n`);
  }
}
