import { InputError, type Place } from "../../../spec-model/input-error.js";
import { cellColumn, filledCells, SEPARATORS, type Separator } from "./cells.js";
import { AXES, fold, namesOf, NODE_COLUMNS, REMARKS } from "./column-names.js";
import { quoted } from "./lines.js";

/** The columns that a reader wants, by their own names; column-names.ts has the others. */
export interface Columns<Name extends string> {
  readonly required: readonly Name[];
  readonly optional?: readonly Name[];
  /** Columns of free text, in which a leading `#` need not start a comment. */
  readonly names?: readonly Name[];
  /** Columns that the reader ignores without a word, as they cannot change its result. */
  readonly harmless?: readonly string[];
  /** Whether `src`, `dst` and `node` may be given by their coordinates. */
  readonly takesCoordinates?: boolean;
  /** Whether the reader holds a node's coordinates to its number, where the table has both. */
  readonly checksCoordinates?: boolean;
}

export interface Header<Name extends string> {
  readonly separator: Separator;
  /** Every heading, without empty ones at the end. */
  readonly headings: readonly string[];
  readonly index: ReadonlyMap<string, number>;
  /** Required columns that the line lacks. It is the header only if there are none. */
  readonly missing: readonly Name[];
}

/** The column that a heading names, and the place of the heading among that column's names. */
interface Meaning {
  readonly column: string;
  readonly rank: number;
}

const vocabularies = new WeakMap<object, ReadonlyMap<string, Meaning>>();

function vocabularyOf(columns: Columns<string>): ReadonlyMap<string, Meaning> {
  const known = vocabularies.get(columns);
  if (known) return known;
  const wanted = [...columns.required, ...(columns.optional ?? [])];
  const coordinates = wanted
    .filter((column) => columns.takesCoordinates && NODE_COLUMNS.includes(column))
    .flatMap((column) => AXES.map((axis) => `${column}_${axis}`));
  const vocabulary = new Map(
    [...wanted, ...coordinates].flatMap((column) =>
      namesOf(column).map((name, rank) => [fold(name), { column, rank }] as const),
    ),
  );
  vocabularies.set(columns, vocabulary);
  return vocabulary;
}

/** Whether a header gives a column: by itself or, for a node, by its coordinates. */
export function gives(index: ReadonlyMap<string, number>, column: string): boolean {
  return index.has(column) || (index.has(`${column}_x`) && index.has(`${column}_y`));
}

/** Reads a line as a header, by the separator that finds the most columns. It may be a comment. */
export function matchHeader<Name extends string>(
  text: string,
  columns: Columns<Name>,
  place: Place,
): Header<Name> {
  const vocabulary = vocabularyOf(columns);
  const line = text.replace(/^\s*(?:#+|\/\/)(?![,;\t])/, (mark) => " ".repeat(mark.length));
  const readings = SEPARATORS.map((separator) => {
    const headings = filledCells(line, separator);
    const meanings = headings.map((heading) => vocabulary.get(fold(heading)));
    const found = new Set(meanings.flatMap((meaning) => meaning?.column ?? [])).size;
    return { separator, headings, meanings, found };
  });
  const { separator, headings, meanings } = readings.reduce((a, b) => (b.found > a.found ? b : a));
  const index = new Map<string, number>();
  meanings.forEach((meaning, at) => {
    const rival = meaning && meanings[index.get(meaning.column) ?? -1];
    if (meaning && (!rival || meaning.rank < rival.rank)) index.set(meaning.column, at);
  });
  const missing = columns.required.filter((name) => !gives(index, name));
  for (const [name, at] of missing.length === 0 ? index : []) {
    const again = meanings.indexOf(meanings[at], at + 1);
    if (again < 0) continue;
    const column = cellColumn(line, separator, again);
    throw new InputError(`two columns give ${name}; remove one`, { ...place, column });
  }
  return { separator, headings, index, missing };
}

/**
 * A notice of the columns that are ignored and might matter: a second name or a coordinate for a
 * column that is read, and any unknown one while the table lacks a column that the reader would
 * have used.
 */
export function ignoredColumns(
  { headings, index }: Header<string>,
  columns: Columns<string>,
): string[] {
  const vocabulary = vocabularyOf(columns);
  const harmless = new Set([...(columns.harmless ?? []).flatMap(namesOf), ...REMARKS].map(fold));
  const lacking = [...new Set(columns.optional)].filter((name) => !gives(index, name));
  const notices = [];
  const unknown = [];
  for (const [at, heading] of headings.entries()) {
    const column = vocabulary.get(fold(heading))?.column ?? "";
    const node = columns.checksCoordinates ? column : column.replace(/_[xyz]$/, "");
    const used = index.get(node) ?? index.get(column);
    if (used === undefined && !harmless.has(fold(heading))) {
      unknown.push(heading === "" ? `number ${at + 1}` : quoted(heading));
    } else if (used !== undefined && used !== at) {
      notices.push(`column ${quoted(heading)} is ignored, in favour of ${quoted(headings[used])}`);
    }
  }
  if (unknown.length === 0 || lacking.length === 0) return notices;
  const [which, one] = unknown.length > 1 ? ["columns", "one"] : ["column", "it"];
  const names = unknown.slice(0, 20).join(", ") + (unknown.length > 20 ? ", …" : "");
  const choice = lacking.join(", ").replace(/, (?!.*,)/, " or ");
  return [...notices, `ignored the ${which} ${names}; if ${one} gives ${choice}, call it so`];
}
