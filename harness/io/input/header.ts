import { InputError, type Place } from "../../../spec-model/input-error.js";
import { cellColumn, filledCells, SEPARATORS, type Separator } from "./cells.js";

/** The columns that a reader wants. Any others are ignored. */
export interface Columns<Name extends string> {
  readonly required: readonly Name[];
  readonly optional?: readonly Name[];
  /** Headings that stand in for a missing column: `{ source: "src" }`. */
  readonly aliases?: Readonly<Record<string, Name>>;
  /** Columns of free text, in which a leading `#` need not start a comment. */
  readonly names?: readonly Name[];
}

export interface Header<Name extends string> {
  readonly separator: Separator;
  /** Every heading, without empty ones at the end. */
  readonly headings: readonly string[];
  readonly index: ReadonlyMap<Name, number>;
  /** Required columns that the line lacks. It is the header only if there are none. */
  readonly missing: readonly Name[];
}

/** Reads a line as a header, by the separator that finds the most columns. It may be a comment. */
export function matchHeader<Name extends string>(
  text: string,
  columns: Columns<Name>,
  place: Place,
): Header<Name> {
  const own = new Map(
    [...columns.required, ...(columns.optional ?? [])].map((name) => [fold(name), name]),
  );
  const aliases = new Map(
    Object.entries(columns.aliases ?? {}).map(([alias, name]) => [fold(alias), name]),
  );
  const line = text.replace(/^\s*(?:#+|\/\/)(?![,;\t])/, (mark) => " ".repeat(mark.length));
  const readings = SEPARATORS.map((separator) => {
    const headings = filledCells(line, separator);
    const named = headings.map((heading) => own.get(fold(heading)));
    const names = headings.map((heading, at) => {
      const alias = aliases.get(fold(heading));
      return named[at] ?? (named.includes(alias) ? undefined : alias);
    });
    return { separator, headings, names, found: new Set(names.filter(Boolean)).size };
  });
  const { separator, headings, names } = readings.reduce((a, b) => (b.found > a.found ? b : a));
  const missing = columns.required.filter((name) => !names.includes(name));
  const index = new Map<Name, number>();
  names.forEach((name, at) => {
    if (name === undefined) return;
    if (index.has(name) && missing.length === 0) {
      const column = cellColumn(line, separator, at);
      throw new InputError(`two columns give ${name}; remove one`, { ...place, column });
    }
    index.set(name, at);
  });
  return { separator, headings, index, missing };
}

/** Case, spaces, hyphens and underscores do not tell headings apart. */
function fold(heading: string): string {
  return heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}
