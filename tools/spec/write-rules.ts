import { InputError } from "../../spec-model/input-error.js";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { readSpecification } from "./read-features.js";
import { RULES_FILE } from "../../harness/formats/rules/rules.js";
import { rulesOf, type RuleSummary } from "../../harness/formats/rules/specification.js";

try {
  const rules = rulesOf(readSpecification()).map(
    ({ id, title, chapter, level, kind, sources, prose }): RuleSummary => {
      return { id, title, chapter, level, kind, sources, prose };
    },
  );
  writeAtomic(RULES_FILE, `${JSON.stringify({ format: "nocspec-rules", version: 1, rules })}\n`);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
