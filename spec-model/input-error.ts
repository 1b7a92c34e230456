/** Where in a user's file a fault lies. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** Bad usage or input. The command line prints the message alone and exits 2. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly reason: string,
    readonly place?: Place,
  ) {
    const where = [place?.file, place?.line, place?.column].filter((part) => part !== undefined);
    super(place ? `${where.join(":")}: ${reason}` : reason);
  }
}

/** A remark on a user's file that stops nothing, with its place as an error gives it. */
export function noticeText(remark: string, place: Place): string {
  return new InputError(`note: ${remark}`, place).message;
}

/** An option's key as its flag is spelt, less the dashes: `inputSpeedup` is `input-speedup`. */
export function flagOf(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Returns `value` if it is a whole number from `least` to `most`. */
export function wholeNumber(what: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const limit = value > most ? `; the limit is ${most}` : "";
  throw new InputError(
    `${what} must be a whole number from ${least} to ${most}, not ${value}${limit}`,
  );
}

/** Returns `name` if it is one of `names`; otherwise the error offers one that is near. */
export function oneOf<Name extends string>(
  what: string,
  name: string,
  names: readonly Name[],
): Name {
  const found = names.find((known) => known === name);
  if (found !== undefined) return found;
  const meant = guessName(name, names);
  const guess = meant === undefined ? "." : `; did you mean "${meant}"?`;
  throw new InputError(`unknown ${what} "${name}"${guess} Choose from ${names.join(", ")}`);
}

/** The only name that starts so, or else the nearest if it is near. */
function guessName(name: string, names: readonly string[]): string | undefined {
  const typed = name.toLowerCase().slice(0, 64);
  const completions = names.filter((known) => known.toLowerCase().startsWith(typed));
  if (completions.length === 1) return completions[0];
  const nearest = nearestName(name, names);
  const edits = editDistance(typed, nearest.toLowerCase());
  return edits <= Math.max(2, nearest.length / 2) ? nearest : undefined;
}

/** The name that the fewest edits turn `name` into. */
export function nearestName(name: string, names: readonly string[]): string {
  const typed = name.toLowerCase().slice(0, 64);
  const distances = names.map((known) => editDistance(typed, known.toLowerCase()));
  return names[distances.indexOf(Math.min(...distances))];
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length];
}
