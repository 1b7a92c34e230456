import type { NetworkConfig } from "../../spec-model/network/config.js";
import { NONE, PORT_NAMES, portNames } from "../../spec-model/rules/ports.js";
import { FIELDS, valuesOf, type AnyRecord } from "./rows.js";

export function portName(port: number): string {
  return PORT_NAMES[port] ?? (port === NONE ? "none" : String(port));
}

/** `cbr 3x3x3, depth 4`: what differs between most vectors, and the rest where it is not plain. */
export function networkInWords(parameters: NetworkConfig): string {
  const { router, mesh, routing, depth, orderAware } = parameters;
  const links = "vcs" in parameters ? [routing, `vcs ${parameters.vcs}`] : [];
  if ("transferCycles" in parameters && parameters.transferCycles > 1) {
    links.push(`transfer cycles ${parameters.transferCycles}`);
  }
  if (orderAware !== "none" && orderAware !== "both") links.push(`order-aware ${orderAware}`);
  return [`${router} ${mesh}`, `depth ${depth}`, ...links].join(", ");
}

/** A record's fields, with ports by their letters: `packet 3, flit 0, port W, buffer U`. */
export function fieldsInWords(
  record: AnyRecord,
  parameters: NetworkConfig,
  except: readonly string[] = [],
): string {
  const values = valuesOf(record);
  return FIELDS[record.kind]
    .flatMap((field, at) => {
      if (except.includes(field)) return [];
      if (record.kind === "grants") {
        return values[at] ? [`${field} gets ${portNames(values[at]).join(" and ")}`] : [];
      }
      const isVc = field === "buffer" && "cycle" in record && "vcs" in parameters;
      return [isVc ? `vc ${values[at]}` : `${field} ${valueInWords(field, values[at])}`];
    })
    .join(", ");
}

function valueInWords(field: string, value: number): string {
  if (["port", "input", "output", "nextHop", "buffer"].includes(field)) return portName(value);
  if (field === "data") return value.toString(16).padStart(8, "0");
  if (field !== "vcs") return String(value);
  const members = [...value.toString(2)].reverse().flatMap((bit, vc) => (bit === "1" ? [vc] : []));
  return `{${members.join(", ")}}`;
}
