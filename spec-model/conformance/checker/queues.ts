import { LIMITS } from "../../limits.js";
import { hasOrderAwareBuffer } from "../../network/config.js";
import type { DepartEvent, StoreEvent } from "../../network/events.js";
import type { Packet } from "../../network/packet.js";
import type { Scene } from "./scene.js";
import { ShadowQueue } from "./shadow-queue.js";
import { flitName } from "./words.js";

/** REORDER-1 to REORDER-7 over a mesh: what each buffer holds, and which packet may leave it. */
export class Queues {
  /** For each router, the queues that it has used. */
  private readonly routers = new Map<number, Map<number, ShadowQueue>>();

  constructor(private readonly scene: Scene) {}

  store(event: StoreEvent, buffer: number, packet: Packet): void {
    let queues = this.routers.get(event.node);
    if (queues === undefined) this.routers.set(event.node, (queues = new Map()));
    let queue = queues.get(buffer);
    if (queue === undefined) {
      queues.set(buffer, (queue = new ShadowQueue(hasOrderAwareBuffer(this.scene.config))));
    }
    queue.store(packet);
    if (queue.length <= LIMITS.depth) return;
    // Past this, following the queue would cost quadratic time.
    queue.forgetHead();
    const message = `more than ${LIMITS.depth} packets have entered one buffer and not departed`;
    this.scene.findings.at(event, { rule: "NET-9", message });
  }

  /** Returns whether the router holds the packet. */
  depart(event: DepartEvent): boolean {
    const { findings } = this.scene;
    for (const queue of this.routers.get(event.node)?.values() ?? []) {
      if (!queue.holds(event.packet)) continue;
      findings.at(event, queue.depart(event.packet, event.flit));
      return true;
    }
    const message = `${flitName(event)} departs from a router that does not hold it`;
    findings.at(event, { rule: "NET-11", message });
    return false;
  }

  /** For each packet with a flit in some buffer: a router that holds one. */
  held(): Map<number, number> {
    const held = new Map<number, number>();
    for (const [node, queues] of this.routers) {
      for (const queue of queues.values()) {
        for (const { packet } of queue.packets()) held.set(packet, node);
      }
    }
    return held;
  }
}
