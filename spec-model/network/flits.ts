import type { PacketOrder } from "../rules/reorder.js";
import { NO_WRAP } from "../rules/serial.js";
import type { Packet } from "./packet.js";

/** The handle of no flit. It is 0 so that fresh arrays are empty queues. */
export const NO_FLIT = 0;

/** Every flit at a source or in the network. A flit is a small integer that indexes each array. */
export class Flits implements PacketOrder {
  /** Flits made and not yet released. */
  live = 0;
  readonly packet: (Packet | undefined)[] = [undefined];
  /** 0 for the head. */
  index: Uint16Array;
  /** Flits of its packet that follow it; 0 for the tail. */
  following: Uint16Array;
  dst: Uint16Array;
  flow: Int32Array;
  seq: Int32Array;
  seqBits = NO_WRAP;
  /** Links crossed so far. */
  hops: Uint16Array;
  /** In a flexible router: the output, computed on admission. */
  nextHop: Uint8Array;
  /** The cycle in which its packet's head was injected. */
  injected: Float64Array;
  /** The flit behind it in its queue. */
  next: Int32Array;
  private spare = NO_FLIT;

  /** @param room Flits to make room for at first. The model runs faster while this suffices. */
  constructor(room: number = 1024) {
    this.index = new Uint16Array(room);
    this.following = new Uint16Array(room);
    this.dst = new Uint16Array(room);
    this.flow = new Int32Array(room);
    this.seq = new Int32Array(room);
    this.hops = new Uint16Array(room);
    this.nextHop = new Uint8Array(room);
    this.injected = new Float64Array(room);
    this.next = new Int32Array(room);
  }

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
