import type { OodSummary } from "../../../spec-model/analysis/network-ood.js";
import { InputError, wholeNumber } from "../../../spec-model/input-error.js";
import { OodMeter, rankArrivals } from "../../../spec-model/rules/ood.js";
import { toSource, type Input, type Source } from "../../io/input/source.js";
import { quoted } from "../../io/input/lines.js";
import { readArrivals } from "./arrivals.js";
import { checkFits, SeqWrap } from "./seq-wrap.js";

export interface ArrivalsOptions {
  /** The number of each flow's first packet. Without it, each flow's numbers are ranked (OOD-6). */
  readonly first?: number;
  /** The numbers have so many bits, and wrap round to 0. No packet may be half that range late. */
  readonly seqBits?: number;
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
  readonly wrap: SeqWrap;
  /** The highest number known to have been sent. */
  highest: number;
  /** What must wait for the end of the file, to be ranked or put in order of arrival. */
  readonly held: number[];
  readonly cycles: (number | null)[];
}

/** Measures the arrivals in a file. With `first` and no `arrival` column, it runs as a stream. */
export async function measureArrivals(
  input: Input,
  { first, seqBits }: ArrivalsOptions = {},
): Promise<ArrivalsSummary> {
  if (seqBits !== undefined) wholeNumber("--seq-bits", seqBits, 1, 32);
  checkFits("--first", first ?? 0, seqBits);
  const source = toSource(input);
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

  const fromFirst = (seq: number, number: number): number => {
    if (number >= (first ?? 0)) return number;
    throw new InputError(`seq ${seq} is below --first ${first}`);
  };

  await readArrivals(source, (name, seq, cycle) => {
    checkFits("seq", seq, seqBits);
    if (seqBits === undefined) fromFirst(seq, seq);
    let flow = flows.get(name);
    if (!flow) {
      const wrap = new SeqWrap(seqBits, first);
      flow = { meter: new OodMeter(first), wrap, highest: -1, held: [], cycles: [] };
      flows.set(name, flow);
    }
    if (first !== undefined && cycle === undefined) {
      return take(flow, fromFirst(seq, flow.wrap.unwrap(seq)), true);
    }
    flow.held.push(seq);
    if (cycle === undefined) return;
    flow.cycles.push(cycle);
    seesLoss = true;
  });
  if (flows.size === 0) throw new InputError("it has no arrivals", { file: source.name });

  let peaks = 0;
  let lost = 0;
  for (const flow of flows.values()) {
    const { meter, held, cycles } = flow;
    const turns = inOrderOfArrival(held.length, cycles);
    for (const turn of turns) held[turn] = fromFirst(held[turn], flow.wrap.unwrap(held[turn]));
    const seqs = first === undefined ? rankArrivals(held) : held;
    for (const turn of turns) take(flow, seqs[turn], cycles[turn] !== null);
    peaks += meter.peak;
    lost += flow.highest + 1 - meter.expected - meter.occupancy;
  }
  noticeWrap(source, flows);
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

/** A packet that never came keeps its place after the row before it. */
function inOrderOfArrival(length: number, cycles: readonly (number | null)[]): number[] {
  let last = 0;
  const times = cycles.map((cycle) => (last = cycle ?? last));
  const turns = Array.from({ length }, (_, turn) => turn);
  return times.length > 0 ? turns.sort((a, b) => times[a] - times[b]) : turns;
}

function noticeWrap(source: Source, flows: ReadonlyMap<string, Flow>): void {
  for (const [name, { wrap }] of flows) {
    const bits = wrap.suspectedBits;
    if (bits === undefined) continue;
    const whose = name === "" ? "" : ` of flow ${quoted(name)}`;
    const remark = `the numbers${whose} seem to wrap round to 0; if they do, give --seq-bits ${bits}`;
    return source.onNotice?.(remark, { file: source.name });
  }
}
