import { join } from "node:path";
import { buildCorpus } from "../../spec-model/conformance/corpus/index.js";
import { writeAtomic } from "../output/output-file.js";
import { schemaFiles } from "./schema-files.js";
import { SHIPPED_VECTORS } from "./store.js";
import { writeCorpus } from "./write-corpus.js";

const vectors = buildCorpus();
await writeCorpus(vectors, SHIPPED_VECTORS);
for (const [path, text] of schemaFiles()) writeAtomic(join(SHIPPED_VECTORS, path), text);
console.log(`Wrote ${vectors.length} vectors to ${SHIPPED_VECTORS}`);
