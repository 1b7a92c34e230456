import type { Estimate } from "../estimates/estimate.js";
import type { Finding, Question } from "./experiments/experiment.js";
import { rulingOn, type Verdict } from "./experiments/verdict.js";

export interface Judged {
  /** Null if it could not be measured. */
  readonly ours: Estimate | null;
  /** Null if no paper makes a claim, if there is no figure, if the row repeats, and in a quick run. */
  readonly verdict: Verdict | null;
  /** Why figures that agree are not called reproduced. */
  readonly caveat?: string;
}

export interface LedgerRow extends Question, Judged {
  /** They never change the row's own verdict. */
  readonly readings: readonly (Judged & { readonly reading: string })[];
}

/** The rows of one experiment. A quick run is not the papers' experiment, so it judges nothing. */
export function judgeFindings(findings: readonly Finding[], quick: boolean): LedgerRow[] {
  return findings.map((finding) => {
    const { ours, readings, ...question } = finding;
    const { claim, repeats, trend, control } = question;
    const judge = (figure: Estimate | null, reading?: string): Judged => {
      const guards = {
        trend: figureOf(findings, trend, reading),
        control: figureOf(findings, control, reading),
      };
      const counts = claim && figure && !repeats && !quick;
      return { ours: figure, ...(counts ? rulingOn(claim, figure, guards) : { verdict: null }) };
    };
    return {
      ...question,
      ...judge(ours),
      readings: readings.map(({ reading, ours }) => ({ reading, ...judge(ours, reading) })),
    };
  });
}

/** Another row's figure, under the same reading. */
function figureOf(findings: readonly Finding[], id?: string, reading?: string): Estimate | null {
  if (id === undefined) return null;
  const row = findings.find((each) => each.id === id);
  if (!row) throw new Error(`the experiment has no row ${id}`);
  if (reading === undefined) return row.ours;
  return row.readings.find((each) => each.reading === reading)?.ours ?? null;
}
