/*
 * Runs every fault and variant against the vectors, and writes the matrix into `reports/`.
 * `--all` searches afresh for the vector that catches each faulty mesh, and gives each design every
 * long vector.
 */
import { parseArgs } from "node:util";
import { writeAtomic } from "../../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../../harness/io/package-root.js";
import { loadVectors } from "../../../harness/formats/vectors/store.js";
import { BUGS } from "../bugs/index.js";
import { DESIGNS } from "../designs.js";
import type { Bug } from "../entry.js";
import { FAULTS } from "../faults.js";
import { MATRIX_FILE, matrixJson, matrixMarkdown, readMatrix, type FaultMatrix } from "./matrix.js";
import { tryBug, tryDesign, type BugRow } from "../mesh-trial.js";
import { tryFault, tryVariant, type Trial } from "../trial.js";
import { VARIANTS } from "../variants.js";

async function rowsOf<Entry, Row extends { id: string }>(
  entries: readonly Entry[],
  attempt: (entry: Entry) => Promise<Trial<Row>>,
): Promise<Row[]> {
  const rows = [];
  for (const entry of entries) {
    const { row, shortfall } = await attempt(entry);
    if (shortfall !== undefined) {
      console.error(`${row.id}: ${shortfall}`);
      process.exitCode = 1;
    }
    rows.push(row);
  }
  return rows;
}

const { all = false } = parseArgs({ options: { all: { type: "boolean" } } }).values;
const recorded = all ? [] : readMatrix().bugs;

/** The vectors that caught it last time are tried first. */
async function retryBug(bug: Bug): Promise<Trial<BugRow>> {
  const known = recorded.find(({ id }) => id === bug.id);
  const again = known && (await tryBug(bug, known));
  return again && again.shortfall === undefined ? again : tryBug(bug);
}

const corpus = await loadVectors();
const matrix: FaultMatrix = {
  format: "nocspec-faults",
  version: 1,
  faults: await rowsOf(FAULTS, (fault) => tryFault(fault, corpus)),
  variants: await rowsOf(VARIANTS, (variant) => tryVariant(variant, corpus)),
  bugs: await rowsOf(BUGS, retryBug),
  designs: await rowsOf(DESIGNS, (design) => tryDesign(design, all)),
};
writeAtomic(MATRIX_FILE, matrixJson(matrix), PACKAGE_ROOT);
writeAtomic("reports/faults.md", matrixMarkdown(matrix), PACKAGE_ROOT);
const [faulty, sound] = [FAULTS.length + BUGS.length, VARIANTS.length + DESIGNS.length];
console.log(`Tried ${faulty} faults and ${sound} variants; see reports/faults.md.`);
