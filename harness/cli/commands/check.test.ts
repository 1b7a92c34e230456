import assert from "node:assert/strict";
import { it } from "node:test";
import { nocspec } from "../run.test.helper.js";

/** Checks a log whose rows are parted by semicolons. */
function check(log, options) {
  return nocspec(`check - ${options}`, { stdin: `${log.replaceAll(/;\s*/g, "\n")}\n` });
}

async function verdictOf(log, options) {
  return JSON.parse((await check(log, `${options} --json`)).stdout);
}

const SHALLOW = "--router cbr --mesh 2x1 --depth 1 --events deliver,store,depart,free,block";
const VCS = "--router baseline --mesh 2x1 --vcs 2 --depth 4";

function hop(grants, vc) {
  return `packet 0 0 0 1 1 0 0; inject 0 0 0 0; store 0 0 0 0 L 0; ${grants}; depart 6 0 0 0 E 0;
    free 6 0 L 0; store 7 1 0 0 W ${vc}; bid 9 1 0 0 W L 1; depart 9 1 0 0 L 0; free 9 1 W ${vc};
    deliver 10 1 0 0 0x9e3779b1`;
}

// prettier-ignore
for (const [name, options, log, rule] of [
  ["a slot freed long before its flit leaves", SHALLOW,
    `packet 0 0 0 0 1 0 0; packet 1 0 0 0 1 0 1; store 0 0 0 0 L L; free 0 0 L L; store 1 0 1 0 L L; free 1 0 L L;
    depart 10 0 0 0 L 0; deliver 11 0 0 0 0x9e3779b1; depart 11 0 1 0 L 0; deliver 12 0 1 0 0x7c1e3db1`, "NET-15"],
  ["a flit that changes its VC on a link", VCS, hop("bid 6 0 0 0 L E 1", 1), "NET-16"],
  ["three grants for one departure", VCS, hop("bid 2 0 0 0 L E 1; bid 3 0 0 0 L E 1; bid 6 0 0 0 L E 1", 0), "NET-17"],
  ["two discarded grants and a third", VCS, hop("bid 2 0 0 0 L E 2; bid 3 0 0 0 L E 2; bid 6 0 0 0 L E 1", 0)],
  ["two flits that pass through their sources and cross in one cycle", SHALLOW,
    `packet 0 0 0 1 1 0 0; packet 1 0 1 0 1 1 0;
    store 0 0 1 0 E E; store 0 0 0 0 L L; depart 0 0 0 0 E 0; free 0 0 L L;
    store 0 1 0 0 W W; store 0 1 1 0 L L; depart 0 1 1 0 W 0; free 0 1 L L;
    depart 1 0 1 0 L 0; free 1 0 E E; deliver 1 0 1 0 0x7c1e3db1;
    depart 1 1 0 0 L 0; free 1 1 W W; deliver 1 1 0 0 0x9e3779b1`],
]) {
  it(`finds ${rule ?? "no breach"} in ${name}`, async () => {
    const { verdict, violations } = await verdictOf(log, options);
    assert.deepEqual([verdict, violations[0]?.rule], [rule ? "does-not-conform" : "conforms", rule]);
  });
}

const NORTH_FIRST = `packet 0 0 0 3 1 0 0; depart 1 0 0 0 N 0; depart 2 2 0 0 E 0; deliver 4 3 0 0 0x9e3779b1`;
const SQUARE = "--router cbr --mesh 2x2";

it("judges by --design, and says what was declared", async () => {
  assert.equal((await check(NORTH_FIRST, SQUARE)).status, 1);
  const declared = `${SQUARE} --design routes=yx --design fair`;
  const { status, stdout } = await check(NORTH_FIRST, declared);
  assert.equal(status, 0);
  assert.match(stdout, /^Declared: routes=yx, fair=true$/m);
  const { design, checked, notShown } = await verdictOf(NORTH_FIRST, declared);
  assert.deepEqual(design, { routes: "yx", fair: true });
  assert.ok(checked.includes("DESIGN-5"));
  assert.ok(notShown.some(({ rule }) => rule === "PROMISE-2"));
});

for (const [options, words] of [
  [`${SQUARE} --design route=yx`, /did you mean "routes"/],
  [`${SQUARE} --design speedup=two`, /speedup must be a whole number/],
  [`${SQUARE} --design routes=yx --design routes=xy`, /given twice/],
  ["--router mffbr --mesh 2x2 --design routes=yx", /^nocspec: mffbr may not declare other routes/],
]) {
  it(`refuses ${options}`, async () => {
    const { status, stderr } = await check(NORTH_FIRST, options);
    assert.equal(status, 2);
    assert.match(stderr, words);
  });
}

for (const [form, log] of [
  ["a delivery table", "packet,cycle,src,dst,flits,arrival; 0,0,0,1,1,3; 1,2,1,0,1,"],
  ["an event table", "packet 0 0 0 1 1 0 0; packet 1 2 1 0 1 1 0; deliver 3 1 0 0 0x9e3779b1"],
]) {
  it(`lists loss as not shown in ${form} that is --undrained, at either level`, async () => {
    assert.equal((await verdictOf(log, SQUARE)).violations[0].rule, "NET-1");
    for (const level of ["rules", "exact"]) {
      const { verdict, checked, notShown } = await verdictOf(
        log,
        `${SQUARE} --undrained --level ${level}`,
      );
      assert.equal(verdict, "partial");
      assert.ok(!checked.includes("NET-1") && notShown.some(({ rule }) => rule === "NET-1"));
    }
  });
}
