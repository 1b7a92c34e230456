import { join } from "node:path";
import { writeAll } from "../../io/output/output-file.js";
import { refuseForeign, removeOwn, type Target } from "../../io/output/replacing.js";

/** By its name, how each file begins that a study may write in its folder. */
export type FileKinds = Readonly<Record<string, RegExp>>;

export function refuseForeignIn(folder: string, kinds: FileKinds): void {
  refuseForeign(targetsOf(folder, kinds, Object.keys(kinds)));
}

/**
 * Writes all of a set of files into a folder, or none, and removes the study's other files, which
 * are from an earlier run. Returns the names written.
 */
export function writeFiles(
  folder: string,
  contents: Readonly<Record<string, string>>,
  kinds: FileKinds,
): string[] {
  const names = Object.keys(contents);
  refuseForeign(targetsOf(folder, kinds, names));
  writeAll(names.map((name) => [join(folder, name), contents[name]]));
  const stale = Object.keys(kinds).filter((name) => !names.includes(name));
  removeOwn(targetsOf(folder, kinds, stale));
  return names;
}

function targetsOf(folder: string, kinds: FileKinds, names: readonly string[]): Target[] {
  return names.map((name) => [join(folder, name), kinds[name]]);
}
