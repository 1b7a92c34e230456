import type { Bins } from "../../../spec-model/conformance/bins/bins.js";
import { countBlock } from "../../../spec-model/conformance/bins/block-bins.js";
import { judge } from "../../../spec-model/conformance/judging/judge.js";
import type { Stimulus } from "../../../spec-model/conformance/records.js";
import type { Judgement, Level, Vector } from "../../../spec-model/conformance/verdict.js";
import type { Reply, ResponseSink } from "../programs/adapter.js";
import { asNoResponse, assessError, assessResponse, type Assessment } from "./assess.js";
import type { KnownFailure } from "../suite/claims.js";
import { MeshListener } from "./mesh-listener.js";
import type { Observed } from "./traits.js";

export interface TrialOptions {
  readonly levels: readonly Level[];
  /** The known failures that name this vector. */
  readonly known?: readonly KnownFailure[];
  /** Hold no more of a mesh's response than leads to its failure. */
  readonly isLong?: boolean;
  /** Counts what the response shows of the design. */
  readonly bins?: Bins;
}

export interface Trial {
  readonly assessment: Assessment;
  /** Of a long vector: its start, up to soon after a violation; nothing if that is long too. */
  readonly response?: Reply;
  /** Of a mesh. */
  readonly observed?: Observed;
}

/** Gets one vector's response, and judges it at each level. */
export async function tryVector(
  ask: (stimulus: Stimulus, sink?: ResponseSink) => Promise<Reply>,
  vector: Vector,
  { levels, known = [], isLong = false, bins }: TrialOptions,
): Promise<Trial> {
  const isMesh = vector.stimulus.subject === "mesh";
  const listener = isMesh ? new MeshListener(vector, levels, isLong, bins) : undefined;
  let reply: Reply | undefined;
  try {
    reply = await ask(vector.stimulus, listener);
    const response = listener
      ? { ...reply, records: listener.records, ...(reply.offers && { offers: listener.offers }) }
      : reply;
    const judgements = (): Judgement[] =>
      listener?.finish(response.status) ?? levels.map((level) => judge(vector, response, level));
    const assessment = assessResponse(vector, response, judgements, levels, known);
    const isSound = assessment.levels[0]?.violationCount === 0;
    if (bins && !isMesh && isSound) countBlock(bins, vector.stimulus, response.records);
    return {
      assessment,
      response: listener?.hasStart === false ? undefined : response,
      observed: listener?.observed(),
    };
  } catch (error) {
    const assessment = assessError(reply ? asNoResponse(error) : error, levels, known);
    return { assessment, observed: listener?.observed() };
  }
}
