import type { Chart } from "../plots/chart.js";
import type { Estimate } from "../estimates/estimate.js";
import { SATURATION_RULE } from "../sweep/saturation.js";
import type { Experiment, Finding, Question, Study } from "./experiment.js";
import { EXPERIMENTS, type ExperimentName } from "./experiments/index.js";
import { VERDICT_RULE, verdictOn, type Verdict } from "./verdict.js";

export interface Judged {
  /** Null if it could not be measured. */
  readonly ours: Estimate | null;
  /** Null if no paper makes a claim, if there is no figure, and in a quick run. */
  readonly verdict: Verdict | null;
}

export interface LedgerRow extends Question, Judged {
  /** They never change the row's own verdict. */
  readonly readings: readonly (Judged & { readonly reading: string })[];
}

export interface LedgerExperiment extends Pick<Experiment, "title" | "paper" | "method"> {
  readonly name: ExperimentName;
  readonly plots: readonly Pick<Chart, "file" | "title">[];
  readonly rows: readonly LedgerRow[];
}

export interface Ledger {
  readonly format: "nocspec-ledger";
  readonly version: 1;
  readonly quick: boolean;
  readonly verdictRule: readonly string[];
  readonly saturationRule: string;
  readonly experiments: readonly LedgerExperiment[];
}

/** Runs the experiments, all at once so that no worker waits for a search. */
export async function compileLedger(
  names: readonly ExperimentName[],
  study: Study,
  { quick, plots }: { readonly quick: boolean; readonly plots: boolean },
): Promise<[Ledger, Chart[]]> {
  const outcomes = await Promise.all(
    names.map((name) => {
      const { findings, charts } = EXPERIMENTS[name];
      return Promise.all([Promise.all(findings(study)), Promise.all(plots ? charts(study) : [])]);
    }),
  );
  const experiments = outcomes.map(([findings, charts], index) => {
    const name = names[index];
    const { title, paper, method } = EXPERIMENTS[name];
    const plots = charts.map(({ file, title }) => ({ file, title }));
    return { name, title, paper, method, plots, rows: findings.map((each) => judged(each, quick)) };
  });
  const rules = { verdictRule: VERDICT_RULE, saturationRule: SATURATION_RULE };
  return [
    { format: "nocspec-ledger", version: 1, quick, ...rules, experiments },
    outcomes.flatMap(([, charts]) => charts),
  ];
}

/** A quick run is not the papers' experiment, so it judges nothing. */
function judged({ ours, readings, ...question }: Finding, quick: boolean): LedgerRow {
  const { claim } = question;
  const judge = (figure: Estimate | null): Judged => ({
    ours: figure,
    verdict: claim && figure && !quick ? verdictOn(claim, figure) : null,
  });
  return {
    ...question,
    ...judge(ours),
    readings: readings.map((each) => ({ reading: each.reading, ...judge(each.ours) })),
  };
}

export function countVerdicts(rows: readonly LedgerRow[], verdict: Verdict): number {
  return rows.filter((row) => row.verdict === verdict).length;
}
