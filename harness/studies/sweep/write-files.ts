import { join } from "node:path";
import { writeAll } from "../../io/output/output-file.js";

/** Writes all of a set of files into a folder, or none. Returns their names. */
export function writeFiles(folder: string, contents: Readonly<Record<string, string>>): string[] {
  writeAll(Object.entries(contents).map(([name, content]) => [join(folder, name), content]));
  return Object.keys(contents);
}
