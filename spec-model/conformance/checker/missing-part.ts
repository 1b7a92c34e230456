import { isFlexible, vcsOf } from "../../network/config.js";
import type { TraceEvent } from "../../network/events.js";
import { L } from "../../rules/ports.js";
import type { Scene } from "./scene.js";
import { portName } from "./words.js";

/** NET-11: says so if an event names a router, port or buffer that the network does not have. */
export function missingPart({ config, mesh }: Scene, event: TraceEvent): string | undefined {
  if (event.node >= mesh.nodes) return `mesh ${mesh} has no router ${event.node}`;
  if (!("port" in event)) return undefined;
  const lacks = (part: string): string => `router ${event.node} has no ${part}`;
  const flexible = isFlexible(config);
  // A flexible router names a buffer here, and has even those of the ports that it lacks (FLEX-6).
  const namesBuffer = flexible && (event.kind === "free" || event.kind === "bid");
  // A departure by an output with no link is left to ROUTE-1, which says where it should have gone.
  const needsLink = !namesBuffer && event.kind !== "depart";
  if (event.port > L || (needsLink && !mesh.hasLink(event.node, event.port))) {
    return lacks(`link at port ${portName(event.port)}`);
  }
  if (event.kind === "bid") return event.output > L ? lacks(`output ${event.output}`) : undefined;
  if (event.kind === "block") return undefined;
  const vcs = vcsOf(config);
  if (event.kind === "depart") return event.vc >= vcs ? lacks(`VC ${event.vc}`) : undefined;
  return event.buffer >= (flexible ? L + 1 : vcs)
    ? lacks(`${flexible ? "buffer" : "VC"} ${event.buffer}`)
    : undefined;
}
