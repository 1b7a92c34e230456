import { oodByAlgorithm1 } from "../../spec-model/rules/ood-published.js";
import { OodMeter } from "../../spec-model/rules/ood.js";
import { faultsOf, type Fault } from "./entry.js";

class Algorithm1 extends OodMeter {
  private readonly arrivals: number[] = [];

  override arrive(seq: number): boolean {
    if (!super.arrive(seq)) return false;
    this.arrivals.push(seq);
    if (this.occupancy === 0) this.peak = oodByAlgorithm1(this.arrivals);
    return true;
  }
}

class BlindToDuplicates extends OodMeter {
  override arrive(seq: number): boolean {
    const wasReleased = seq < this.expected;
    return super.arrive(seq) || !wasReleased;
  }
}

class Impatient extends OodMeter {
  override arrive(seq: number): boolean {
    const fresh = super.arrive(seq);
    if (this.occupancy > 16) super.arrive(this.expected);
    return fresh;
  }
}

class CountsExpected extends OodMeter {
  override get occupancy(): number {
    return Math.max(super.occupancy, Math.min(this.expected, 1));
  }
}

const unit = faultsOf("dancerfly", "unit");

export const OOD_FAULTS: readonly Fault[] = [
  unit("algorithm-1", "OOD-3", "Algorithm 1 as printed", { OodMeter: Algorithm1 }),
  unit("in-order-packet-counted", "OOD-2", "a packet that arrives in order counts as buffered", {
    OodMeter: CountsExpected,
  }),
  unit("duplicate-unnoticed", "OOD-8", "a second copy of a buffered packet is not flagged", {
    OodMeter: BlindToDuplicates,
  }),
  unit("loss-forgiven", "OOD-7", "a meter of 16 slots stops waiting when they are full", {
    OodMeter: Impatient,
  }),
  unit("gaps-not-ranked", "OOD-6", "numbers with gaps are only shifted to start at 0", {
    rankArrivals: (arrivals) => arrivals.map((seq) => seq - Math.min(...arrivals)),
  }),
  unit("ranked-as-text", "OOD-6", "numbers are sorted as text, so 10 comes before 9", {
    rankArrivals: (arrivals) => arrivals.map((seq) => [...new Set(arrivals)].sort().indexOf(seq)),
  }),
];
