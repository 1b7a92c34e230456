import { InputError, type Place } from "../../spec-model/input-error.js";
import {
  PAPER_NAMES,
  RULE_LEVELS,
  TAGGED_KINDS,
  type Citation,
  type RuleSummary,
} from "../../harness/formats/rules/specification.js";

const ID = /^[A-Z]+-[1-9]\d*$/;
const PART = /^(\d+(\.\d+)*|(fig|table|alg)-\d+)$/;

type Tagged = Pick<RuleSummary, "id" | "level" | "kind" | "sources">;

/** Reads the tags above a `Rule:`, given without their `@`. */
export function readRuleTags(tags: readonly string[], place: Place): Tagged {
  const ids = tags.filter((tag) => ID.test(tag));
  const levels = RULE_LEVELS.filter((level) => tags.includes(`level-${level}`));
  const kinds = TAGGED_KINDS.filter((kind) => tags.includes(kind));
  const sources = tags.flatMap(sourceOf);
  const known = [
    ...ids,
    ...levels.map((level) => `level-${level}`),
    ...kinds,
    ...sources.map(({ paper, part }) => `${paper}-${part}`),
  ];
  const demand = (holds: boolean, reason: string): void => {
    if (!holds) throw new InputError(reason, place);
  };
  for (const tag of tags) demand(known.includes(tag), `@${tag} is not a tag that a rule can have`);
  demand(ids.length === 1, "a rule needs exactly one id, such as @OOD-3");
  demand(
    levels.length === 1,
    `a rule needs exactly one of @level-${RULE_LEVELS.join(", @level-")}`,
  );
  demand(
    sources.length > 0 || kinds.length > 0,
    "a rule needs a source: a part of a paper, @decision or @finding",
  );
  demand(
    sources.length > 0 || !kinds.includes("erratum"),
    "an erratum needs the part of the paper that is wrong",
  );
  demand(
    !(kinds.includes("erratum") && kinds.includes("finding")),
    "a rule is an erratum or a finding, not both",
  );
  return { id: ids[0], level: levels[0], kind: kinds.at(0) ?? "paper", sources };
}

function sourceOf(tag: string): Citation[] {
  return PAPER_NAMES.filter((paper) => tag.startsWith(`${paper}-`))
    .map((paper) => ({ paper, part: tag.slice(paper.length + 1) }))
    .filter(({ part }) => PART.test(part));
}
