import { posix } from "node:path";
import { paddedTable } from "./markdown.js";
import { PAPERS, type Elsewhere } from "./papers.js";
import {
  PAPER_NAMES,
  partInWords,
  type PaperName,
  type RuleSummary,
} from "../../harness/formats/rules/specification.js";

export const PAPER_MAP_FILE = "docs/paper-map.md";

interface MappedPart {
  readonly part: string;
  readonly subject: string;
  /** The ids of the rules tagged with this part, in reading order. */
  readonly rules: readonly string[];
  readonly elsewhere?: Elsewhere;
}

interface MappedPaper {
  readonly paper: PaperName;
  readonly title: string;
  readonly citation: string;
  readonly rows: readonly MappedPart[];
}

/** Each part of each paper, with the rules that cite it. */
function paperMap(rules: readonly RuleSummary[]): MappedPaper[] {
  return PAPER_NAMES.map((paper) => {
    const { title, citation, parts } = PAPERS[paper];
    const rows = parts.map(([part, subject, elsewhere]) => {
      const citing = rules.filter(({ sources }) =>
        sources.some((source) => source.paper === paper && source.part === part),
      );
      return { part, subject, rules: citing.map(({ id }) => id), elsewhere };
    });
    return { paper, title, citation, rows };
  });
}

/** Parts with neither a rule nor a reason, and tags that name a part which the paper lacks. */
export function gapsInPaperMap(rules: readonly RuleSummary[]): string[] {
  const uncovered = paperMap(rules).flatMap(({ paper, rows }) =>
    rows
      .filter((row) => row.rules.length === 0 && !row.elsewhere)
      .map(({ part }) => `@${paper}-${part} has no rule, and no reason to have none`),
  );
  const unknown = rules.flatMap(({ id, sources }) =>
    sources
      .filter(({ paper, part }) => !PAPERS[paper].parts.some(([known]) => known === part))
      .map(({ paper, part }) => `${id} cites @${paper}-${part}, which the paper does not have`),
  );
  return [...uncovered, ...unknown];
}

const OPENING = `# From the papers to the rules

Every section, algorithm, table and figure of the two papers, with the rules that state it or the
reason that it has none. Only the papers' text was at hand, so what a figure shows is taken from its
caption and from the prose about it.

This page is generated from the rules' tags; see [Adding a rule](adding-a-rule.md).`;

/** The text of docs/paper-map.md. */
export function paperMapPage(rules: readonly RuleSummary[]): string {
  const papers = paperMap(rules).map(({ title, citation, rows }) => {
    const cells = rows.map(({ part, subject, rules: ids, elsewhere }) => [
      partInWords(part),
      subject,
      [ids.length > 0 && `${ids.join(", ")}.`, elsewhere && inWords(elsewhere)]
        .filter(Boolean)
        .join(" "),
    ]);
    return `## ${title}\n\n${citation}\n\n${paddedTable([["part", "subject", "rules"], ...cells])}`;
  });
  return `${OPENING}\n\n${papers.join("\n")}`;
}

function inWords({ reason, link }: Elsewhere): string {
  if (!link) return reason;
  return `${reason} [${link.text}](${posix.relative(posix.dirname(PAPER_MAP_FILE), link.path)}).`;
}
