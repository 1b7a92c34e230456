import type { Packet } from "../../network/packet.js";
import { legalPortsOf, type LegalPorts } from "../../rules/legal-ports.js";
import type { Mesh } from "../../rules/mesh.js";
import { dimensionOrder, productivePorts } from "../../rules/paths.js";
import { L } from "../../rules/ports.js";
import type { Breach } from "./findings.js";
import type { Scene } from "./scene.js";
import { portList, portName } from "./words.js";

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

/** The routes that a router may take: its own, or those that it declares (DESIGN-5). */
export class Routes {
  private readonly declared: LegalPorts | undefined;
  private readonly isAdaptive: boolean;

  constructor(private readonly scene: Scene) {
    const { config, design } = scene;
    this.declared = design.routes && legalPortsOf(design.routes);
    this.isAdaptive = config.routing !== "xy";
  }

  /** The set of outputs that a packet may take, on one VC or another. */
  ports(node: number, { src, dst }: Packet): number {
    const { mesh } = this.scene;
    if (this.declared) return this.declared(mesh, node, src, dst);
    return this.isAdaptive
      ? productivePorts(mesh, node, dst)
      : 1 << dimensionOrder(mesh, node, dst);
  }

  /** @param vc Left out if the event does not say. */
  judge(node: number, port: number, packet: Packet, vc?: number): Breach | undefined {
    const legal = this.ports(node, packet);
    const isEscape = this.isAdaptive && vc === 0;
    if (!isEscape && (legal >> port) & 1) return undefined;
    const { mesh, design } = this.scene;
    const hop = { node, dst: packet.dst, port };
    if (this.isAdaptive) return judgeHop(mesh, hop, isEscape ? "escape VC" : "free");
    if (design.routes === undefined) return judgeHop(mesh, hop, "dimension order");
    const detour = judgeHop(mesh, hop, "free");
    if (detour) return design.routes === "minimal" ? { ...detour, rule: "DESIGN-5" } : detour;
    return {
      rule: "DESIGN-5",
      message: `a packet at node ${node}, from node ${packet.src} for node ${packet.dst}, takes a port that ${design.routes} routes forbid`,
      expected: `port ${portList(legal)}`,
      actual: `port ${portName(port)}`,
    };
  }

  /** Whether some route that the packet may take leads from `from` to `node`. */
  leadsTo(from: number, node: number, packet: Packet): boolean {
    const { mesh } = this.scene;
    const { dst } = packet;
    const isOnWay = (at: number): boolean =>
      mesh.distance(at, node) + mesh.distance(node, dst) === mesh.distance(at, dst);
    if (from === node) return true;
    if (!isOnWay(from)) return false;
    const reached = new Set([from]);
    for (const at of reached) {
      if (at === node) return true;
      for (let port = 0, ports = this.ports(at, packet); port < L; port++) {
        const next = mesh.neighbour(at, port);
        if ((ports >> port) & 1 && isOnWay(next)) reached.add(next);
      }
    }
    return false;
  }
}
