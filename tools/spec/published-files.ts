import { buildCorpus } from "../../spec-model/conformance/corpus/index.js";
import { endpointVectors } from "../../spec-model/conformance/recipes/index.js";
import { schemaFiles } from "../../harness/formats/vectors/schema-files.js";
import { PROTOCOL_2_FOLDER } from "../../harness/formats/vectors/store.js";
import { corpusFiles } from "../../harness/formats/vectors/write-corpus.js";

/** The text of each file of `vectors/`, by its path there. */
export function publishedFiles(): Map<string, string> {
  const second = [...corpusFiles(endpointVectors())].map(
    ([path, text]) => [`${PROTOCOL_2_FOLDER}/${path}`, text] as const,
  );
  return new Map([...schemaFiles(), ...corpusFiles(buildCorpus()), ...second]);
}
