import { refusalOf, type Declarations } from "../../../spec-model/conformance/declarations.js";
import { targetOf, type Target } from "../../../spec-model/conformance/fitting/target.js";
import { judge } from "../../../spec-model/conformance/judging/judge.js";
import type { Response } from "../../../spec-model/conformance/records.js";
import type { Judgement, Vector } from "../../../spec-model/conformance/verdict.js";
import { isDeepEqual } from "../../../spec-model/equal.js";
import type { Adapter } from "../programs/adapter.js";
import type { Planned } from "../suite/planned.js";
import { tryVector } from "../runner/trial.js";

/** A response that breaks no more than rules, so that it can be judged again. */
export interface Answered {
  readonly vector: Vector;
  readonly response: Response;
}

/** Runs one failed vector again, as it would be with more declared. */
export class Experiment {
  private readonly answers: [Vector["stimulus"], Response | undefined][] = [];

  /** @param canRun If not, only the stimulus that the vector had has a response. */
  constructor(
    private readonly adapter: Adapter,
    private readonly planned: Planned,
    readonly target: Target,
    private readonly canRun: boolean,
  ) {}

  async answer(added: Declarations): Promise<Answered | undefined> {
    const { config, declared, protocol } = this.target;
    const { adapter, planned } = this;
    const vector = await planned.refit?.(targetOf(config, { ...declared, ...added }, protocol));
    if (!vector || vector.stimulus.records.length === 0) return undefined;
    let known = this.answers.find(([stimulus]) => isDeepEqual(stimulus, vector.stimulus));
    if (!known) {
      if (!this.canRun && !isDeepEqual(vector.stimulus, (await planned.load()).stimulus)) {
        return undefined;
      }
      // Under another id, so that the files kept of the vector itself stay.
      const entry = { ...planned.entry, id: planned.entry.id + (this.canRun ? ".trial" : "") };
      const { assessment, response } = await tryVector(
        (stimulus, sink) => adapter.answer(entry, stimulus, sink),
        vector,
        { levels: ["rules"] },
      );
      const isJudged = assessment.levels.length > 0 && !response?.complaints?.errors.length;
      this.answers.push((known = [vector.stimulus, isJudged ? response : undefined]));
    }
    return known[1] && { vector, response: known[1] };
  }

  async passes(offered: Declarations, built: Declarations): Promise<boolean> {
    const answered = await this.answer(offered);
    return answered !== undefined && judgeAs(answered, built)?.violationCount === 0;
  }
}

/** Nothing if the router may not declare that. */
export function judgeAs(
  { vector, response }: Answered,
  built: Declarations,
): Judgement | undefined {
  const design = { ...vector.design, ...built };
  if (refusalOf(vector.stimulus.parameters, design)) return undefined;
  return judge({ ...vector, design }, response, "rules");
}
