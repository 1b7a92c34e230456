import MiniSearch from "minisearch";
import { RULE_ID } from "./page.js";

/** A rule, a section of a page, a vector, a fault or an export of the library. */
export interface SearchEntry {
  /** From the site's root, with the anchor. */
  readonly url: string;
  readonly title: string;
  /** The page that it is part of. */
  readonly within: string;
  readonly text: string;
  /** For look-up by name, so it ranks below the prose. */
  readonly minor: boolean;
}

/** Words, and each rule id whole, so that `VC-1` finds neither `VC-10` nor every `VC`. */
function words(text: string): string[] {
  return [
    ...(text.match(RULE_ID) ?? []),
    ...(text.replace(RULE_ID, " ").match(/[\p{L}\d]+/gu) ?? []),
  ];
}

/** Returns a search over the entries. A rule's id finds that rule first, then what cites it. */
export function searchIn(entries: readonly SearchEntry[]): (query: string) => SearchEntry[] {
  const index = new MiniSearch({ fields: ["title", "within", "text"], tokenize: words });
  index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  return (typed) => {
    const query = typed.trim().toUpperCase().replace(/^@/, "");
    const rule = entries.find(({ url }) =>
      url.endsWith(`#${query.replace(/[\s-]*(\d+)$/, "-$1")}`),
    );
    const hits = index.search(query, {
      boost: { title: 4 },
      boostDocument: (id: number) => (entries[id].minor ? 0.2 : 1),
      combineWith: "AND",
      prefix: (term) => !term.includes("-"),
      fuzzy: (term) => term.length > 5 && !term.includes("-") && 1,
    });
    return [...new Set([...(rule ? [rule] : []), ...hits.map(({ id }) => entries[id as number])])];
  };
}
