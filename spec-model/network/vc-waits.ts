import { members } from "../rules/bits.js";
import { dimensionOrder, productivePorts } from "../rules/paths.js";
import { L, opposite, portIndex } from "../rules/ports.js";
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

  const wantedOutputs = (node: number, dst: number): number[] => {
    const ports =
      network.config.routing === "xy"
        ? [dimensionOrder(mesh, node, dst)]
        : members(productivePorts(mesh, node, dst));
    return ports.flatMap((port) =>
      members(outputs.all).map((vc) => outputs.vcIndex(portIndex(node, port), vc)),
    );
  };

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
