import type { LogRecord } from "../../spec-model/conformance/records.js";
import type { FullPacket, Span, Stall } from "../../spec-model/network/conditions.js";
import { countBefore } from "./by-cycle.js";
import type { Trace } from "./trace.js";

/** When sinks stall, sources pause and reset comes (END-1 to END-3). */
export class Hindrances {
  readonly resets: readonly Span[];
  private readonly stalls: ReadonlyMap<number, readonly Span[]>;
  private readonly pauses: ReadonlyMap<number, readonly Span[]>;

  /** @param records Sorted by cycle. A pause shows only if they have the `inject` that starts it. */
  constructor(
    { conditions }: Trace,
    records: readonly LogRecord[],
    packets: ReadonlyMap<number, FullPacket>,
  ) {
    this.resets = conditions?.resets ?? [];
    this.stalls = byNode(conditions?.stalls ?? []);
    const pauses = (conditions ? records : []).flatMap((record) => {
      if (record.kind !== "inject") return [];
      const cycles = packets.get(record.packet)?.pauses?.[record.flit + 1];
      if (!cycles) return [];
      const cycle = record.cycle + 1;
      const reset = this.resets.at(this.resetsBy(record.cycle))?.cycle ?? Infinity;
      return [{ node: record.node, cycle, cycles: Math.min(cycles, reset - cycle) }];
    });
    this.pauses = byNode(pauses);
  }

  /** How many resets have begun by this cycle. */
  resetsBy(cycle: number): number {
    return countBefore(this.resets, cycle + 1);
  }

  resetAt(cycle: number): Span | undefined {
    return spanAt(this.resets, cycle);
  }

  stallAt(node: number, cycle: number): Span | undefined {
    return spanAt(this.stalls.get(node) ?? [], cycle);
  }

  pauseAt(node: number, cycle: number): Span | undefined {
    return spanAt(this.pauses.get(node) ?? [], cycle);
  }
}

function byNode(spans: readonly Stall[]): Map<number, Span[]> {
  const lists = new Map<number, Span[]>();
  for (const span of spans) {
    const list = lists.get(span.node) ?? [];
    lists.set(span.node, list);
    list.push(span);
  }
  return lists;
}

function spanAt(spans: readonly Span[], cycle: number): Span | undefined {
  const last: Span | undefined = spans[countBefore(spans, cycle + 1) - 1];
  return last && cycle < last.cycle + last.cycles ? last : undefined;
}
