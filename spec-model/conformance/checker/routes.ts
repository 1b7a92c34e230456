import { isFlexible } from "../../network/config.js";
import type { DepartEvent, StoreEvent } from "../../network/events.js";
import type { Packet } from "../../network/packet.js";
import type { Mesh } from "../../rules/mesh.js";
import { dimensionOrder, productivePorts } from "../../rules/paths.js";
import { L, opposite } from "../../rules/ports.js";
import { channelOf, Channels } from "./channels.js";
import { notInjected } from "./endpoints.js";
import type { Breach } from "./findings.js";
import type { Journey } from "./journeys.js";
import type { Scene } from "./scene.js";
import { flitName, portList, portName } from "./words.js";

/** ROUTE-1, ROUTE-2, ROUTE-6: may a packet for `dst` leave `node` by `port`? */
export function judgeHop(
  mesh: Mesh,
  { node, dst, port }: { node: number; dst: number; port: number },
  bound: "free" | "dimension order" | "escape VC",
): Breach | undefined {
  const productive = productivePorts(mesh, node, dst);
  const ordered = dimensionOrder(mesh, node, dst);
  if (port === ordered) return undefined;
  const actual = `port ${portName(port)}`;
  const packet = `a packet at node ${node} for node ${dst}`;
  if (port > L || ((productive >> port) & 1) === 0) {
    const message = `${packet} takes a port that leads no closer`;
    return { rule: "ROUTE-1", message, expected: `port ${portList(productive)}`, actual };
  }
  if (bound === "free") return undefined;
  const expected = `port ${portName(ordered)}`;
  return bound === "escape VC"
    ? { rule: "ROUTE-6", message: `${packet} takes VC 0 out of dimension order`, expected, actual }
    : { rule: "ROUTE-2", message: `${packet} leaves dimension order`, expected, actual };
}

/** The way that each flit takes, as stores and departures show it. */
export class Routes {
  private readonly links = new Channels("on its link");

  constructor(private readonly scene: Scene) {}

  /** NET-11: a flit enters at its source, or from the router that last stored it. */
  store(event: StoreEvent, journey: Journey): void {
    const { mesh, findings, logs } = this.scene;
    const { node, port } = event;
    const trail = journey.trail(event.flit);
    const from = port === L ? -1 : mesh.neighbour(node, port);
    if (trail.storedAt !== from || (port === L && node !== journey.packet.src)) {
      const last = trail.storedAt;
      findings.at(event, {
        rule: "NET-11",
        message: `${flitName(event)} enters from a place where it was not`,
        expected: `it comes from ${last < 0 ? `source ${journey.packet.src}` : `router ${last}`}`,
        actual: `it comes from ${port === L ? `source ${node}` : `router ${from}`}`,
      });
    } else if (port === L) {
      findings.at(event, notInjected(this.scene, event, journey));
    } else {
      const hop = { ...event, node: from, port: opposite(port) };
      findings.at(hop, this.hop(hop, journey.packet, event.buffer));
      // The buffers of a VC router are its links' VCs, so there `Slots` has this covered.
      if (!logs.depart && isFlexible(this.scene.config)) {
        findings.at(hop, this.links.carry(channelOf(from, hop.port, 0), event));
      }
    }
    trail.storedAt = node;
  }

  depart(event: DepartEvent, packet: Packet): void {
    const { findings } = this.scene;
    findings.at(event, this.hop(event, packet, event.vc));
    findings.at(event, this.links.carry(channelOf(event.node, event.port, event.vc), event));
  }

  private hop(
    { node, port }: StoreEvent | DepartEvent,
    packet: Packet,
    vc: number,
  ): Breach | undefined {
    const { config, mesh } = this.scene;
    const adaptive = !isFlexible(config) && config.routing !== "xy";
    const bound = !adaptive ? "dimension order" : vc === 0 ? "escape VC" : "free";
    return judgeHop(mesh, { node, dst: packet.dst, port }, bound);
  }
}
