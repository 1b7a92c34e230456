import type { Chart } from "../plots/chart.js";
import { SATURATION_RULE } from "../sweep/saturation.js";
import type { Experiment, Study } from "./experiments/experiment.js";
import { EXPERIMENTS, type ExperimentName } from "./experiments/index.js";
import { judgeFindings, type LedgerRow } from "./judge.js";
import { VERDICT_RULE, type Verdict } from "./experiments/verdict.js";

export interface LedgerExperiment extends Pick<
  Experiment,
  "title" | "paper" | "method" | "reason"
> {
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
    const { title, paper, method, reason } = EXPERIMENTS[name];
    const plots = charts.map(({ file, title }) => ({ file, title }));
    return { name, title, paper, method, reason, plots, rows: judgeFindings(findings, quick) };
  });
  const rules = { verdictRule: VERDICT_RULE, saturationRule: SATURATION_RULE };
  return [
    { format: "nocspec-ledger", version: 1, quick, ...rules, experiments },
    outcomes.flatMap(([, charts]) => charts),
  ];
}

export function countVerdicts(rows: readonly LedgerRow[], verdict: Verdict): number {
  return rows.filter((row) => row.verdict === verdict).length;
}
