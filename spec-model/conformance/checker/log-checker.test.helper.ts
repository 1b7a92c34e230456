import { fieldsOf, type EndStatus } from "../records.js";
import type { Judgement } from "../verdict.js";
import { resolveNetwork, type NetworkOptions } from "../../network/config.js";
import type { EventKind, TraceEvent } from "../../network/events.js";
import type { FullPacket } from "../../network/conditions.js";
import { payload } from "../../network/packet.js";
import { PORT_NAMES } from "../../rules/ports.js";
import { LogChecker, type CheckOptions } from "./log-checker.js";

export function rulesOf({ violations }: Judgement): string[] {
  return [...new Set(violations.map(({ rule }) => rule))];
}

function valueOf(word: string): number {
  return /\d/.test(word) ? Number(word) : PORT_NAMES.findIndex((name) => name === word);
}

/** Events written as `store 3 1 0 0 W 0; …`: the kind, then its fields. `data` is filled in. */
export function eventsOf(text: string): TraceEvent[] {
  return text.split(";").map((line) => {
    const [kind, ...words] = line.trim().split(" ");
    const values = words.map(valueOf);
    if (kind === "deliver") values.push(payload(values[2], values[3]));
    const fields = fieldsOf(kind as EventKind).map((field, at) => [field, values[at]]);
    return Object.fromEntries([["kind", kind], ...fields]) as TraceEvent;
  });
}

interface Setting extends Partial<CheckOptions> {
  readonly status?: EndStatus;
  /** Those that the log declares, beyond those that it has. */
  readonly kinds?: readonly EventKind[];
}

/** Packets are numbered in the order given; each is from node 0 to node 1 unless it says otherwise. */
export function check(
  network: NetworkOptions,
  packets: readonly Partial<FullPacket>[],
  log: string | readonly TraceEvent[],
  { status = "done", kinds = [], ...more }: Setting = {},
): Judgement {
  const events = typeof log === "string" ? eventsOf(log) : log;
  const checker = new LogChecker({
    parameters: resolveNetwork(network),
    events: [...kinds, ...new Set(events.map(({ kind }) => kind))],
    level: "rules",
    ...more,
  });
  packets.forEach((own, packet) => {
    const usual = { packet, cycle: 0, src: 0, dst: 1, flits: 1, flow: 0, seq: packet };
    checker.add({ kind: "packet", ...usual, ...own });
  });
  for (const event of events) checker.add(event);
  return checker.finish(status);
}
