import { InputError } from "../../input-error.js";
import type { Conditions, Span } from "../../network/conditions.js";
import type { NetworkConfig } from "../../network/config.js";
import { createNetwork } from "../../network/create-network.js";
import type { TraceEvent } from "../../network/events.js";
import type { Network } from "../../network/network.js";
import type { Packet } from "../../network/packet.js";
import { StallSchedule } from "../../network/stalls.js";

/** The events that should happen, handed out a cycle at a time. */
export interface Golden {
  offer(packet: Packet): void;
  /** The first cycle not yet taken that may have an event; Infinity if there is none so far. */
  nextCycle(): number;
  /** The events of `nextCycle()`. */
  take(): TraceEvent[];
}

/** A golden trace from a vector. */
export function storedGolden(events: readonly TraceEvent[]): Golden {
  let next = 0;
  return {
    offer: () => undefined,
    nextCycle: () => events[next]?.cycle ?? Infinity,
    take() {
      const first = next;
      while (events[next]?.cycle === events[first].cycle) next++;
      return events.slice(first, next);
    },
  };
}

/** The reference network, run in step with a log so that neither is held whole. */
export class LiveGolden implements Golden {
  private network: Network;
  /** Those to come, last first. */
  private readonly resets: Span[];
  private events: TraceEvent[] = [];
  private readonly byCycle = new Map<number, Packet[]>();
  /** The keys of `byCycle`; latest first, once sorted. */
  private readonly cycles: number[] = [];
  private sorted = true;

  constructor(
    private readonly config: NetworkConfig,
    private readonly conditions?: Conditions,
  ) {
    this.network = this.newNetwork(0);
    this.resets = conditions?.resets.toReversed() ?? [];
  }

  offer(packet: Packet): void {
    if (packet.cycle < this.network.cycle) {
      throw new InputError(
        `packet ${packet.packet} is listed after events later than its cycle, ${packet.cycle}; level exact needs it before them`,
      );
    }
    const packets = this.byCycle.get(packet.cycle);
    if (packets) return void packets.push(packet);
    this.byCycle.set(packet.cycle, [packet]);
    this.cycles.push(packet.cycle);
    this.sorted = false;
  }

  nextCycle(): number {
    if (!this.sorted) this.cycles.sort((a, b) => b - a);
    this.sorted = true;
    const { network } = this;
    const due = Math.min(this.cycles.at(-1) ?? Infinity, this.resets.at(-1)?.cycle ?? Infinity);
    return network.isStill ? Math.max(network.cycle, due) : network.cycle;
  }

  take(): TraceEvent[] {
    const { network, cycles } = this;
    network.cycle = this.nextCycle();
    this.events = [];
    const reset = this.resets.at(-1);
    if (reset !== undefined && reset.cycle <= network.cycle) {
      this.network = this.newNetwork(reset.cycle + reset.cycles);
      this.resets.pop();
      return this.events;
    }
    while ((cycles.at(-1) ?? Infinity) <= network.cycle) {
      const cycle = cycles.pop() as number;
      for (const packet of this.byCycle.get(cycle) as Packet[]) network.offer(packet);
      this.byCycle.delete(cycle);
    }
    network.step();
    return this.events;
  }

  private newNetwork(cycle: number): Network {
    const { config, conditions } = this;
    const network = createNetwork(config, { onEvent: (event) => this.events.push(event) });
    if (conditions) network.surround({ conditions, stalls: new StallSchedule(conditions.stalls) });
    network.cycle = cycle;
    return network;
  }
}
