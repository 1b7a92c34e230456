// Runs a sorter on one nocspec vector: adapter <stimulus> <response>
// Any other block is run in the same way, with its own records from the manual's "The protocol".
import { D, E, Files, N, S, U, W } from "./nocspec.js";

/** YOUR BLOCK: the buffers E, W, N, S, U and D, the least occupied first. */
function sortBuffers(occupancies: readonly number[]): number[] {
  return [U, D, N, S, E, W].sort((one, other) => occupancies[one] - occupancies[other]);
}

const files = new Files<Record<string, number>>(process.argv.slice(2));
for (const sort of files.records) {
  const occupancies = [sort.E, sort.W, sort.N, sort.S, sort.U, sort.D];
  for (const buffer of sortBuffers(occupancies)) {
    files.write("sorted", { buffer, occupancy: occupancies[buffer] });
  }
}
files.close();
