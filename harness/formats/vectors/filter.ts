import { LEVELS } from "../../../spec-model/conformance/verdict.js";
import { InputError, nearestName, oneOf } from "../../../spec-model/input-error.js";
import { ROUTERS } from "../../../spec-model/network/config.js";
import { quoted } from "../../io/input/lines.js";
import { findRule } from "../rules/rules.js";
import type { VectorEntry } from "./formats.js";

/** A vector must match one item of each list that is given. */
export interface VectorFilter {
  /** Ids, groups such as `mesh/cbr`, or patterns in which `*` stands for anything. */
  readonly ids?: readonly string[];
  /** Ids of rules that it exercises, or their series, such as `SELECT`. */
  readonly rules?: readonly string[];
  readonly routers?: readonly string[];
  readonly levels?: readonly string[];
}

/** Throws an InputError for an item that matches no vector at all, since it must be misspelt. */
export function filterVectors<Entry extends VectorEntry>(
  entries: readonly Entry[],
  { ids = [], rules = [], routers = [], levels = [] }: VectorFilter,
): Entry[] {
  for (const router of routers) oneOf("router", router, ROUTERS);
  for (const level of levels) oneOf("level", level, LEVELS);
  const allIds = entries.map(({ id }) => id);
  const allRules = [...new Set(entries.flatMap((entry) => entry.rules))];
  const wantedIds = matching("has the id", ids, allIds, matchesId);
  const wantedRules = matching("exercises", rules, allRules, matchesRule);
  return entries.filter(
    (entry) =>
      (ids.length === 0 || wantedIds.has(entry.id)) &&
      (rules.length === 0 || entry.rules.some((rule) => wantedRules.has(rule))) &&
      (routers.length === 0 || routers.includes(entry.parameters.router)) &&
      (levels.length === 0 || entry.levels.some((level) => levels.includes(level))),
  );
}

export function matchesId(pattern: string, id: string): boolean {
  const [first, ...pieces] = pattern.split("*");
  const last = pieces.pop();
  if (last === undefined) return id === first || id.startsWith(first.replace(/\/?$/, "/"));
  if (!id.startsWith(first)) return false;
  let rest = id.slice(first.length);
  for (const piece of pieces) {
    if (!rest.includes(piece)) return false;
    rest = rest.slice(rest.indexOf(piece) + piece.length);
  }
  return rest.endsWith(last);
}

function matchesRule(pattern: string, rule: string): boolean {
  const wanted = pattern.toUpperCase();
  return rule.startsWith(`${wanted}-`) || matchesId(wanted, rule);
}

function matching(
  verb: string,
  patterns: readonly string[],
  names: readonly string[],
  matches: (pattern: string, name: string) => boolean,
): Set<string> {
  return new Set(
    patterns.flatMap((pattern) => {
      const found = names.filter((name) => matches(pattern, name));
      if (found.length > 0) return found;
      const mayBeMisspelt = names.length > 0 && !findRule(pattern.toUpperCase());
      const hint = mayBeMisspelt ? `; the nearest is ${nearestName(pattern, names)}` : "";
      throw new InputError(`no vector ${verb} ${quoted(pattern)}${hint}`);
    }),
  );
}
