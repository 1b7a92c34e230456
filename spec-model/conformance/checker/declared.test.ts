import assert from "node:assert/strict";
import { it } from "node:test";
import { CALM } from "../../network/conditions.js";
import { check, eventsOf, rulesOf } from "./log-checker.test.helper.js";

const CBR = { router: "cbr", mesh: "3x2", depth: 2 };
const VCS = { router: "baseline", mesh: "3x2", depth: 1, vcs: 2 };
const ORDERED = { router: "dancerfly", mesh: "3x2", depth: 4, vcs: 1 };

const THREE_STORES = "store 0 0 0 0 L 0; store 1 0 1 0 L 0; store 2 0 2 0 L 0";
const NORTH_THEN_EAST = "store 0 0 0 0 L L; store 1 3 0 0 S S; store 2 4 0 0 W W";

// Each log is left undrained. The last column gives, for each declaration, the first rule broken.
// prettier-ignore
const DECLARED = [
  ["a turn from north to east", CBR, [{ dst: 4 }], NORTH_THEN_EAST,
    [[{}, "ROUTE-2"], [{ routes: "yx" }], [{ routes: "west-first" }], [{ routes: "north-last" }, "DESIGN-5"]]],
  ["a detour", VCS, [{}], "depart 0 0 0 0 N 0", [[{ routes: "yx" }, "ROUTE-1"], [{ routes: "minimal" }, "DESIGN-5"]]],
  ["overtaking", CBR, [{}, {}], "deliver 5 1 1 0; deliver 6 1 0 0", [[{ routes: "yx" }, "NET-8"], [{ routes: "odd-even" }]]],
  ["three flits in one local VC", VCS, [{}, {}, {}], THREE_STORES,
    [[{}, "NET-9"], [{ localDepth: 3 }], [{ localDepth: 2 }, "DESIGN-6"], [{ sharedBuffers: true }, "DESIGN-7"], [{ sharedBuffers: true, localDepth: 2 }]]],
  ["two frees before a head", CBR, [{}], "free 0 0 L L; free 1 0 L L; store 2 0 0 0 L L",
    [[{}, "NET-9"], [{ headerFlits: 2 }], [{ headerFlits: 1 }, "DESIGN-8"]]],
  ["a refusal by an empty buffer", CBR, [{}], "store 0 0 0 0 L L; block 1 1 0 W",
    [[{}, "SELECT-11"], [{ headerFlits: 2 }], [{ headerFlits: 1 }, "DESIGN-8"]]],
  ["a flit that is never stored, logged backwards", CBR, [{ dst: 2 }], "depart 0 2 0 0 L 0; deliver 0 2 0 0; depart 0 1 0 0 E 0; depart 0 0 0 0 E 0",
    [[{}, "NET-11"], [{ bypass: true }]]],
  ["a flit that bypasses one that waits", CBR, [{}, { flow: 1 }], "store 0 0 0 0 L L; depart 1 0 1 0 E 0; depart 2 0 0 0 E 0",
    [[{ bypass: true }, "DESIGN-9"]]],
  ["three flits from one input at once", { ...VCS, vcs: 3 }, [{}, { dst: 3 }, { dst: 0 }],
    "store 0 0 0 0 L 0; store 1 0 1 0 L 1; store 2 0 2 0 L 2; depart 3 0 0 0 E 0; depart 3 0 1 0 N 0; depart 3 0 2 0 L 0",
    [[{}, "ALLOC-2"], [{ speedup: 3 }], [{ speedup: 2 }, "DESIGN-10"]]],
];

for (const [name, network, packets, log, verdicts] of DECLARED) {
  it(`judges ${name} by what is declared`, () => {
    const kinds = /store|free/.test(log) || name.includes("stored") ? ["store", "free"] : [];
    for (const [design, rule] of verdicts) {
      const judgement = check(network, packets, log, { design, kinds, undrained: true });
      assert.equal(rulesOf(judgement)[0], rule, JSON.stringify(design));
    }
  });
}

it("refuses a declaration that would waive a paper's router", () => {
  const design = { routes: "yx" };
  assert.throws(() => check({ router: "mffbr" }, [{}], [], { design }), /may not declare/);
});

const STALL = { stalls: [{ node: 1, cycle: 4, cycles: 2 }] };
const RESET = { resets: [{ cycle: 4, cycles: 2 }] };
const PAUSED = [{ flits: 2, pauses: [0, 3] }];
const PAUSING = (cycle) =>
  `inject 0 0 0 0; inject ${cycle} 0 0 1; deliver 8 1 0 0; deliver 9 1 0 1`;
const WRAPPING = [{ dst: 0, seq: 14 }, { dst: 0, seq: 0 }, { dst: 0, seq: 15 }]; // prettier-ignore
const LEAVING = (...order) =>
  [
    THREE_STORES,
    ...order.map((id, at) => `depart ${5 + at} 0 ${id} 0 L 0; deliver ${5 + at} 0 ${id} 0`),
  ].join(";");
const WIDE = (upper) => [{ ...eventsOf("deliver 3 1 0 0")[0], data: 1, upper }];

// The rule that each run tries, then a log that keeps it and one that breaks it.
// prettier-ignore
const TRIED = [
  ["END-1", CBR, STALL, [{}], "deliver 6 1 0 0", "deliver 5 1 0 0"],
  ["END-2", CBR, {}, PAUSED, PAUSING(4), PAUSING(3)],
  ["END-3", CBR, RESET, [{}], "inject 0 0 0 0", "inject 0 0 0 0; deliver 9 1 0 0"],
  ["END-4", CBR, RESET, [{}, { cycle: 6 }], "deliver 9 1 1 0", "deliver 3 1 0 0"],
  ["END-5", VCS, { classes: 2 }, [{ class: 1 }, { class: 0, flow: 1 }, { class: 1 }],
    "deliver 5 1 1 0; deliver 6 1 0 0; deliver 7 1 2 0", "deliver 5 1 2 0; deliver 6 1 0 0; deliver 7 1 1 0"],
  ["END-5", VCS, { classes: 2 }, [{ class: 1, flits: 2 }, { src: 2, flow: 1 }, { src: 4, flow: 2, class: 1 }],
    "deliver 5 1 0 0; deliver 6 1 1 0; deliver 7 1 0 1; deliver 8 1 2 0", "deliver 5 1 0 0; deliver 6 1 2 0; deliver 7 1 0 1; deliver 8 1 1 0"],
  ["END-6", CBR, { headPayloadBits: 40 }, [{ payloads: ["a500000001"] }], WIDE("a5"), WIDE("25")],
  ["END-7", ORDERED, { seqBits: 4 }, WRAPPING, LEAVING(0, 2, 1), LEAVING(0, 1, 2)],
];

for (const [rule, network, own, packets, sound, broken] of TRIED) {
  it(`checks ${rule} only in a run that tries it`, () => {
    const conditions = { ...CALM, ...own };
    const kept = check(network, packets, sound, { conditions });
    assert.deepEqual(kept.violations, []);
    assert.ok(kept.checked.includes(rule));
    assert.equal(rulesOf(check(network, packets, broken, { conditions }))[0], rule);
    const { checked, notShown } = check(network, [{}], "deliver 9 1 0 0", { conditions: CALM });
    assert.ok(![...checked, ...notShown.map((one) => one.rule)].includes(rule));
  });
}
