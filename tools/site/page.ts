import type { Markup } from "./markup.js";

/** The headings of the navigation, in order. */
export const SECTIONS = [
  "Specification",
  "Appendices",
  "Try it",
  "Manual",
  "Results",
  "Code",
] as const;
export type Section = (typeof SECTIONS)[number];

/** One page of the site, before TypeDoc renders it. */
export interface Page {
  /** From the site's root: `spec/ood.html`. */
  readonly url: string;
  readonly title: string;
  /** Its name in the navigation, if not the title. */
  readonly label?: string;
  /** A chapter's number or an appendix's letter. */
  readonly number?: string;
  /** Without one, the page is not in the navigation. */
  readonly section?: Section;
  /**
   * Blocks of Markdown and of HTML, below the title. A link that starts with `/` is to the site's
   * root; any other is to a file of the repository, relative to `source`.
   */
  readonly blocks: readonly (string | Markup | false | undefined)[];
  /** The file, from the repository's root, that the text comes from. */
  readonly source?: string;
  /** Other files and folders of the repository for which this page stands. */
  readonly standsFor?: readonly string[];
  /** If given, a table's first cell leads where this says of its text, or to a heading of that text. */
  readonly cellLinks?: ReadonlyMap<string, string>;
  /** Takes the whole width, with no list of contents. */
  readonly wide?: boolean;
  /** Repeats rules that stand elsewhere, so the search finds only its opening. */
  readonly repeats?: boolean;
  /** A script in `assets/` that it needs. */
  readonly script?: string;
}

export const API_URL = "api/index.html";

export function markdownOf({ blocks }: Page): string {
  return blocks
    .map((block) => (typeof block === "object" ? block.source : block || ""))
    .join("\n\n");
}

export function fileUrl(path: string): string {
  return `source/${path}.html`;
}

/** Rule ids wherever they stand in a text. Only those of a known series are meant as such. */
export const RULE_ID = /(?<![\w-])[A-Z]{2,}-\d+(?!\w|\.\d)/g;

export function seriesOf(id: string): string {
  return id.slice(0, id.indexOf("-"));
}
