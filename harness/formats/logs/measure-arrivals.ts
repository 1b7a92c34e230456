import type { OodSummary } from "../../../spec-model/analysis/network-ood.js";
import { InputError } from "../../../spec-model/input-error.js";
import { OodMeter, rankArrivals } from "../../../spec-model/rules/ood.js";
import { toSource, type Input } from "../../io/input/source.js";
import { readArrivals } from "./arrivals.js";

export interface ArrivalsOptions {
  /** The number of each flow's first packet. Without it, each flow's numbers are ranked (OOD-6). */
  readonly first?: number;
}

export interface ArrivalsSummary extends OodSummary {
  /** Duplicates included. */
  readonly arrivals: number;
  readonly duplicates: number;
  /** OOD-7. Null if the numbers were ranked with no record of what was sent, which hides loss. */
  readonly lost: number | null;
  readonly ranked: boolean;
  /** The first flow whose peak is the OOD; null if flows have no names, or all are in order. */
  readonly worstFlow: string | null;
}

interface Flow {
  readonly meter: OodMeter;
  /** The highest number known to have been sent. */
  highest: number;
  /** What must wait for the end of the file, to be ranked or put in order of arrival. */
  readonly held: number[];
  readonly cycles: (number | null)[];
}

/** Measures the arrivals in a file. With `first` and no `arrival` column, it runs as a stream. */
export async function measureArrivals(
  input: Input,
  { first }: ArrivalsOptions = {},
): Promise<ArrivalsSummary> {
  const flows = new Map<string, Flow>();
  const histogram = [0];
  let arrivals = 0;
  let duplicates = 0;
  let seesLoss = first !== undefined;

  const take = (flow: Flow, seq: number, came: boolean): void => {
    flow.highest = Math.max(flow.highest, seq);
    if (!came) return;
    arrivals++;
    if (!flow.meter.arrive(seq)) duplicates++;
    else histogram[flow.meter.occupancy] = (histogram[flow.meter.occupancy] ?? 0) + 1;
  };

  await readArrivals(input, (name, seq, cycle) => {
    if (seq < (first ?? 0)) throw new InputError(`seq ${seq} is below --first ${first}`);
    let flow = flows.get(name);
    if (!flow) {
      flow = { meter: new OodMeter(first), highest: -1, held: [], cycles: [] };
      flows.set(name, flow);
    }
    if (first !== undefined && cycle === undefined) return take(flow, seq, true);
    flow.held.push(seq);
    if (cycle === undefined) return;
    flow.cycles.push(cycle);
    seesLoss = true;
  });
  if (flows.size === 0) throw new InputError("it has no arrivals", { file: toSource(input).name });

  let peaks = 0;
  let lost = 0;
  for (const flow of flows.values()) {
    const { meter, held, cycles } = flow;
    const seqs = first === undefined ? rankArrivals(held) : held;
    const turns = [...seqs.keys()].sort((a, b) => (cycles[a] ?? 0) - (cycles[b] ?? 0));
    for (const turn of turns) take(flow, seqs[turn], cycles[turn] !== null);
    peaks += meter.peak;
    lost += flow.highest + 1 - meter.expected - meter.occupancy;
  }
  const ood = histogram.length - 1;
  return {
    ood,
    meanPeak: peaks / flows.size,
    flows: flows.size,
    arrivals,
    duplicates,
    lost: seesLoss ? lost : null,
    ranked: first === undefined,
    worstFlow: (ood > 0 && [...flows].find(([, { meter }]) => meter.peak === ood)?.[0]) || null,
    occupancyHistogram: histogram,
  };
}
