import type { Declarations } from "../../../spec-model/conformance/declarations.js";
import { counted } from "../../io/output/print.js";
import type { Adapter } from "../programs/adapter.js";
import type { ValidateOptions } from "../runner/options.js";
import { failedLevel, type Hint } from "../runner/result.js";
import type { Finished } from "../runner/run.js";
import type { Suite } from "../suite/suite.js";
import { targetFor } from "../suite/targets.js";
import { Experiment } from "./experiment.js";
import { NARROWINGS } from "./remedies.js";
import { findCure, isSuspect, type Cure, type Evidence } from "./search.js";
import { limitsOf, sizeHints } from "./sizes.js";

/** Failed vectors that are run again, and the milliseconds after which no more are started. */
const SAMPLES = 5;
const PATIENCE = 120_000;

/** Looks for declarations, or limits on size, that would explain a mesh's failures. */
export async function diagnose(
  adapter: Adapter,
  suite: Suite,
  finished: readonly Finished[],
  options: ValidateOptions,
): Promise<Hint[]> {
  const meshes = finished.filter(({ entry }) => entry.subject === "mesh");
  const part = meshes.find(isBroken)?.entry.part;
  // A rerun for a waveform is no time to run anything else.
  if (part === undefined || options.waveform !== undefined) return [];
  const own = meshes.filter(({ entry }) => entry.part === part);
  const failed = own.filter(isBroken);
  const passed = own.filter(
    ({ result }) =>
      result.levels[0]?.violationCount === 0 && !failed.some((run) => run.result === result),
  );
  const limits = limitsOf(passed, failed);
  const atUsualSizes = failed.filter((run) => !limits.some(({ outside }) => outside.includes(run)));
  const deadline = Date.now() + PATIENCE;
  const evidence = {
    passed: passed.flatMap(({ observed }) => observed ?? []),
    failed: failed.flatMap(({ observed }) => observed ?? []),
    hasTime: () => Date.now() < deadline,
  };
  const experiments = sample(atUsualSizes.length > 0 ? atUsualSizes : failed).map(({ entry }) => {
    const target = targetFor(adapter.claims, adapter.claims.implements[part], entry.parameters);
    return new Experiment(adapter, suite.planned(entry.id), target, !options.responses);
  });
  if (experiments.length > 0)
    options.onProgress?.({ stage: "diagnose", done: 0, total: 1, failed: failed.length });
  const cure = experiments.length > 0 ? await findCure(experiments, evidence) : undefined;
  const hints = cure ? hintsOf(cure, experiments.length, evidence) : [];
  return hints.length > 0 || atUsualSizes.length > 0 ? hints : sizeHints(limits);
}

/** A difference from the golden trace is no matter of design. */
function isBroken({ result: { outcome, levels } }: Finished): boolean {
  if (outcome === "fail") return failedLevel(levels)?.level !== "exact" || levels.length === 1;
  return outcome === "error" || outcome === "time-out";
}

/** The shortest of each kind of failure, and the longest quick vectors, which show most. */
function sample(failed: readonly Finished[]): Finished[] {
  const ran = failed.filter(
    ({ result }) =>
      result.outcome === "fail" ||
      (result.outcome === "error" && result.adapter !== "broken" && result.adapter !== undefined),
  );
  const quick = ran.filter(({ entry }) => !entry.long);
  const sorted = (quick.length > 0 ? quick : ran).toSorted(
    (a, b) => a.result.count - b.result.count,
  );
  const kindOf = ({ result }: Finished): string => result.violation?.rule ?? result.outcome;
  const shortest = sorted.filter((run) => sorted.find((r) => kindOf(r) === kindOf(run)) === run);
  const chosen = new Set([...shortest.slice(0, SAMPLES - 2), ...sorted.toReversed()]);
  return [...chosen].slice(0, quick.length > 0 ? SAMPLES : 2);
}

function hintsOf({ offered, built, cured }: Cure, tried: number, evidence: Evidence): Hint[] {
  const narrowed = NARROWINGS.filter(({ key }) => offered[key] !== undefined);
  const valueOf = (key: keyof Declarations): number => Number(offered[key]);
  // Other traffic may hide a bug by chance, so a cure alone is no cause.
  if (!narrowed.every((each) => isSuspect(each, valueOf(each.key), evidence))) return [];
  if (narrowed.length === 0 && 2 * cured.length < tried) return [];
  const facts = narrowed.map(({ key, touches, what }) => {
    const [good, bad] = [evidence.passed, evidence.failed].map(
      (runs) => runs.filter((run) => touches(run, valueOf(key))).length,
    );
    return `${bad} of the ${counted(good + bad, "vector")} with ${what(valueOf(key))} failed.`;
  });
  if (offered.cyclesPerFlit !== undefined) {
    facts.push(
      `No two flits of a stream came within ${offered.cyclesPerFlit} cycles of each other.`,
    );
  }
  const lines = Object.entries({ ...offered, ...built }).map(
    ([key, value]) => `"${key}": ${JSON.stringify(value)}`,
  );
  if (lines.length === 0) return [];
  facts.push(`With the line below, ${cured.length} of the ${tried} that were tried again passed.`);
  if (lines.some((line) => /\d$/.test(line))) {
    facts.push("A number there is what those vectors needed; give the design's own.");
  }
  return [{ evidence: facts.join(" "), under: "design", add: lines.join(", ") }];
}
