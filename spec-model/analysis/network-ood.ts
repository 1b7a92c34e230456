import { OodMeter } from "../rules/ood.js";
import { FlowTable } from "../traffic/flow-table.js";

export interface OodSummary {
  /** OOD-9: the largest peak of any flow. */
  readonly ood: number;
  readonly meanPeak: number;
  readonly flows: number;
  /** Arrivals after which their flow's occupancy was 0, 1, 2, … */
  readonly occupancyHistogram: readonly number[];
}

/** Arrivals that are taken together, so that the cache misses of their flows overlap. */
const BATCH = 64;

/**
 * OOD-9 as a stream, for flows numbered from 0. A flow that is in order costs a few words; it has an
 * OodMeter only while it buffers a packet.
 */
export class NetworkOod {
  /**
   * A flow's first word is left to its source, so that both ends use one cache line. Then come the
   * expected packet, and the peak plus one, or 0 before the flow's first measured arrival.
   */
  readonly table = new FlowTable(3);
  private readonly meters = new Map<number, OodMeter>();
  private readonly histogram = [0];
  /** The flow, the number and whether it is measured, of each arrival not yet taken. */
  private readonly batch = new Int32Array(3 * BATCH);
  private batched = 0;
  private flows = 0;
  private peaks = 0;

  /** @param flowSize A flow is forgotten once so many of its packets have come. */
  constructor(private readonly flowSize: number = Infinity) {}

  /** An arrival that is not `measured`, as in a warm-up, moves the buffer but is not counted. */
  arrive(flow: number, seq: number, measured: boolean = true): void {
    const { batch } = this;
    batch[this.batched++] = flow;
    batch[this.batched++] = seq;
    batch[this.batched++] = +measured;
    if (this.batched === batch.length) this.takeBatch();
  }

  private takeBatch(): void {
    const { batch, batched } = this;
    for (let at = 0; at < batched; at += 3) this.table.prefetch(batch[at]);
    for (let at = 0; at < batched; at += 3) this.take(batch[at], batch[at + 1], batch[at + 2] > 0);
    this.batched = 0;
  }

  private take(flow: number, seq: number, measured: boolean): void {
    const at = this.table.find(flow) + 1;
    const { words } = this.table;
    let meter = this.meters.size === 0 ? undefined : this.meters.get(flow);
    let occupancy = 0;
    if (meter === undefined && seq === words[at]) {
      words[at]++;
    } else {
      meter ??= new OodMeter(words[at]);
      if (!meter.arrive(seq)) return;
      words[at] = meter.expected;
      occupancy = meter.occupancy;
      if (occupancy === 0) this.meters.delete(flow);
      else this.meters.set(flow, meter);
    }
    if (measured) this.count(at + 1, occupancy);
    if (words[at] === this.flowSize) this.table.delete(flow);
  }

  private count(peakAt: number, occupancy: number): void {
    const { words } = this.table;
    while (this.histogram.length <= occupancy) this.histogram.push(0);
    this.histogram[occupancy]++;
    if (words[peakAt] === 0) {
      words[peakAt] = 1;
      this.flows++;
    }
    if (occupancy >= words[peakAt]) {
      this.peaks += occupancy + 1 - words[peakAt];
      words[peakAt] = occupancy + 1;
    }
  }

  summary(): OodSummary {
    this.takeBatch();
    return {
      ood: this.histogram.length - 1,
      meanPeak: this.flows === 0 ? 0 : this.peaks / this.flows,
      flows: this.flows,
      occupancyHistogram: [...this.histogram],
    };
  }
}
