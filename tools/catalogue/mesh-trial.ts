/* Puts a described mesh through `validate` as its user would: only the mesh claimed, at `rules`. */
import type { Model } from "../../harness/validation/adapters/model-adapter.js";
import type { ValidateOptions } from "../../harness/validation/runner/options.js";
import { isFailure, type VectorResult } from "../../harness/validation/runner/result.js";
import { validate } from "../../harness/validation/validate.js";
import type { EventKind } from "../../spec-model/network/events.js";
import type { Bug, Design } from "./entry.js";
import { ENDPOINT_KINDS, responseOf } from "./respond.js";
import type { Trial } from "./trial.js";

export function modelOf(mesh: Bug | Design, kinds?: readonly EventKind[]): Model {
  const { id, router, design } = mesh;
  const orderAware = router === "dancerfly" ? "both" : "none";
  const parameters = { router, routing: "xy", orderAware, ...mesh.parameters };
  return {
    name: id,
    protocol: 2,
    design,
    levels: ["rules"],
    implements: [{ subjects: ["mesh"], parameters }],
    answer: (stimulus) => responseOf(mesh, stimulus, kinds),
  };
}

async function run(
  model: Model,
  options: ValidateOptions,
): Promise<{ passed: number; failure: VectorResult | undefined }> {
  const { passed, results } = await validate(model, {
    ...options,
    failFast: true,
    diagnose: false,
  });
  return { passed, failure: results.find(({ outcome }) => isFailure(outcome)) };
}

async function firstFailure(model: Model, only?: string | null): Promise<VectorResult | undefined> {
  return (await run(model, { ids: only ? [only] : [] })).failure;
}

function inWords({ id, violation, message }: VectorResult): string {
  return `${id} says ${violation ? `${violation.rule}, ${violation.message}` : message}`;
}

export interface BugRow extends Pick<Bug, "id" | "mistake" | "router" | "rule"> {
  /** The first vector that it fails with every probe, and with none. Null if it fails none. */
  readonly caughtBy: string | null;
  readonly caughtUnprobedBy: string | null;
}

/** @param known An earlier row. Only the vectors that it names are then run. */
export async function tryBug(bug: Bug, known?: BugRow): Promise<Trial<BugRow>> {
  const { id, mistake, router, rule, showsAtEndpoints } = bug;
  const probed = await firstFailure(modelOf(bug), known?.caughtBy);
  const unprobed = showsAtEndpoints
    ? await firstFailure(modelOf(bug, ENDPOINT_KINDS), known?.caughtUnprobedBy)
    : undefined;
  let shortfall;
  if (!probed) shortfall = "no vector catches it";
  else if (probed.violation?.rule !== rule)
    shortfall = `its cause is ${rule}, but ${inWords(probed)}`;
  else if (showsAtEndpoints && !unprobed?.violation) shortfall = "it passes with no probes";
  const caught = { caughtBy: probed?.id ?? null, caughtUnprobedBy: unprobed?.id ?? null };
  return { row: { id, mistake, router, rule, ...caught }, shortfall };
}

export interface DesignRow extends Pick<Design, "id" | "difference" | "router" | "design"> {
  /** The rule that it breaks first when it declares nothing. Null if it need declare nothing. */
  readonly undeclared: string | null;
}

/** @param isThorough Whether it is given every long vector, or only those that it names. */
export async function tryDesign(variant: Design, isThorough: boolean): Promise<Trial<DesignRow>> {
  const { id, difference, router, design, needsDesign } = variant;
  const { hardest = [] } = variant;
  const ids = hardest.map((name) => `*/hard/${name}`);
  const { passed, ...first } = await run(modelOf(variant), { quick: !isThorough });
  const hasMore = !isThorough && ids.length > 0;
  const failure =
    first.failure ?? (hasMore ? (await run(modelOf(variant), { ids })).failure : undefined);
  const silent = needsDesign ? await run(modelOf({ ...variant, design: {} }), {}) : undefined;
  const undeclared = silent?.failure?.violation?.rule ?? null;
  let shortfall;
  if (failure) shortfall = inWords(failure);
  else if (passed === 0) shortfall = "no vector applies to it";
  else if (needsDesign && undeclared === null) shortfall = "it passes without its declaration";
  return { row: { id, difference, router, design, undeclared }, shortfall };
}
