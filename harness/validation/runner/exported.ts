import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileError } from "../../io/input/system-error.js";
import { flatName } from "../../formats/protocol/files.js";
import { INDEX_FILE } from "../../formats/vectors/export.js";

/** Tells whether a folder of responses has one to a vector, or its index says that it should. */
export function exportedTo(folder: string, cwd: string): (id: string) => boolean {
  const read = <Value>(path: string, how: (absolute: string) => Value): Value => {
    try {
      return how(resolve(cwd, path));
    } catch (error) {
      throw fileError(error, "read", path);
    }
  };
  const names = read(folder, (path) => readdirSync(path));
  const index = names.includes(INDEX_FILE)
    ? read(join(folder, INDEX_FILE), (path) => readFileSync(path, "utf8"))
    : "";
  const listed = new Set(index.split("\n").map((row) => row.split(",")[0]));
  const answered = new Set(names.map((name) => name.split(".response.")[0]));
  return (id) => listed.has(id) || answered.has(flatName(id));
}
