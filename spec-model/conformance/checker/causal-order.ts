import type { TraceEvent } from "../../network/events.js";

/**
 * Routers are logged in any order within a cycle, and a flit may cross several in one. This hands
 * on each router's events in the order logged, but after those of other routers that led to them.
 */
export class CausalOrder {
  /** For each router that waits: the event that does, and all that it has logged since. */
  private readonly waiting = new Map<number, TraceEvent[]>();

  /** @param awaited The router that has yet to log what an event follows from, if any. */
  constructor(
    private readonly awaited: (event: TraceEvent) => number | undefined,
    private readonly judge: (event: TraceEvent) => void,
  ) {}

  add(event: TraceEvent): void {
    const queue = this.waiting.get(event.node);
    if (queue !== undefined) queue.push(event);
    else if (this.awaited(event) === undefined) this.judge(event);
    else this.waiting.set(event.node, [event]);
  }

  /** Hands on all that waits, whether or not its cause has come. */
  endCycle(): void {
    if (this.waiting.size === 0) return;
    for (const queue of this.waiting.values()) queue.reverse();
    for (const queue of this.waiting.values()) this.drain(queue);
    this.waiting.clear();
  }

  /** Each queue of the chain waits for the next. The last takes one step, so the work is linear. */
  private drain(first: TraceEvent[]): void {
    const chain = [first];
    const inChain = new Set(chain);
    while (first.length > 0) {
      const queue = chain[chain.length - 1];
      const cause = this.waiting.get(this.awaited(queue[queue.length - 1]) ?? -1);
      if (cause !== undefined && cause.length > 0 && !inChain.has(cause)) {
        chain.push(cause);
        inChain.add(cause);
        continue;
      }
      this.judge(queue.pop() as TraceEvent);
      if (queue !== first) inChain.delete(chain.pop() as TraceEvent[]);
    }
  }
}
