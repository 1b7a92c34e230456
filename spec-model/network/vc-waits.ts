import { members } from "../rules/bits.js";
import { OutputVcs } from "../rules/output-vcs.js";
import { productivePorts } from "../rules/paths.js";
import { L, opposite, portIndex } from "../rules/ports.js";
import { vcRequest } from "../rules/routing.js";
import type { BufferName, Wait } from "./network.js";
import type { VcNetwork } from "./vc-network.js";

/** What the front packet of each occupied VC needs: a credit, or an output VC. */
export function vcWaits(network: VcNetwork): Wait[] {
  const { mesh, outputs, buffers, flits } = network;
  const nameOf = (index: number): Required<BufferName> => {
    const port = index >> outputs.vcBits;
    return { node: port >> 3, port: port & 7, vc: index - outputs.vcIndex(port, 0) };
  };
  const isAllocated = (input: number): boolean => network.outputOf[input] >= 0;
  const downstream = (output: number): BufferName[] => {
    const { node, port, vc } = nameOf(output);
    return port === L ? [] : [{ node: mesh.neighbour(node, port), port: opposite(port), vc }];
  };

  const owners = new Map<number, number>();
  const occupied = [];
  for (let input = 0; input < buffers.front.length; input++) {
    if (isAllocated(input)) owners.set(network.outputOf[input], input);
    if (!buffers.isEmpty(input)) occupied.push(input);
  }

  // Shown one free VC at a time, the routing says which it would take.
  const probe = new OutputVcs(mesh.nodes, outputs.vcs, outputs.depth);
  probe.owned.fill(probe.all);
  probe.credits.fill(0);
  const wouldTake = (output: number, dst: number): boolean => {
    const { node, port, vc } = nameOf(output);
    probe.owned[portIndex(node, port)] ^= 1 << vc;
    probe.credits[output] = probe.depth;
    const request = network.rules.routing(mesh, probe, node, dst, 1);
    probe.owned[portIndex(node, port)] = probe.all;
    probe.credits[output] = 0;
    return request === vcRequest(port, 1 << vc);
  };
  const wantedOutputs = (node: number, dst: number): number[] =>
    members(productivePorts(mesh, node, dst))
      .flatMap((port) =>
        members(outputs.all).map((vc) => outputs.vcIndex(portIndex(node, port), vc)),
      )
      .filter((output) => wouldTake(output, dst));

  return occupied.map((input) => {
    const buffer = nameOf(input);
    const flit = buffers.front[input];
    const waitsFor = isAllocated(input)
      ? downstream(network.outputOf[input])
      : wantedOutputs(buffer.node, flits.dst[flit]).flatMap((output) => {
          const owner = owners.get(output);
          return owner === undefined ? downstream(output) : [nameOf(owner)];
        });
    return { buffer, packet: flits.packetOf(flit).packet, waitsFor };
  });
}
