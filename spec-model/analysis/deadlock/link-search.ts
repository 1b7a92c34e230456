import type { BufferName } from "../../network/network.js";
import { lowest, members } from "../../rules/bits.js";
import { Mesh } from "../../rules/mesh.js";
import { L, opposite } from "../../rules/ports.js";
import { buffersByNextHop } from "../../rules/restrictions.js";
import { turnAllowed } from "../../rules/turn-model.js";
import type { FlexibleDesign } from "./design.js";
import { flexibleRulesOf } from "./design-network.js";
import { allLinks, linkedPorts, type Link } from "./links.js";

/** A packet that comes in by `port` and goes on by `hop`. */
export interface Arrival {
  readonly port: number;
  readonly hop: number;
  /** The set of buffers that it may be put in. */
  readonly buffers: number;
  /** Sets of buffers. The packet is stuck on its link if all those of any one set are. */
  readonly traps: readonly number[];
}

/**
 * DEADLOCK-2: finds the links of a flexible network that are sure to come free, each because of
 * those found before it. What is left over could be stuck all at once.
 */
export class LinkSearch {
  readonly mesh: Mesh;
  readonly order: Link[] = [];
  /** For each router: the set of its outputs that are sure to come free. */
  private readonly free: Uint8Array;
  /** For each router. Those with the same neighbours share one list. */
  readonly arrivals: (readonly Arrival[])[];

  constructor(design: FlexibleDesign) {
    const mesh = (this.mesh = Mesh.parse(design.mesh));
    const known = new Map<string, Arrival[]>();
    this.arrivals = Array.from({ length: mesh.nodes }, (_, node) => {
      const ports = linkedPorts(mesh, node);
      const arrivals = known.get(ports.join()) ?? arrivalsAt(design, ports);
      known.set(ports.join(), arrivals);
      return arrivals;
    });
    this.free = new Uint8Array(mesh.nodes).fill(1 << L);
    for (let node = 0; node < mesh.nodes; node++) this.freeLinksInto(node);
    // The loop reaches the links that it appends.
    for (const { node } of this.order) this.freeLinksInto(node);
  }

  stuckLinks(): Link[] {
    return allLinks(this.mesh).filter(({ node, port }) => !this.isFree(node, port));
  }

  private isFree(node: number, port: number): boolean {
    return ((this.free[node] >> port) & 1) === 1;
  }

  /** The set of a router's buffers that may hold a packet for a link not known to come free. */
  private stuckBuffers(node: number): number {
    let stuck = 0;
    for (const { hop, buffers } of this.arrivals[node])
      if (!this.isFree(node, hop)) stuck |= buffers;
    return stuck;
  }

  /** The packets that could be stuck on a link: their next hops beyond it, and what they wait for. */
  trapsBeyond({ node, port }: Link): { hop: number; trap: number }[] {
    const next = this.mesh.neighbour(node, port);
    const stuck = this.stuckBuffers(next);
    return this.arrivals[next]
      .filter((arrival) => arrival.port === opposite(port))
      .flatMap(({ hop, traps }) => traps.map((trap) => ({ hop, trap })))
      .filter(({ trap }) => (trap & ~stuck) === 0);
  }

  /** The packets that could be stuck in a buffer. */
  stuckIn({ node, port }: BufferName): Arrival[] {
    return this.arrivals[node].filter(
      ({ hop, buffers }) => (buffers >> port) & 1 && !this.isFree(node, hop),
    );
  }

  /** Follows the waits from a stuck link until they repeat. Empty if they end: no buffer will do. */
  ring(): BufferName[] {
    const path: BufferName[] = [];
    for (let [link] = this.stuckLinks(); ;) {
      const [{ trap }] = this.trapsBeyond(link);
      if (trap === 0) return [];
      const buffer = { node: this.mesh.neighbour(link.node, link.port), port: lowest(trap) };
      const seen = path.findIndex(({ node, port }) => node === buffer.node && port === buffer.port);
      if (seen >= 0) return path.slice(seen);
      path.push(buffer);
      link = { node: buffer.node, port: this.stuckIn(buffer)[0].hop };
    }
  }

  private freeLinksInto(node: number): void {
    const stuck = this.stuckBuffers(node);
    let entered = 0;
    let trapped = 0;
    for (const { port, traps } of this.arrivals[node]) {
      entered |= 1 << port;
      for (const trap of traps) if ((trap & ~stuck) === 0) trapped |= 1 << port;
    }
    for (const port of members(entered & ~trapped)) {
      const link = { node: this.mesh.neighbour(node, port), port: opposite(port) };
      if (this.isFree(link.node, link.port)) continue;
      this.free[link.node] |= 1 << link.port;
      this.order.push(link);
    }
  }
}

function arrivalsAt(design: FlexibleDesign, ports: readonly number[]): Arrival[] {
  const { policy, admission } = flexibleRulesOf(design);
  const allowed = buffersByNextHop(design.restrictions);
  const state = { occupancy: new Uint16Array(8), pointer: new Uint8Array(8) };
  const setOf = (buffers: readonly number[]): number =>
    buffers.reduce((set, b) => set | (1 << b), 0);
  const { packetFlits, depth } = design;
  return ports.flatMap((port) =>
    [...ports, L]
      .filter((hop) => turnAllowed(opposite(port), hop))
      .map((hop) => {
        const taken = members(allowed[hop]).filter((b) => policy(1 << b, port, state, 0) === b);
        const needs = (buffer: number): number => admission(buffer, port, packetFlits);
        // A head waits for any buffer that could take it; a body, for the one that its head took.
        const forHead = setOf(taken.filter((buffer) => needs(buffer) <= depth));
        const forBody = taken.filter((buffer) => needs(buffer) < packetFlits).map((b) => 1 << b);
        return { port, hop, buffers: setOf(taken), traps: [forHead, ...forBody] };
      }),
  );
}
