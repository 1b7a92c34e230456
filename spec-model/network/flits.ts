import type { PacketOrder } from "../rules/reorder.js";
import type { Packet } from "./packet.js";

/** The handle of no flit. It is 0 so that fresh arrays are empty queues. */
export const NO_FLIT = 0;

/** Every flit at a source or in the network. A flit is a small integer that indexes each array. */
export class Flits implements PacketOrder {
  /** Flits made and not yet released. */
  live = 0;
  readonly packet: (Packet | undefined)[] = [undefined];
  /** 0 for the head. */
  index = new Uint16Array(1024);
  /** Flits of its packet that follow it; 0 for the tail. */
  following = new Uint16Array(1024);
  dst = new Uint16Array(1024);
  flow = new Int32Array(1024);
  seq = new Int32Array(1024);
  /** Links crossed so far. */
  hops = new Uint16Array(1024);
  /** In a flexible router: the output, computed on admission. */
  nextHop = new Uint8Array(1024);
  /** The cycle in which its packet's head was injected. */
  injected = new Float64Array(1024);
  /** The flit behind it in its queue. */
  next = new Int32Array(1024);
  private spare = NO_FLIT;

  make(packet: Packet, index: number): number {
    let flit = this.spare;
    if (flit === NO_FLIT) {
      flit = this.packet.length;
      if (flit === this.next.length) this.grow();
    } else {
      this.spare = this.next[flit];
    }
    this.live++;
    this.packet[flit] = packet;
    this.index[flit] = index;
    this.following[flit] = packet.flits - 1 - index;
    this.dst[flit] = packet.dst;
    this.flow[flit] = packet.flow;
    this.seq[flit] = packet.seq;
    this.hops[flit] = 0;
    return flit;
  }

  release(flit: number): void {
    this.live--;
    this.next[flit] = this.spare;
    this.spare = flit;
  }

  packetOf(flit: number): Packet {
    return this.packet[flit] as Packet;
  }

  isHead(flit: number): boolean {
    return this.index[flit] === 0;
  }

  isTail(flit: number): boolean {
    return this.following[flit] === 0;
  }

  private grow(): void {
    this.index = doubled(this.index);
    this.following = doubled(this.following);
    this.dst = doubled(this.dst);
    this.flow = doubled(this.flow);
    this.seq = doubled(this.seq);
    this.hops = doubled(this.hops);
    this.nextHop = doubled(this.nextHop);
    this.injected = doubled(this.injected);
    this.next = doubled(this.next);
  }
}

/** A copy with twice the room. */
export function doubled<Items extends Uint8Array | Uint16Array | Int32Array | Float64Array>(
  items: Items,
): Items {
  const larger = new (items.constructor as new (length: number) => Items)(2 * items.length);
  larger.set(items);
  return larger;
}
