import { describeEvent, portName } from "../../../spec-model/conformance/checker/words.js";
import { isFlexible, type NetworkConfig } from "../../../spec-model/network/config.js";
import { tuningInWords } from "../../../spec-model/network/tuning.js";
import { members } from "../../../spec-model/rules/bits.js";
import { NONE } from "../../../spec-model/rules/ports.js";
import { FIELDS, valuesOf, type AnyRecord } from "./rows.js";

/** `cbr 3x3x3, depth 4`: what differs between most vectors, and the rest where it is not plain. */
export function networkInWords(parameters: NetworkConfig): string {
  const { router, mesh, routing, depth, orderAware } = parameters;
  const links =
    "vcs" in parameters ? [routing, `vcs ${parameters.vcs}`, ...tuningInWords(parameters)] : [];
  if ("transferCycles" in parameters && parameters.transferCycles > 1) {
    links.push(`transfer cycles ${parameters.transferCycles}`);
  }
  if ("timing" in parameters) links.push(`${parameters.timing} timing`);
  if (orderAware !== "none" && orderAware !== "both") links.push(`order-aware ${orderAware}`);
  return [`${router} ${mesh}`, `depth ${depth}`, ...links].join(", ");
}

/** What a record says, without an event's cycle and router. Ports go by their letters. */
export function recordInWords(record: AnyRecord, parameters: NetworkConfig): string {
  if ("cycle" in record && "node" in record) return describeEvent(record, isFlexible(parameters));
  const values = valuesOf(record);
  const fields = FIELDS[record.kind].flatMap((field, at) => {
    if (record.kind !== "grants") return [`${field} ${valueInWords(field, values[at])}`];
    return values[at] ? [`${field} gets ${members(values[at]).map(portName).join(" and ")}`] : [];
  });
  if (record.kind === "packet") return fields.join(", ");
  if (record.kind === "grants" && fields.length === 0) return "grants: none";
  return fields.length > 0 ? `${record.kind}: ${fields.join(", ")}` : record.kind;
}

function valueInWords(field: string, value: number): string {
  if (field === "vcs") return `{${members(value).join(", ")}}`;
  if (!["port", "input", "output", "nextHop", "buffer"].includes(field)) return String(value);
  return value === NONE ? "none" : portName(value);
}
