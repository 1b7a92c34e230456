import { BufferSelector } from "../../rules/buffer-selector.js";
import { Mesh } from "../../rules/mesh.js";
import { dimensionOrder } from "../../rules/paths.js";
import { L, opposite, PORT_NAMES, portIndex } from "../../rules/ports.js";
import { flexibleRulesOf } from "./design-network.js";
import { isFlexibleDesign, type Design, type FlexibleDesign, type VcDesign } from "./design.js";
import { allLinks, linkedPorts, type Link } from "./links.js";

/** A place in the order before every link: that of the sink, which always accepts. */
const SINK = -1;

/** For each `portIndex`: a place in the order. */
type Places = Float64Array;

/**
 * DEADLOCK-1: checks that a packet on any link needs only links earlier in `order` to come free.
 * Returns the first flaw, or undefined if the order proves the design free of deadlock. It uses
 * nothing of the search: it asks the routing and the buffer selector themselves what they do.
 */
export function flawInOrder(design: Design, order: readonly Link[]): string | undefined {
  const mesh = Mesh.parse(design.mesh);
  const place = new Float64Array(portIndex(mesh.nodes, 0)).fill(SINK);
  for (const [index, link] of order.entries()) {
    const { node, port } = link;
    if (!(node in mesh.xOf) || port === L || !mesh.hasLink(node, port)) {
      return `mesh ${mesh} has no ${named(link)}`;
    }
    if (place[portIndex(node, port)] !== SINK) return `${named(link)} is listed twice`;
    place[portIndex(node, port)] = index;
  }
  const missing = allLinks(mesh).find(({ node, port }) => place[portIndex(node, port)] === SINK);
  if (missing) return `${named(missing)} is not listed`;
  const needs = isFlexibleDesign(design)
    ? flexibleNeeds(design, mesh, place)
    : vcNeeds(design, mesh, place);
  const at = order.findIndex(({ node, port }, index) => needs[portIndex(node, port)] >= index);
  if (at < 0) return undefined;
  const needed = order[needs[portIndex(order[at].node, order[at].port)]];
  const what = needed ? `${named(needed)}, which is not before it` : "ever: no buffer may take it";
  return `a packet on ${named(order[at])} may wait for ${what}`;
}

function named({ node, port }: Link): string {
  return `link ${PORT_NAMES[port]} of router ${node}`;
}

/** The next hops at `node`, under dimension order, of the packets that come in by `port`. */
function nextHops(mesh: Mesh, node: number, port: number): number[] {
  const sender = mesh.neighbour(node, port);
  const onward = linkedPorts(mesh, node).filter(
    (hop) => dimensionOrder(mesh, sender, mesh.neighbour(node, hop)) === opposite(port),
  );
  return [...onward, L];
}

/** DEADLOCK-2, DEADLOCK-3. For each link: the latest link that its packet cannot do without. */
function flexibleNeeds(design: FlexibleDesign, mesh: Mesh, place: Places): Places {
  const { depth, packetFlits } = design;
  const anyPacket = takers(design, 1, depth);
  const longestPacket = takers(design, packetFlits, depth);
  const headAlone = packetFlits > 1 ? takers(design, 2, 1) : undefined;
  const needs = new Float64Array(place.length).fill(SINK);
  for (let node = 0; node < mesh.nodes; node++) {
    const inputs = linkedPorts(mesh, node).map((port) => ({
      port,
      hops: nextHops(mesh, node, port),
    }));
    const emptiedBy = PORT_NAMES.map(() => SINK);
    for (const { port, hops } of inputs) {
      for (const hop of hops) {
        for (const buffer of anyPacket[port][hop]) {
          emptiedBy[buffer] = Math.max(emptiedBy[buffer], place[portIndex(node, hop)]);
        }
      }
    }
    for (const { port, hops } of inputs) {
      const link = portIndex(mesh.neighbour(node, port), opposite(port));
      for (const hop of hops) {
        const head = longestPacket[port][hop].reduce((n, b) => Math.min(n, emptiedBy[b]), Infinity);
        const body = headAlone?.[port][hop].reduce((n, b) => Math.max(n, emptiedBy[b]), SINK);
        needs[link] = Math.max(needs[link], head, body ?? SINK);
      }
    }
  }
  return needs;
}

/** By port and next hop: each buffer that takes a head when it alone has room, of so many slots. */
function takers(design: FlexibleDesign, flits: number, slots: number): number[][][] {
  const selector = new BufferSelector(1, design.depth, flexibleRulesOf(design));
  const ports = [...PORT_NAMES.keys()];
  const takes = (port: number, hop: number, buffer: number): boolean => {
    selector.occupancy.fill(design.depth)[buffer] -= slots;
    return selector.select(0, port, hop, flits) === buffer;
  };
  return ports.map((port) => ports.map((hop) => ports.filter((b) => takes(port, hop, b))));
}

/** DEADLOCK-9, DEADLOCK-10. For each link: the latest link that a packet in its escape VC may need. */
function vcNeeds(design: VcDesign, mesh: Mesh, place: Places): Places {
  const adaptive = design.routing !== "xy";
  const escapes =
    design.escapeVc && (design.admission === "whole-packet" || design.packetFlits === 1);
  const needs = new Float64Array(place.length).fill(SINK);
  for (const { node, port } of allLinks(mesh)) {
    const next = mesh.neighbour(node, port);
    const hops =
      adaptive && !escapes
        ? linkedPorts(mesh, next).filter((hop) => hop !== opposite(port))
        : nextHops(mesh, next, opposite(port));
    needs[portIndex(node, port)] = Math.max(
      SINK,
      ...hops.map((hop) => place[portIndex(next, hop)]),
    );
  }
  if (adaptive && design.packetFlits > design.depth) addIndirectNeeds(mesh, place, needs);
  return needs;
}

/**
 * A packet longer than a VC may hold an escape VC while its head goes on through adaptive ones. The
 * head can be at any router that agrees with the link's in the earlier dimensions and lies beyond
 * it in its own, and there ask for an escape VC straight on or in a later dimension.
 */
function addIndirectNeeds(mesh: Mesh, place: Places, needs: Places): void {
  const slabCounts = [mesh.x, mesh.x * mesh.y, mesh.nodes];
  for (let port = 0; port < L; port++) {
    // Routers that agree up to this dimension form a slab, named by the lowest of them.
    const slabs = slabCounts[port >> 1];
    const latest = new Float64Array(slabs).fill(SINK);
    for (let node = 0; node < mesh.nodes; node++) {
      const later = place.subarray(portIndex(node, (port | 1) + 1), portIndex(node, L));
      latest[node % slabs] = Math.max(latest[node % slabs], place[portIndex(node, port)], ...later);
    }
    // The next slab is enough: each of its own links is checked against the one after.
    for (let node = 0; node < mesh.nodes; node++) {
      if (!mesh.hasLink(node, port)) continue;
      const link = portIndex(node, port);
      needs[link] = Math.max(needs[link], latest[mesh.neighbour(node, port) % slabs]);
    }
  }
}
