import { basename, relative } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "../../spec-model/input-error.js";
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { validate } from "../../harness/validation/validate.js";
import { SUMMARIES_FOLDER, summarise } from "./implementation-summary.js";

/* Validates each folder named, and writes its summary: <folder>… [--simulator <name>] [--quick] */

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { simulator: { type: "string" }, quick: { type: "boolean" } },
});

try {
  if (positionals.length === 0) throw new InputError("name the folder of an implementation");
  for (const folder of positionals) {
    const report = await validate(folder, { ...values, env: process.env });
    const summary = summarise(report, relative(PACKAGE_ROOT, folder));
    const name = [basename(summary.folder), report.simulator].filter(Boolean).join("-");
    const file = `${SUMMARIES_FOLDER}/${name}.json`;
    writeAtomic(file, `${JSON.stringify(summary, null, 1)}\n`, PACKAGE_ROOT);
    console.log(`${file}: ${report.verdict}, ${report.passed} passed, ${report.failed} failed`);
  }
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
