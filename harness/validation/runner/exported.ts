import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { flatName } from "../../formats/protocol/files.js";
import { INDEX_FILE } from "../../formats/vectors/export.js";

/** Tells whether a folder of responses has one to a vector, or its index says that it should. */
export function exportedTo(folder: string): (id: string) => boolean {
  const index = join(folder, INDEX_FILE);
  const rows = existsSync(index) ? readFileSync(index, "utf8").split("\n") : [];
  const listed = new Set(rows.map((row) => row.split(",")[0]));
  const answered = new Set(readdirSync(folder).map((name) => name.split(".response.")[0]));
  return (id) => listed.has(id) || answered.has(flatName(id));
}
