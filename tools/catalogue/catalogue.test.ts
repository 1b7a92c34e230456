import assert from "node:assert/strict";
import { it } from "node:test";
import { openCorpus } from "../../harness/formats/vectors/store.js";
import { FAULTS } from "./faults.js";
import { readMatrix } from "./matrix/matrix.js";
import { tryFault, tryVariant } from "./trial.js";
import { VARIANTS } from "./variants.js";

// `npm run faults` runs the whole matrix. Here it only says which vector to try for each fault.
const matrix = readMatrix();
const corpus = await openCorpus();
const load = (ids) => Promise.all(ids.map((id) => corpus.load(id)));

for (const fault of FAULTS) {
  it(`catches ${fault.id} at ${fault.level}, naming ${fault.rule}`, async () => {
    const { namedBy } = matrix.faults.find(({ id }) => id === fault.id);
    const { shortfall } = await tryFault(fault, await load(namedBy.slice(0, 1)));
    assert.equal(shortfall, undefined);
  });
}

const busiest = await load(
  corpus.entries.map(({ id }) => id).filter((id) => /(4x4-dyxy|3x3)\/worms$|^sorter/.test(id)),
);

for (const variant of VARIANTS) {
  it(`passes ${variant.id} below exact, and ${variant.exact ? "also" : "not"} at exact`, async () => {
    const { row, shortfall } = await tryVariant(variant, busiest);
    assert.ok(row.vectors > 0);
    assert.equal(shortfall, undefined);
  });
}

it("reports a fault that the vectors miss, and a variant that breaks a rule", async () => {
  const [fault] = FAULTS.filter(({ id }) => id === "credit-too-many");
  const harmless = await tryFault({ ...fault, parts: {} }, busiest);
  assert.match(harmless.shortfall, /no vector names NET-9/);
  const illegal = await tryVariant({ ...VARIANTS[0], parts: fault.parts }, busiest);
  assert.match(illegal.shortfall, /overfills|without room/);
});
