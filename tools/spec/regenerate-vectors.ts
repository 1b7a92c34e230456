import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { SHIPPED_VECTORS } from "../../harness/formats/vectors/store.js";
import { publishedFiles } from "./published-files.js";

const files = publishedFiles();
let changed = 0;
for (const [name, text] of files) {
  const path = join(SHIPPED_VECTORS, name);
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  writeAtomic(path, text);
  changed++;
}
const stale = readdirSync(SHIPPED_VECTORS, { recursive: true, encoding: "utf8" }).filter(
  (name) => name.endsWith(".json") && !files.has(name.replaceAll("\\", "/")),
);
for (const name of stale) rmSync(join(SHIPPED_VECTORS, name));
console.log(`${files.size} files: ${changed} written, ${stale.length} removed`);
