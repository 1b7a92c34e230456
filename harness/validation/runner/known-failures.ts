import { nearestName } from "../../../spec-model/input-error.js";
import { quoted } from "../../io/input/lines.js";
import { matchesId } from "../../formats/vectors/filter.js";
import type { Adapter } from "../programs/adapter.js";
import type { KnownFailure } from "../suite/claims.js";
import type { PlannedEntry } from "../suite/planned.js";

function inForce({ claims, simulator: chosen }: Adapter): KnownFailure[] {
  return (claims.knownFailures ?? []).filter(({ simulator = chosen }) => simulator === chosen);
}

export function knownFailuresOf(adapter: Adapter, id: string): KnownFailure[] {
  return inForce(adapter).filter(({ vectors }) =>
    [vectors].flat().some((pattern) => matchesId(pattern, id)),
  );
}

/** Whether a vector is listed by its own id. A pattern may take in an added vector by chance. */
export function isNamed(known: readonly KnownFailure[], id: string): boolean {
  return known.some(({ vectors }) => [vectors].flat().includes(id));
}

/** A line for each pattern that matches no vector that the implementation is given. */
export function idlePatterns(adapter: Adapter, entries: readonly PlannedEntry[]): string[] {
  const ids = entries.filter(({ part }) => part >= 0).map(({ id }) => id);
  return inForce(adapter)
    .flatMap(({ vectors }) => vectors)
    .filter((pattern) => ids.length > 0 && !ids.some((id) => matchesId(pattern, id)))
    .map(
      (pattern) =>
        `The known failure ${quoted(pattern)} matches no vector that applies; the nearest is ${nearestName(pattern, ids)}.`,
    );
}
