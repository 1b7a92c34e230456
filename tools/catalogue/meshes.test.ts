import assert from "node:assert/strict";
import { it } from "node:test";
import { DECLARATION_KEYS, ROUTES } from "../../spec-model/conformance/declarations.js";
import { BUGS } from "./bugs/index.js";
import { DESIGNS } from "./designs.js";
import { readMatrix } from "./matrix/matrix.js";
import { tryBug, tryDesign } from "./mesh-trial.js";

// `npm run faults` runs the whole matrix. Here a few faulty meshes are tried, on one vector each.
const { bugs } = readMatrix();
const rowOf = (bug) => bugs.find(({ id }) => id === bug.id);
const named = (entries, wanted) => entries.find(({ id }) => id === wanted);

const SAMPLE = ["size-z", "reset-keeps-credits", "payload-bridge", "offer-withdrawn"];

for (const bug of SAMPLE.map((id) => named(BUGS, id))) {
  it(`catches ${bug.id}, naming ${bug.rule}`, async () => {
    const { shortfall } = await tryBug({ ...bug, showsAtEndpoints: false }, rowOf(bug));
    assert.equal(shortfall, undefined);
  });
}

it("has a sound design for each declaration and route, and a fault for each that can be untrue", () => {
  const lacking = (entries) =>
    DECLARATION_KEYS.filter((key) => !entries.some(({ design }) => key in design));
  assert.deepEqual(lacking(DESIGNS), []);
  const routes = new Set(DESIGNS.flatMap(({ design }) => design.routes ?? []));
  assert.deepEqual(routes, new Set(ROUTES));
  // These three are true unless they are declared, so their faults declare nothing.
  assert.deepEqual(lacking(BUGS), ["sinkStalls", "sourcePauses", "resets"]);
});

it("passes a design with its declaration, and not without", async () => {
  const { row, shortfall } = await tryDesign(named(DESIGNS, "yx-wormhole"), false);
  assert.deepEqual([row.undeclared, shortfall], ["ROUTE-2", undefined]);
});

it("reports a fault that is missed, misnamed or unseen at the endpoints", async () => {
  const bug = named(BUGS, "yx-turns");
  const known = { caughtBy: rowOf(bug).caughtBy, caughtUnprobedBy: rowOf(bug).caughtBy };
  const shortfallOf = async (change) => (await tryBug({ ...bug, ...change }, known)).shortfall;
  assert.match(await shortfallOf({ plain: named(DESIGNS, "yx").plain }), /no vector catches/);
  assert.match(await shortfallOf({ rule: "NET-1" }), /cause is NET-1, but .* says DESIGN-5/);
  assert.match(await shortfallOf({ showsAtEndpoints: true }), /passes with no probes/);
});

it("reports a design that is refused", async () => {
  const untrue = { ...named(DESIGNS, "yx-wormhole"), design: { routes: "west-first" } };
  assert.match((await tryDesign(untrue, false)).shortfall, /DESIGN-5/);
});
