import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildCorpus } from "../../spec-model/conformance/corpus/index.js";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { schemaFiles } from "../../harness/formats/vectors/schema-files.js";
import { SHIPPED_VECTORS } from "../../harness/formats/vectors/store.js";
import { corpusFiles } from "../../harness/formats/vectors/write-corpus.js";

const vectors = buildCorpus();
const files = new Map([...schemaFiles(), ...corpusFiles(vectors)]);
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
console.log(`${vectors.length} vectors: ${changed} files written, ${stale.length} removed`);
