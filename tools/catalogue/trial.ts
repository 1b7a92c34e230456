import type { Response, Stimulus } from "../../spec-model/conformance/records.js";
import { LEVELS, type Level, type Vector } from "../../spec-model/conformance/verdict.js";
import type { RouterName } from "../../spec-model/network/config.js";
import { failedLevel, type VectorResult } from "../../harness/validation/runner/result.js";
import { validate } from "../../harness/validation/validate.js";
import type { Altered, Fault, Variant } from "./entry.js";
import { responseOf } from "./respond.js";

/** Puts an altered router through `validate`, at every level. */
async function trial(
  altered: Altered,
  routers: readonly RouterName[],
  corpus: readonly Vector[],
): Promise<readonly VectorResult[]> {
  const respond = (stimulus: Stimulus): Response => responseOf(altered, stimulus);
  const vectors = corpus.filter(({ stimulus }) => routers.includes(stimulus.parameters.router));
  const { results } = await validate(respond, { vectors, levels: LEVELS, diagnose: false });
  return results;
}

function failingAt(results: readonly VectorResult[], levels: readonly Level[]): VectorResult[] {
  return results.filter((result) => levels.includes(failedLevel(result.levels)?.level as Level));
}

function ids(results: readonly VectorResult[]): string[] {
  return results.map(({ id }) => id);
}

export interface FaultRow extends Omit<Fault, "parts" | "log"> {
  /** The vectors that it fails at any level, and those that name its rule first at its own. */
  readonly caughtBy: readonly string[];
  readonly namedBy: readonly string[];
}

/** A row of the matrix, and why the suite falls short on it, if it does. */
export interface Trial<Row> {
  readonly row: Row;
  readonly shortfall: string | undefined;
}

export async function tryFault(fault: Fault, corpus: readonly Vector[]): Promise<Trial<FaultRow>> {
  const { id, mistake, router, level, rule } = fault;
  const results = await trial(fault, [router], corpus);
  const named = failingAt(results, [level]).filter(({ violation }) => violation?.rule === rule);
  const [early] = failingAt(results, LEVELS.slice(0, LEVELS.indexOf(level)));
  const caughtBy = ids(failingAt(results, LEVELS));
  let shortfall;
  if (early) shortfall = `${early.id} fails it below ${level}, for ${early.violation?.rule}`;
  else if (named.length === 0) shortfall = `no vector names ${rule} at ${level}`;
  return { row: { id, mistake, router, level, rule, caughtBy, namedBy: ids(named) }, shortfall };
}

export interface VariantRow extends Pick<Variant, "id" | "difference" | "routers"> {
  /** How many vectors it ran. */
  readonly vectors: number;
  readonly failsExact: readonly string[];
}

export async function tryVariant(
  variant: Variant,
  corpus: readonly Vector[],
): Promise<Trial<VariantRow>> {
  const { id, difference, routers, exact } = variant;
  const results = await trial(variant, routers, corpus);
  const inexact = failingAt(results, ["exact"]);
  const alarm = results.find((result) => result.outcome !== "pass" && !inexact.includes(result));
  let shortfall;
  if (alarm) shortfall = `${alarm.id}: ${alarm.violation?.message ?? alarm.message}`;
  else if (exact !== (inexact.length === 0)) shortfall = `${inexact.length} vectors fail exact`;
  const row = { id, difference, routers, vectors: results.length, failsExact: ids(inexact) };
  return { row, shortfall };
}
