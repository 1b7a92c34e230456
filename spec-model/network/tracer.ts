import type { SwitchAllocator } from "../rules/switch-allocator.js";
import { carriedPayload, splitPayload, type PayloadWidths } from "./conditions.js";
import type { TraceEvent } from "./events.js";
import type { FlitQueues } from "./flit-queues.js";
import type { Flits } from "./flits.js";
import { payload } from "./packet.js";

type Bids = Pick<SwitchAllocator, "bidders" | "input" | "output" | "winners">;

/** Turns what a network does into events. With no listener, the network has no tracer. */
export class Tracer {
  cycle = 0;
  /** END-6: set under protocol 2. */
  widths: PayloadWidths | undefined;

  constructor(
    private readonly flits: Flits,
    private readonly listen: (event: TraceEvent) => void,
  ) {}

  inject(node: number, handle: number): void {
    this.listen({ kind: "inject", cycle: this.cycle, node, ...this.name(handle) });
  }

  deliver(node: number, handle: number): void {
    const { packet, flit } = this.name(handle);
    const carried = this.widths
      ? splitPayload(carriedPayload(this.flits.packetOf(handle), flit, this.widths))
      : { data: payload(packet, flit) };
    this.listen({ kind: "deliver", cycle: this.cycle, node, packet, flit, ...carried });
  }

  store(node: number, handle: number, port: number, buffer: number): void {
    const { packet, flit } = this.name(handle);
    this.listen({ kind: "store", cycle: this.cycle, node, packet, flit, port, buffer });
  }

  depart(node: number, handle: number, port: number, vc: number): void {
    const { packet, flit } = this.name(handle);
    this.listen({ kind: "depart", cycle: this.cycle, node, packet, flit, port, vc });
  }

  free(node: number, port: number, buffer: number): void {
    this.listen({ kind: "free", cycle: this.cycle, node, port, buffer });
  }

  /** Call after `allocate`. Each bidder is one of `queues`. */
  bids(allocator: Bids, bids: number, queues: FlitQueues): void {
    const winners = new Set(allocator.winners.items.subarray(0, allocator.winners.count));
    for (let bid = 0; bid < bids; bid++) {
      const { packet, flit } = this.name(queues.front[allocator.bidders.items[bid]]);
      const [node, port] = [allocator.input[bid] >> 3, allocator.input[bid] & 7];
      const [output, won] = [allocator.output[bid] & 7, Number(winners.has(bid))];
      this.listen({ kind: "bid", cycle: this.cycle, node, packet, flit, port, output, won });
    }
  }

  block(node: number, handle: number, port: number): void {
    this.listen({ kind: "block", cycle: this.cycle, node, packet: this.name(handle).packet, port });
  }

  private name(handle: number): { packet: number; flit: number } {
    return { packet: this.flits.packetOf(handle).packet, flit: this.flits.index[handle] };
  }
}
