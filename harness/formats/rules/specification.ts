import { LEVELS } from "../../../spec-model/conformance/verdict.js";

/** The lowest level at which a rule binds; `none` binds no implementation. */
export const RULE_LEVELS = [...LEVELS, "none"] as const;
export type RuleLevel = (typeof RULE_LEVELS)[number];

/** A rule with several of these tags is of the first kind; with none, it restates a paper. */
export const TAGGED_KINDS = ["erratum", "finding", "decision"] as const;
export type RuleKind = (typeof TAGGED_KINDS)[number] | "paper";

export const PAPER_NAMES = ["dancerfly", "flexible-buffering"] as const;
export type PaperName = (typeof PAPER_NAMES)[number];

/** A part of a paper, as a tag names it: `4.1.2`, `fig-3`, `table-2` or `alg-1`. */
export interface Citation {
  readonly paper: PaperName;
  readonly part: string;
}

/** What an installed package knows of a rule. */
export interface RuleSummary {
  /** Permanent: `OOD-3`. */
  readonly id: string;
  readonly title: string;
  /** The chapter's folder in features/. */
  readonly chapter: string;
  readonly level: RuleLevel;
  readonly kind: RuleKind;
  readonly sources: readonly Citation[];
  /** Markdown. */
  readonly prose: string;
}

export interface Rule extends RuleSummary {
  /** From the root of the repository. */
  readonly file: string;
  readonly line: number;
  /** The steps of the feature's Background and the rule's, which precede each scenario. */
  readonly background: readonly Step[];
  readonly scenarios: readonly Scenario[];
}

/** Rows of cells; the first is usually the headings. */
export type Table = readonly (readonly string[])[];

export interface Step {
  /** `Given`, `When`, `Then`, `And` or `But`. */
  readonly keyword: string;
  readonly text: string;
  readonly table?: Table;
  readonly docString?: string;
}

export interface Scenario {
  readonly title: string;
  readonly prose: string;
  readonly line: number;
  readonly steps: readonly Step[];
  /** The tables of a Scenario Outline. Each row below the headings is one run. */
  readonly examples: readonly { readonly title: string; readonly table: Table }[];
}

/** One feature file. */
export interface Section {
  readonly title: string;
  readonly prose: string;
  readonly file: string;
  readonly rules: readonly Rule[];
}

/** One folder of features/. Its first section gives it its title and opening prose. */
export interface Chapter {
  /** The folder: `08-selection`. */
  readonly id: string;
  readonly title: string;
  readonly sections: readonly Section[];
}

/** Every rule, in reading order. */
export function rulesOf(chapters: readonly Chapter[]): Rule[] {
  return chapters.flatMap(({ sections }) => sections.flatMap(({ rules }) => rules));
}

/** `§4.1.2`, `Fig. 3`, `Table 2` or `Algorithm 1`. */
export function partInWords(part: string): string {
  const [, kind, number] = /^(fig|table|alg)-(.*)$/.exec(part) ?? [];
  if (kind === undefined) return `§${part}`;
  return `${{ fig: "Fig.", table: "Table", alg: "Algorithm" }[kind]} ${number}`;
}
