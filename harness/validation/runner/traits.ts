import type { Stimulus } from "../../../spec-model/conformance/records.js";
import type { FullPacket } from "../../../spec-model/network/conditions.js";

/** What a mesh's stimulus asks of a design. */
export interface Traits {
  readonly selfAddressed: boolean;
  readonly shortestPacket: number;
  readonly longestPacket: number;
  readonly highestSeq: number;
  readonly highestFlow: number;
  /** The fewest idle cycles between a reset and a packet. */
  readonly settleCycles: number;
  readonly sinkStalls: boolean;
  readonly sourcePauses: boolean;
  readonly resets: boolean;
}

/** What a run showed, beyond its judgement. */
export interface Observed extends Traits {
  /** The cycle of its last event. */
  readonly cycles: number;
  readonly delivered: number;
  /** The fewest cycles between two flits that reached a sink from one other node. */
  readonly closestFlits: number;
}

export function traitsOf({ records, conditions }: Stimulus): Traits {
  const packets = records as readonly FullPacket[];
  const most = (of: (packet: FullPacket) => number): number =>
    packets.reduce((high, packet) => Math.max(high, of(packet)), -Infinity);
  const starts = [0, ...(conditions?.resets ?? []).map(({ cycle, cycles }) => cycle + cycles)];
  const quiet = starts.map(
    (start) => (packets.find(({ cycle }) => cycle >= start)?.cycle ?? Infinity) - start,
  );
  return {
    selfAddressed: packets.some(({ src, dst }) => src === dst),
    shortestPacket: -most(({ flits }) => -flits),
    longestPacket: most(({ flits }) => flits),
    highestSeq: most(({ seq }) => seq),
    highestFlow: most(({ flow }) => flow),
    settleCycles: Math.min(...quiet),
    sinkStalls: (conditions?.stalls.length ?? 0) > 0,
    sourcePauses: packets.some(({ pauses }) => pauses?.some(Boolean)),
    resets: starts.length > 1,
  };
}
