import type { Packet } from "../../network/packet.js";
import { members } from "../../rules/bits.js";
import type { Mesh } from "../../rules/mesh.js";
import { L, portIndex } from "../../rules/ports.js";
import type { Random } from "../../traffic/random.js";
import type { LinkSearch } from "./link-search.js";
import type { Link } from "./links.js";

export interface Flow {
  readonly src: number;
  readonly dst: number;
}

/** Flows that would fill one stuck configuration, drawn from those that the search left open. */
export function flowsIntoTrap(search: LinkSearch, random: Random): Flow[] {
  const { mesh } = search;
  const flows: Flow[] = [];
  const pending: (Link & { dst: number; trap: number })[] = [];
  const dstOf = new Map<number, number>();

  /** Chooses the packet that sticks on a link, and gives its destination. */
  const block = ({ node, port }: Link): number => {
    const known = dstOf.get(portIndex(node, port));
    if (known !== undefined) return known;
    const next = mesh.neighbour(node, port);
    const { hop, trap } = random.pick(search.trapsBeyond({ node, port }));
    const dst = hop === L ? next : mesh.neighbour(next, hop);
    dstOf.set(portIndex(node, port), dst);
    pending.push({ node, port, dst, trap });
    return dst;
  };

  block(random.pick(search.stuckLinks()));
  for (const { node, port, dst, trap } of pending) {
    flows.push({ src: node, dst });
    const next = mesh.neighbour(node, port);
    for (const buffer of members(trap)) {
      const filler = random.pick(search.stuckIn({ node: next, port: buffer }));
      flows.push({
        src: mesh.neighbour(next, filler.port),
        dst: block({ node: next, port: filler.hop }),
      });
    }
  }
  return flows;
}

/** From each node to a few others; the far ones are the likelier, as they load more links. */
export function scatteredFlows(mesh: Mesh, random: Random): Flow[] {
  const draws = 1 + random.below(4);
  return Array.from({ length: mesh.nodes * (1 + random.below(4)) }, (_, index) => {
    const src = index % mesh.nodes;
    const drawn = Array.from({ length: draws }, () => random.below(mesh.nodes));
    const farther = (a: number, b: number): number =>
      mesh.distance(src, b) > mesh.distance(src, a) ? b : a;
    return { src, dst: drawn.reduce(farther) };
  }).filter(({ src, dst }) => src !== dst);
}

/** From each node to the one opposite, through the middle of the mesh. */
export function crossingFlows({ nodes }: Mesh): Flow[] {
  return Array.from({ length: nodes }, (_, src) => ({ src, dst: nodes - 1 - src })).filter(
    ({ src, dst }) => src !== dst,
  );
}

/** About so many flits, all created at once, in packets of the longest length or of any. */
export function burst(
  flows: readonly Flow[],
  flits: number,
  longest: number,
  random: Random,
): Packet[] {
  const mixed = random.below(2) === 0;
  const packets = [];
  for (let left = flits; left > 0;) {
    const { src, dst } = random.pick(flows);
    const length = mixed ? 1 + random.below(longest) : longest;
    packets.push({ src, dst, flits: length });
    left -= length;
  }
  return numbered(packets);
}

/** Numbers packets from 0, with a flow for each pair of source and destination. */
export function numbered(
  packets: readonly (Pick<Packet, "src" | "dst" | "flits"> & { cycle?: number })[],
): Packet[] {
  const flows = new Map<string, { flow: number; sent: number }>();
  return packets.map(({ cycle = 0, src, dst, flits }, packet) => {
    const key = `${src} ${dst}`;
    const entry = flows.get(key) ?? { flow: flows.size, sent: 0 };
    flows.set(key, entry);
    return { packet, cycle, src, dst, flits, flow: entry.flow, seq: entry.sent++ };
  });
}
