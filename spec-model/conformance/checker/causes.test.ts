import assert from "node:assert/strict";
import { it } from "node:test";
import { CALM } from "../../network/conditions.js";
import { resolveNetwork } from "../../network/config.js";
import { EVENT_KINDS } from "../../network/events.js";
import { payload } from "../../network/packet.js";
import { Random } from "../../traffic/random.js";
import { caseVector } from "../corpus/mesh-cases.js";
import { judge, MeshJudge } from "../judging/judge.js";
import { check, rulesOf } from "./log-checker.test.helper.js";

const NETWORKS = [
  { router: "cbr", mesh: "2x2", depth: 3 },
  { router: "mffbr", mesh: "2x2", depth: 3 },
  { router: "baseline", mesh: "2x2", depth: 3, routing: "dyxy" },
  { router: "dancerfly", mesh: "2x2", depth: 3, vcs: 1 },
];
const ENDPOINTS = ["inject", "deliver"];

function judged(vector, records, events, status = "done") {
  const logged = records.filter(({ kind }) => events.includes(kind));
  return judge(vector, { subject: "mesh", events, status, records: logged }, "rules");
}

/** A move of a flit inside the network, and which events are that flit's from then on. */
function* mishaps({ golden }, count) {
  const random = new Random(golden.length);
  const moves = golden.filter(({ kind }) => ["store", "depart", "deliver"].includes(kind));
  while (count-- > 0) {
    const move = moves[random.below(moves.length)];
    const from = golden.indexOf(move);
    const isHit = ({ packet, flit }, at) =>
      at >= from && packet === move.packet && flit === move.flit;
    yield { move, isHit, bit: random.below(32) };
  }
}

/** What a bench of protocol 1 makes of a payload: 0x0e8b2f51 undoes NET-3's multiplier. */
function nameOf(data) {
  const index = (Math.imul(data, 0x0e8b2f51) - 1) >>> 0;
  return { packet: index >>> 10, flit: index & 1023 };
}

for (const network of NETWORKS) {
  const vector = caseVector("worms", resolveNetwork(network), "");

  it(`leads with the loss of a flit that a ${network.router} drops, wherever it does`, () => {
    for (const { move, isHit } of mishaps(vector, 25)) {
      const records = vector.golden.filter((event, at) => !isHit(event, at));
      // With no free logged, a tail that never departs may as well have had its output taken away.
      const isTail = move.flit > 0 && move.flit === vector.stimulus.records[move.packet].flits - 1;
      const probes = isTail && move.kind === "depart" ? [] : [[...ENDPOINTS, "store", "depart"]];
      for (const events of [ENDPOINTS, ...probes]) {
        const [first] = judged(vector, records, events, "budget").violations;
        const said = `${JSON.stringify(move)}: ${first.message}`;
        assert.deepEqual([first.rule, first.packet], ["NET-1", move.packet], said);
        assert.ok(first.message.includes(`its flit ${move.flit} `), said);
      }
    }
  });

  it(`names the flit and the bit that a ${network.router} corrupts, under either protocol`, () => {
    const second = { ...vector, stimulus: { ...vector.stimulus, conditions: CALM } };
    for (const { move, isHit, bit } of mishaps(vector, 15)) {
      const data = (payload(move.packet, move.flit) ^ (1 << bit)) >>> 0;
      for (const [one, name] of [
        [vector, nameOf(data)],
        [second, { packet: 2 ** 32 - 1, flit: 0 }],
      ]) {
        const records = vector.golden.map((event, at) =>
          isHit(event, at) ? { ...event, ...name, ...("data" in event && { data }) } : event,
        );
        for (const events of [ENDPOINTS, EVENT_KINDS]) {
          const [{ rule, message }] = judged(one, records, events).violations;
          const words = new RegExp(
            `^packet ${move.packet} flit ${move.flit} .*: bit ${bit} differs`,
          );
          assert.equal(rule, "NET-3", message);
          assert.match(message, words);
        }
      }
    }
  });
}

it("leads with the VC that two packets are given, and not with their buffer", () => {
  const log =
    "store 0 0 0 0 L 0; store 0 1 1 0 L 0; depart 1 0 0 0 E 0; depart 1 1 1 0 E 0; store 1 1 0 0 W 0;" +
    "store 1 0 0 1 L 0; store 1 1 1 1 L 0; store 2 2 1 0 W 0; depart 2 1 0 0 E 0; store 3 2 0 0 W 0";
  const packets = [{ dst: 2, flits: 2 }, { src: 1, dst: 2, flits: 2, flow: 1 }]; // prettier-ignore
  const { violations } = check({ mesh: "3x1" }, packets, log, { status: "budget", budget: 1000 });
  assert.deepEqual([violations[0].rule, violations[0].node, violations[0].cycle], ["NET-7", 1, 2]);
});

it("calls no packet lost in a slow run that is cut off, whatever it logs", () => {
  for (const network of NETWORKS) {
    const vector = caseVector("stream", resolveNetwork(network), "");
    const slow = vector.golden.map((event) => ({ ...event, cycle: 64 * event.cycle }));
    const records = slow.filter(({ cycle }) => cycle < vector.stimulus.budget);
    for (const events of [ENDPOINTS, ["deliver", "depart"], EVENT_KINDS]) {
      const judgement = judged(vector, records, events, "budget");
      assert.deepEqual(rulesOf(judgement), ["NET-10"]);
      assert.match(judgement.violations[0].message, /still making progress/);
    }
  }
});

for (const [network, name, rule, isTelling] of [
  [{ router: "cbr", depth: 3 }, "full-buffers", "SELECT-11", ({ kind }) => kind === "block"],
  [{ router: "baseline", depth: 4 }, "worms", "ALLOC-4", ({ won }) => won === 0],
]) {
  it(`does not show ${rule} by a log that leaves out who lost, unless none need have`, () => {
    const hidden = (one) => {
      const vector = caseVector(one, resolveNetwork({ ...network, mesh: "3x3" }), "");
      assert.deepEqual(judged(vector, vector.golden, EVENT_KINDS).notShown, []);
      const records = vector.golden.filter((event) => !isTelling(event));
      return judged(vector, records, EVENT_KINDS).notShown.map((lack) => lack.rule);
    };
    assert.deepEqual(hidden(name), [rule]);
    assert.deepEqual(hidden("zero-load"), []);
  });
}

it("judges a stream at two levels in one pass", () => {
  const vector = caseVector("zero-load", resolveNetwork(NETWORKS[0]), "");
  const mesh = new MeshJudge(vector, EVENT_KINDS, ["rules", "exact"]);
  for (const event of vector.golden) mesh.add({ ...event, cycle: event.cycle + 1 });
  assert.deepEqual(mesh.finish("done").map(rulesOf), [[], ["FLEX-1"]]);
});
