import type { LedgerRow } from "./judge.js";

/** A ledger's rows, as a conclusion reads them. Each throws if its row is missing or unmeasured. */
export interface Evidence {
  /** Our mean in a row, under its main reading or another. */
  mean(id: string, reading?: string): number;
  /** The rows that have a verdict, and whose ids match. */
  rows(ids: RegExp): readonly LedgerRow[];
}

/** A line of the ledger's opening. It is printed only of figures that bear it out. */
export interface Conclusion {
  holds(evidence: Evidence): boolean;
  text(evidence: Evidence): string;
}

const isReproduced = ({ verdict }: LedgerRow): boolean => verdict === "reproduced";
const meansOf = (rows: readonly LedgerRow[]): number[] => rows.map(({ ours }) => ours?.mean ?? NaN);

/** `3 to 17%`. */
function span(rows: readonly LedgerRow[]): string {
  const means = meansOf(rows);
  return `${Math.round(Math.min(...means))} to ${Math.round(Math.max(...means))}%`;
}

const OOD_REDUCTIONS = /^ood-(footprint|dyxy)-/;
const TRANSPOSE = "transpose-delay-mffbr-depth-4";
const THROUGHPUT = "uniform-throughput-mffbr-against-cbr";

export const CONCLUSIONS: readonly Conclusion[] = [
  {
    holds: ({ rows }) => rows(/^(latency|throughput)-/).every(isReproduced),
    text: () => "**DancerFly costs no latency and no throughput**, as its paper says.",
  },
  {
    holds: ({ rows }) => rows(OOD_REDUCTIONS).filter(isReproduced).length <= 2,
    text: ({ rows }) =>
      `**Most of its OOD reductions do not hold.** Ours are ${span(rows(OOD_REDUCTIONS))} where it states 8 to 28%. ` +
      "Input speed-up and routing once do not close the gap, and its cause is not known: the two routings " +
      "are reconstructions, and the paper does not say how it took saturation.",
  },
  {
    holds: ({ mean }) => mean("ood-uniform-is-low") < 0,
    text: ({ mean }) =>
      `**Uniform traffic does not have the low OOD** that it claims. At saturation the baseline's is ` +
      `${mean("ood-uniform-level").toFixed(0)} of a possible 99. A maximum so near its ceiling can hardly fall.`,
  },
  {
    holds: ({ rows, mean }) =>
      rows(/^uniform-(blockings|delay-.*-cbr)/).every(isReproduced) &&
      mean(THROUGHPUT) < mean(THROUGHPUT, "at 0.133") / 2,
    text: ({ mean }) =>
      "**Flexible buffering's gains under uniform traffic hold** for delay against `cbr` and for all of Table 3, " +
      `with the timing of its author's simulator. The throughput gain of \`mffbr\`, stated as 15%, is ` +
      `${mean(THROUGHPUT).toFixed(0)}% at the highest rate and ${mean(THROUGHPUT, "at 0.133").toFixed(0)}% at 0.133.`,
  },
  {
    holds: ({ mean }) => mean(TRANSPOSE, "fixed 5-cycle links") < mean(TRANSPOSE) / 4,
    text: ({ rows, mean }) =>
      `**Its gain under Transpose-I comes mostly from that simulator's order of service** (FLEX-15). It is ` +
      `${span(rows(/^transpose-delay/))} here, against 16 to 18% stated, but ` +
      `${mean(TRANSPOSE, "fixed 5-cycle links").toFixed(0)}% if every transfer takes 5 cycles.`,
  },
  {
    holds: ({ rows }) => meansOf(rows(/^dvopd-throughput/)).every((gain) => gain < 10),
    text: ({ rows }) =>
      `**Its throughput gain under dVOPD does not hold**: ${span(rows(/^dvopd-throughput/))}, not 19 to 23%. ` +
      "Several tasks receive from two others, so their sinks set the limit. The paper's placement is not known.",
  },
  {
    holds: ({ rows }) => meansOf(rows(/^area-/)).every((overhead) => overhead < 21),
    text: ({ rows }) =>
      `**Its routers are about as small as it says**: ${span(rows(/^area-/))} over \`cbr\`, against 10 to 21%, if one ` +
      "port writes a buffer in a cycle.",
  },
];

class Unmeasured extends Error {}

function evidenceOf(all: readonly LedgerRow[]): Evidence {
  return {
    mean(id, reading) {
      const row = all.find((each) => each.id === id);
      const figure = reading ? row?.readings.find((each) => each.reading === reading) : row;
      if (!figure?.ours) throw new Unmeasured();
      return figure.ours.mean;
    },
    rows(ids) {
      const rows = all.filter(({ id, verdict }) => verdict !== null && ids.test(id));
      if (rows.length === 0) throw new Unmeasured();
      return rows;
    },
  };
}

/** The conclusions that these rows bear out. */
export function conclusionsFrom(rows: readonly LedgerRow[]): string[] {
  const evidence = evidenceOf(rows);
  return CONCLUSIONS.flatMap(({ holds, text }) => {
    try {
      return holds(evidence) ? [text(evidence)] : [];
    } catch (error) {
      if (error instanceof Unmeasured) return [];
      throw error;
    }
  });
}
