/* Runs every fault and variant against the vectors, and writes the matrix into `reports/`. */
import { writeAtomic } from "../../harness/io/output/output-file.js";
import { PACKAGE_ROOT } from "../../harness/io/package-root.js";
import { loadVectors } from "../../harness/formats/vectors/store.js";
import { FAULTS } from "./faults.js";
import { MATRIX_FILE, matrixJson, matrixMarkdown, type FaultMatrix } from "./matrix.js";
import { tryFault, tryVariant, type Trial } from "./trial.js";
import { VARIANTS } from "./variants.js";

function rowOf<Row extends { id: string }>({ row, shortfall }: Trial<Row>): Row {
  if (shortfall !== undefined) {
    console.error(`${row.id}: ${shortfall}`);
    process.exitCode = 1;
  }
  return row;
}

const corpus = await loadVectors();
const faults = [];
const variants = [];
for (const fault of FAULTS) faults.push(rowOf(await tryFault(fault, corpus)));
for (const variant of VARIANTS) variants.push(rowOf(await tryVariant(variant, corpus)));

const matrix: FaultMatrix = { format: "nocspec-faults", version: 1, faults, variants };
writeAtomic(MATRIX_FILE, matrixJson(matrix), PACKAGE_ROOT);
writeAtomic("reports/faults.md", matrixMarkdown(matrix), PACKAGE_ROOT);
console.log(
  `Tried ${faults.length} faults and ${variants.length} variants; see reports/faults.md.`,
);
