import { vcsOf } from "../../network/config.js";
import type { FullPacket } from "../../network/conditions.js";
import type { DeliverEvent } from "../../network/events.js";
import type { Target } from "../fitting/target.js";
import type { OpenPacket, Watch, Watched } from "./watch.js";

/** PROMISE-2: the rivals that may arrive while one packet waits. Some were ahead of it already. */
export function rivalsAllowed({ config }: Target): number {
  return 200 + 10 * config.depth * vcsOf(config);
}

/** The oldest packet of one source, and the count of arrivals at its sink when it became that. */
interface Waiting {
  readonly packet: FullPacket;
  readonly since: number;
}

/** PROMISE-2: a source's oldest packet arrives before too many others have reached its sink. */
export class FairnessWatch implements Watch {
  readonly rule = "PROMISE-2";
  readonly needs = "a long stream of rivals";
  tried = false;
  private readonly arrivals = new Map<number, number>();
  private readonly queues = new Map<number, FullPacket[]>();
  private readonly oldest = new Map<number, Waiting>();

  constructor(private readonly watched: Watched) {}

  create(packet: FullPacket): void {
    const queue = this.queues.get(packet.src) ?? [];
    this.queues.set(packet.src, queue);
    if (queue.push(packet) === 1) this.promote(packet.src);
  }

  deliver({ cycle, node }: DeliverEvent, { packet, delivered }: OpenPacket): void {
    if (delivered + 1 < packet.flits) return;
    const count = (this.arrivals.get(packet.dst) ?? 0) + 1;
    const allowed = rivalsAllowed(this.watched.target);
    this.arrivals.set(packet.dst, count);
    this.tried ||= count > allowed;
    const queue = this.queues.get(packet.src) ?? [];
    const place = queue.indexOf(packet);
    queue.splice(place, 1);
    if (place === 0) this.promote(packet.src);
    for (const { packet: waiting, since } of this.oldest.values()) {
      if (waiting.dst !== packet.dst || count - since !== allowed + 1) continue;
      this.watched.report({
        rule: this.rule,
        message: `packet ${waiting.packet}, the oldest from node ${waiting.src}, waits while its rivals are served`,
        expected: `it reaches node ${waiting.dst} before more than ${allowed} others have`,
        actual: `${allowed + 1} have, the last from node ${packet.src}`,
        cycle,
        node,
        packet: waiting.packet,
      });
    }
  }

  reset(): void {
    this.queues.clear();
    this.oldest.clear();
  }

  private promote(src: number): void {
    const packet = this.queues.get(src)?.at(0);
    if (packet) this.oldest.set(src, { packet, since: this.arrivals.get(packet.dst) ?? 0 });
    else this.oldest.delete(src);
  }
}
