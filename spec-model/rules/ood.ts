/** The hypothetical reorder buffer of one flow, whose packets were sent numbered from `expected`. */
export class OodMeter {
  /** OOD-3: the flow's out-of-order degree so far. */
  peak = 0;
  private readonly buffered = new Set<number>();

  /** @param expected OOD-1: every packet below this number has arrived. */
  constructor(public expected: number = 0) {}

  /** OOD-2: packets that wait for an earlier one. */
  get occupancy(): number {
    return this.buffered.size;
  }

  /** Takes one arrival. OOD-8: a duplicate changes nothing, and gives false. */
  arrive(seq: number): boolean {
    if (seq < this.expected || this.buffered.has(seq)) return false;
    if (seq === this.expected) {
      do this.expected++;
      while (this.buffered.delete(this.expected));
    } else {
      this.buffered.add(seq);
      this.peak = Math.max(this.peak, this.buffered.size);
    }
    return true;
  }
}

/** OOD-6: replaces each number by its rank among the different numbers that arrived. */
export function rankArrivals(arrivals: readonly number[]): number[] {
  const sorted = [...new Set(arrivals)].sort((a, b) => a - b);
  const ranks = new Map(sorted.map((seq, rank) => [seq, rank]));
  return arrivals.map((seq) => ranks.get(seq) as number);
}

/** One arrival, as a column of Table 1. */
export interface OodStep {
  /** The packet expected as this one arrived; a rank, if the flow was ranked. */
  readonly expected: number;
  /** The occupancy after it. */
  readonly occupancy: number;
  readonly duplicate: boolean;
}

export interface FlowOod {
  readonly ood: number;
  readonly steps: readonly OodStep[];
  readonly duplicates: number;
  /** OOD-7: numbers that never came though a later one did. Ranking hides them. */
  readonly lost: number;
}

/**
 * Measures a whole flow. If the numbers sent are known to be `first`, `first + 1`, … they are
 * taken as they are; otherwise they are ranked.
 */
export function measureFlow(arrivals: readonly number[], first?: number): FlowOod {
  const meter = new OodMeter(first);
  let highest = meter.expected - 1;
  const steps = (first === undefined ? rankArrivals(arrivals) : arrivals).map((seq) => {
    const expected = meter.expected;
    const duplicate = !meter.arrive(seq);
    highest = Math.max(highest, seq);
    return { expected, occupancy: meter.occupancy, duplicate };
  });
  return {
    ood: meter.peak,
    steps,
    duplicates: steps.filter((step) => step.duplicate).length,
    lost: highest + 1 - meter.expected - meter.occupancy,
  };
}
