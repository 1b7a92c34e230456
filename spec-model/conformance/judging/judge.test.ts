import assert from "node:assert/strict";
import { it } from "node:test";
import { rulesOf } from "../checker/log-checker.test.helper.js";
import { resolveNetwork } from "../../network/config.js";
import { EVENT_KINDS } from "../../network/events.js";
import { vectorsFor } from "../corpus/index.js";
import { caseVector } from "../corpus/mesh-cases.js";
import { answer } from "./answer.js";
import { judge } from "./judge.js";
import { fieldsOf } from "../records.js";

function responseOf({ stimulus: { subject }, golden }, records = golden, status = "done") {
  return { subject, events: subject === "mesh" ? EVENT_KINDS : [], status, records };
}

const ODD_NETWORKS = [
  { router: "dancerfly", mesh: "1x1", routing: "footprint", vcs: 16, depth: 1024 },
  { router: "baseline", mesh: "1x1x2", vcs: 1, depth: 1 },
  { router: "mffbr-yz", mesh: "1x1", depth: 1, transferCycles: 7 },
  { router: "rrfbr", mesh: "1x1", depth: 1024, orderAware: "allocator" },
];
const odd = ODD_NETWORKS.map((network) => vectorsFor(resolveNetwork(network)));

ODD_NETWORKS.forEach((network, at) => {
  it(`makes vectors for ${JSON.stringify(network)} whose golden answers break no rule`, () => {
    assert.equal(new Set(odd[at].map(({ id }) => id)).size, odd[at].length);
    for (const vector of odd[at]) {
      assert.ok(vector.golden.length > 0, vector.id);
      assert.deepEqual(
        judge(vector, responseOf(vector), vector.levels[0]).violations,
        [],
        vector.id,
      );
    }
  });
});

// The arrivals are those of the examples of FLEX-13 and VC-15.
for (const [network, arrivals] of [
  [{ router: "cbr", mesh: "2x1", depth: 1, timing: "handshake" }, [3, 8]],
  [{ mesh: "1x1", routingDelay: 3 }, [9, 12]],
]) {
  it(`answers as the network that ${JSON.stringify(network)} names`, () => {
    const parameters = resolveNetwork(network);
    const sent = {
      kind: "packet",
      cycle: 0,
      src: 0,
      dst: Number(network.mesh[0]) - 1,
      flits: 1,
      flow: 0,
    };
    const records = [0, 1].map((packet) => ({ ...sent, packet, seq: packet }));
    const log = answer({ subject: "mesh", parameters, budget: 100, records }).records;
    assert.deepEqual(
      log.filter(({ kind }) => kind === "deliver").map(({ cycle }) => cycle),
      arrivals,
    );
  });
}

const blocks = new Map(
  odd
    .flat()
    .filter(({ stimulus }) => stimulus.subject !== "mesh")
    .map((vector) => [vector.stimulus.subject, vector]),
);

for (const [block, vector] of blocks) {
  it(`fails the ${block} block on a wild value in any field`, () => {
    // Without a VC, a request's port is ignored.
    const at = vector.golden.findIndex(({ vcs }) => vcs !== 0);
    for (const field of fieldsOf(vector.golden[at].kind)) {
      for (const value of [2 ** 31, 2 ** 32 - 1]) {
        const records = vector.golden.with(at, { ...vector.golden[at], [field]: value });
        assert.ok(judge(vector, responseOf(vector, records), "unit").violationCount > 0, field);
      }
    }
  });
}

it("fails a block that stops short, and refuses the answers of another", () => {
  const sorter = blocks.get("sorter");
  const said = (status) =>
    judge(sorter, responseOf(sorter, [], status), "unit").violations[0].message;
  assert.match(said("done"), /wrong number/);
  assert.match(said("budget"), /stops answering/);
  assert.match(said("unknown"), /unknown/);
  const other = responseOf(blocks.get("selector"));
  assert.throws(() => judge(sorter, other, "unit"), /not that of a sorter/);
  assert.throws(
    () => judge(sorter, { ...other, subject: "sorter" }, "unit"),
    /not that of a sorter/,
  );
});

it("holds a mesh to the budget, though its bench ran on and ended as done", () => {
  const vector = caseVector("zero-load", resolveNetwork({ router: "cbr", mesh: "2x1" }), "");
  const endingIn = (cycle, level) => {
    const records = vector.golden.filter(({ kind }) => kind === "deliver");
    const late = records.with(-1, { ...records.at(-1), cycle });
    return rulesOf(judge(vector, { ...responseOf(vector, late), events: ["deliver"] }, level));
  };
  const { budget } = vector.stimulus;
  assert.deepEqual(endingIn(budget - 1, "rules"), []);
  assert.deepEqual(endingIn(budget, "rules"), ["NET-10"]);
  assert.deepEqual(endingIn(budget, "exact"), ["NET-10", "NET-12"]);
});

it("does not pass the count of blockings on a log that has no block events", () => {
  const vector = caseVector("blocked-output", resolveNetwork({ router: "cbr", mesh: "2x1" }), "");
  const records = vector.golden.filter(({ kind }) => kind === "deliver");
  const bare = judge(vector, { ...responseOf(vector, records), events: ["deliver"] }, "exact");
  assert.ok(!bare.checked.includes("FLEX-5"));
  assert.ok(bare.notShown.some(({ rule }) => rule === "FLEX-5"));
  assert.ok(judge(vector, responseOf(vector), "exact").checked.includes("FLEX-5"));
});

for (const router of ["dancerfly", "mffbr"]) {
  it(`fails a ${router} log in which any one move of a flit is dropped or doubled`, () => {
    const vector = caseVector("zero-load", resolveNetwork({ router, mesh: "2x2" }), "");
    vector.golden.forEach((event, at) => {
      // No rule says when a slot must be freed.
      const copies = event.kind === "free" ? [[event, event]] : [[], [event, event]];
      for (const edit of copies) {
        const response = responseOf(vector, vector.golden.toSpliced(at, 1, ...edit));
        assert.ok(judge(vector, response, "rules").violationCount > 0, JSON.stringify(event));
      }
    });
  });
}
