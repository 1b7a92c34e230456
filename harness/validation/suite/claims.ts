import type { Declarations } from "../../../spec-model/conformance/declarations.js";
import type { Family } from "../../../spec-model/conformance/recipes/index.js";
import {
  allows,
  type ParameterName,
  type Parameters,
} from "../../../spec-model/conformance/fitting/sizes.js";
import type { Subject } from "../../../spec-model/conformance/records.js";
import type { Level } from "../../../spec-model/conformance/verdict.js";
import { benchParameters } from "../../formats/protocol/parameters.js";
import type { VectorEntry } from "../../formats/vectors/formats.js";

/** Some subjects that an implementation has, and the parameters for which it has them. */
export interface Part {
  readonly subjects: readonly Subject[];
  readonly parameters?: Parameters;
  readonly levels?: readonly Level[];
  /** Its keys replace those of the same name at the top. */
  readonly design?: Declarations;
}

export interface KnownFailure {
  /** Ids, groups or patterns. */
  readonly vectors: string | readonly string[];
  readonly reason: string;
  /** The one rule that it excuses. */
  readonly rule?: string;
  /** The lowest level at which the vectors fail. */
  readonly level?: Level;
  readonly simulator?: string;
}

/** What an implementation says of itself. */
export interface Claims<Its extends Part = Part> {
  readonly name: string;
  readonly implements: readonly Its[];
  readonly levels?: readonly Level[];
  /** Default: 1. */
  readonly protocol?: 1 | 2;
  readonly design?: Declarations;
  readonly knownFailures?: readonly KnownFailure[];
}

const DEFAULT_LEVELS: readonly Level[] = ["unit", "rules"];

/** The part that the vector was planned for, or else the first that takes it. */
export function partFor<Its extends Part>(
  claims: Claims<Its>,
  entry: VectorEntry,
): Its | undefined {
  if ("part" in entry) return claims.implements[entry.part as number];
  return claims.implements.find(
    (part) => part.subjects.includes(entry.subject) && unclaimed(part, entry).length === 0,
  );
}

/** What is declared of a part's mesh. */
export function declaredFor(claims: Claims, part: Part): Declarations {
  return { ...claims.design, ...part.design };
}

/** The levels at which to judge a vector, lowest first; none if it does not apply. */
export function levelsFor(claims: Claims, entry: VectorEntry, asked?: readonly string[]): Level[] {
  const part = partFor(claims, entry);
  if (!part) return [];
  const wanted = asked?.length ? asked : (part.levels ?? claims.levels ?? DEFAULT_LEVELS);
  return entry.levels.filter((level) => wanted.includes(level));
}

/** Where no vector applies: the one that comes nearest, and what keeps it out. */
export function nearestMiss(
  claims: Claims,
  entries: readonly VectorEntry[],
): { id: string; message: string } | undefined {
  const misses = entries.flatMap((entry) =>
    claims.implements
      .filter(({ subjects }) => subjects.includes(entry.subject))
      .map((part) => ({ entry, faults: unclaimed(part, entry) })),
  );
  if (entries.length === 0) return undefined;
  if (misses.length === 0) {
    const [{ id, subject }] = entries;
    return { id, message: `its subject is ${subject}, which "implements" leaves out` };
  }
  const { entry, faults } = misses.reduce((a, b) => (b.faults.length < a.faults.length ? b : a));
  if (faults.length === 0 && (entry.protocol ?? 1) > (claims.protocol ?? 1)) {
    return { id: entry.id, message: 'it needs "protocol": 2' };
  }
  const message =
    faults.length > 0
      ? `it has ${faults.join(" and ")}, which "parameters" leaves out`
      : `it is judged at ${entry.levels.join(" or ")}, which "levels" or --level leaves out`;
  return { id: entry.id, message };
}

/** The vector's parameters that the part does not allow, each with its value. */
export function unclaimed({ parameters = {} }: Part, entry: VectorEntry): string[] {
  const values = { ...benchParameters(entry), packetFlits: entry.packetFlits };
  return Object.entries(parameters).flatMap(([name, allowed]) => {
    const value = values[name as ParameterName];
    return allows(allowed, value) ? [] : [`${name} ${value}`];
  });
}

/** Whether the part claims this kind of router, at any size. */
export function claimsFamily({ parameters = {} }: Part, family: Family): boolean {
  const names = ["router", "routing", "orderAware"] as const;
  return names.every((name) => allows(parameters[name], family[name]));
}
