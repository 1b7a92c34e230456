import { fieldsOf } from "../../conformance/records.js";
import { resolveNetwork } from "../../network/config.js";
import { payload } from "../../network/packet.js";
import { PORT_NAMES } from "../../rules/ports.js";
import { LogChecker } from "./log-checker.js";

export const rulesOf = ({ violations }) => [...new Set(violations.map(({ rule }) => rule))];

/** Events written as `store 3 1 0 0 W 0; …`: the kind, then its fields. `data` is filled in. */
export function eventsOf(text) {
  return text.split(";").map((line) => {
    const [kind, ...words] = line.trim().split(" ");
    const values = words.map((word) => (isNaN(word) ? PORT_NAMES.indexOf(word) : Number(word)));
    if (kind === "deliver") values.push(payload(values[2], values[3]));
    return { kind, ...Object.fromEntries(fieldsOf(kind).map((field, at) => [field, values[at]])) };
  });
}

/** Packets are numbered in the order given; each is from node 0 to node 1 unless it says otherwise. */
export function check(network, packets, log, { status = "done", kinds = [] } = {}) {
  const events = typeof log === "string" ? eventsOf(log) : log;
  const checker = new LogChecker({
    parameters: resolveNetwork(network),
    events: [...kinds, ...new Set(events.map(({ kind }) => kind))],
    level: "rules",
  });
  packets.forEach((own, packet) => {
    const usual = { packet, cycle: 0, src: 0, dst: 1, flits: 1, flow: 0, seq: packet };
    checker.add({ kind: "packet", ...usual, ...own });
  });
  for (const event of events) checker.add(event);
  return checker.finish(status);
}
