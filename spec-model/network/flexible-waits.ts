import { members } from "../rules/bits.js";
import { L, NONE, opposite, portIndex } from "../rules/ports.js";
import type { FlexibleNetwork } from "./flexible-network.js";
import type { BufferName, Wait } from "./network.js";

/** What the front packet of each occupied buffer needs: its output, or a slot beyond it. */
export function flexibleWaits(network: FlexibleNetwork): Wait[] {
  const waits: Wait[] = [];
  for (let index = 0; index < network.buffers.front.length; index++) {
    if (network.buffers.isEmpty(index)) continue;
    const buffer = { node: index >> 3, port: index & 7 };
    const flit = network.buffers.front[index];
    const { packet } = network.flits.packetOf(flit);
    waits.push({ buffer, packet, waitsFor: needs(network, buffer, flit) });
  }
  return waits;
}

function needs(network: FlexibleNetwork, { node, port }: BufferName, flit: number): BufferName[] {
  const { mesh, flits, rules, selector } = network;
  const output = flits.nextHop[flit];
  const holder = network.holder[portIndex(node, output)];
  if (holder !== NONE && holder !== port) return [{ node, port: holder }];
  if (output === L) return [];
  const next = mesh.neighbour(node, output);
  const entry = opposite(output);
  if (!flits.isHead(flit)) return [{ node: next, port: network.filling[portIndex(next, entry)] }];
  // Offered one buffer at a time, the policy says which it would take if they had room.
  const state = { occupancy: new Uint16Array(8), pointer: new Uint8Array(8) };
  return members(selector.allowed[rules.nextHop(mesh, next, flits.dst[flit])])
    .filter((buffer) => rules.admission(buffer, entry, flits.following[flit] + 1) <= selector.depth)
    .filter((buffer) => rules.policy(1 << buffer, entry, state, 0) === buffer)
    .map((buffer) => ({ node: next, port: buffer }));
}
