import type { FullPacket } from "../../network/conditions.js";
import type { Target } from "./target.js";

/**
 * DESIGN-3: brings `seq` and `flow` within their widths. A flow whose numbers would not compare
 * rightly is cut into several. An order-aware router cannot share a flow's number between two flows,
 * so there the flows that find no number are left out.
 */
export function withinWidths(packets: readonly FullPacket[], target: Target): FullPacket[] {
  const { config, design, protocol } = target;
  const [seqs, flows] = [2 ** design.seqBits, 2 ** design.flowBits];
  const span = protocol === 2 ? seqs / 2 : seqs;
  const lowest = new Map<number, number>();
  for (const { flow, seq } of packets) lowest.set(flow, Math.min(seq, lowest.get(flow) ?? seq));
  const pieceOf = ({ flow, seq }: FullPacket): number =>
    Math.floor((seq - (protocol === 2 ? (lowest.get(flow) ?? 0) : 0)) / span);
  const mustRenumber = packets.some((packet) => packet.flow >= flows || pieceOf(packet) > 0);
  const numbers = new Map<string, number>();
  return packets.flatMap((packet) => {
    const key = `${packet.flow} ${pieceOf(packet)}`;
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    const flow = mustRenumber ? (numbers.get(key) as number) : packet.flow;
    if (flow >= flows && config.orderAware !== "none") return [];
    return [{ ...packet, flow: flow % flows, seq: packet.seq % seqs }];
  });
}
