import assert from "node:assert/strict";
import { it } from "node:test";
import { resolveNetwork } from "../../network/config.js";
import { Random } from "../../traffic/random.js";
import { checkDeliveries } from "./deliveries.js";
import { LogChecker } from "./log-checker.js";
import { check, eventsOf, rulesOf } from "./log-checker.test.helper.js";

const CBR = { router: "cbr", mesh: "3x1" };
const DYXY = { router: "baseline", mesh: "2x2", routing: "dyxy" };
const DANCERFLY = { router: "dancerfly", mesh: "3x1", vcs: 1 };

it("passes flits that cross a line in one cycle, whatever the kinds and the order of routers", () => {
  // Packet 0 goes east and then packet 1 west, so each end router waits for the other.
  const routers = [
    "inject 0 0 0 0; store 0 0 0 0 L L; bid 0 0 0 0 L E 1; depart 0 0 0 0 E 0; free 0 0 L L;" +
      "store 0 0 1 0 E E; bid 0 0 1 0 E L 1; depart 0 0 1 0 L 0; free 0 0 E E; deliver 0 0 1 0",
    "store 0 1 0 0 W W; bid 0 1 0 0 W E 1; depart 0 1 0 0 E 0; free 0 1 W W;" +
      "store 0 1 1 0 E E; bid 0 1 1 0 E W 1; depart 0 1 1 0 W 0; free 0 1 E E",
    "store 0 2 0 0 W W; bid 0 2 0 0 W L 1; depart 0 2 0 0 L 0; free 0 2 W W; deliver 0 2 0 0;" +
      "inject 0 2 1 0; store 0 2 1 0 L L; bid 0 2 1 0 L W 1; depart 0 2 1 0 W 0; free 0 2 L L",
  ].map(eventsOf);
  const optional = ["inject", "store", "bid", "depart", "free"];
  for (const order of ["012", "021", "102", "120", "201", "210"]) {
    for (let set = 0; set < 2 ** optional.length; set++) {
      const left = optional.filter((_, bit) => (set >> bit) & 1);
      const log = [...order].flatMap((node) => routers[node]).filter((e) => !left.includes(e.kind));
      const { violations } = check(CBR, [{ dst: 2 }, { src: 2, dst: 0, flow: 1 }], log);
      assert.deepEqual(violations, [], `routers ${order} without ${left}`);
    }
  }
});

// prettier-ignore
const CASES = [
  ["a bid that wins ahead of its flit", DYXY, [{}],
    "bid 0 0 0 0 L E 1; bid 1 1 0 0 W L 1; depart 2 0 0 0 E 0; depart 3 1 0 0 L 0; deliver 3 1 0 0", []],
  ["a departure by another output than was won", DYXY, [{ dst: 3 }],
    "bid 0 0 0 0 L E 1; depart 0 0 0 0 N 1; bid 1 2 0 0 S E 1; depart 1 2 0 0 E 0; deliver 9 3 0 0", ["ALLOC-1"]],
  ["a bid at a port with no link", DYXY, [{}], "bid 0 0 0 0 W E 1; deliver 9 1 0 0", ["NET-11"]],
  ["a departure before creation", CBR, [{ cycle: 5 }], "depart 4 0 0 0 E 0; deliver 9 1 0 0", ["NET-5"]],
  ["a bid before creation", CBR, [{ cycle: 5 }], "bid 4 0 0 0 L E 1; deliver 9 1 0 0", ["NET-5"]],
  ["a refusal of a packet that was never offered", CBR, [{}], "block 1 1 7 W; deliver 9 1 0 0", ["NET-3"]],
  ["a flit past the end of its packet", CBR, [{}], "deliver 8 1 0 1; deliver 9 1 0 0", ["NET-3"]],
  ["a flit injected twice", CBR, [{}], "inject 0 0 0 0; inject 1 0 0 0; deliver 9 1 0 0", ["NET-2"]],
  ["a flit injected elsewhere", CBR, [{}], "inject 0 2 0 0; deliver 9 1 0 0", ["NET-11"]],
  ["a flit stored twice", CBR, [{}],
    "store 0 0 0 0 L L; store 0 0 0 0 L L; store 1 1 0 0 W W; deliver 2 1 0 0", ["NET-11"]],
  ["a slot freed in an empty buffer", CBR, [{ dst: 0 }],
    "free 0 0 L L; store 0 0 0 0 L L; deliver 2 0 0 0", ["NET-9"]],
  ["a flit that departs north and turns up east", DYXY, [{ dst: 3 }],
    "store 0 0 0 0 L 0; depart 1 0 0 0 N 1; store 2 1 0 0 W 1; depart 3 1 0 0 N 1;" +
      "store 4 3 0 0 S 1; depart 5 3 0 0 L 0; deliver 6 3 0 0", ["NET-11"]],
  ["a flit stored a cycle before it departs", CBR, [{}],
    "store 0 0 0 0 L L; store 1 1 0 0 W W; depart 2 0 0 0 E 0; depart 3 1 0 0 L 0; deliver 4 1 0 0", ["NET-11"]],
  ["a flit delivered and never sent to the sink", CBR, [{}],
    "store 0 0 0 0 L L; depart 1 0 0 0 E 0; store 1 1 0 0 W W; deliver 4 1 0 0", ["NET-11"]],
  ["two routers that each log the other's flit before their own", CBR, [{}, { src: 1, dst: 0, flow: 1 }],
    "store 0 0 1 0 E E; store 0 0 0 0 L L; store 0 1 0 0 W W; store 0 1 1 0 L L; deliver 1 1 0 0; deliver 1 0 1 0", []],
  ["a body flit stored after the tail", CBR, [{ dst: 0, flits: 3 }],
    "store 0 0 0 0 L L; store 1 0 0 2 L L; store 2 0 0 1 L L; deliver 3 0 0 0; deliver 4 0 0 1; deliver 5 0 0 2", ["NET-6"]],
  ["two packets that share a link into different buffers", { ...CBR, router: "ipfbr" }, [{ flits: 2 }, {}],
    "store 0 0 0 0 L L; store 1 0 0 1 L L; store 2 0 1 0 L L; store 3 1 0 0 W N; store 4 1 1 0 W S;" +
      "store 5 1 0 1 W N; deliver 6 1 0 0; deliver 7 1 0 1; deliver 8 1 1 0", ["NET-7"]],
  ["a packet that passes its equal", DANCERFLY, [{ dst: 0, seq: 2 }, { dst: 0, seq: 2 }],
    "store 0 0 0 0 L 0; store 1 0 1 0 L 0; depart 2 0 1 0 L 0; depart 3 0 0 0 L 0; deliver 4 0 1 0; deliver 5 0 0 0", ["REORDER-2"]],
  ["overtaking beside another source's flow of the same number", CBR, [{}, {}, { src: 2 }],
    "deliver 5 1 1 0; deliver 6 1 2 0; deliver 7 1 0 0", ["NET-8"]],
  ["two sources' flows of one number, each in order", CBR, [{}, { src: 2 }], "deliver 5 1 1 0; deliver 6 1 0 0", []],
];

for (const [name, network, packets, log, rules] of CASES) {
  it(`finds ${rules[0] ?? "no breach"} in ${name}`, () => {
    const judgement = check(network, packets, log);
    assert.deepEqual(rulesOf(judgement), rules);
    assert.ok(rules.every((rule) => judgement.checked.includes(rule)));
    assert.ok(judgement.notShown.every(({ rule }) => !rules.includes(rule)));
  });
}

it("finds NET-8 exactly when some pair, offered in order, arrives out of it", () => {
  const random = new Random(8);
  const shuffled = () => random.shuffled([0, 1, 2, 3, 4]);
  for (let run = 0; run < 300; run++) {
    const [seqs, arrivals] = [shuffled(), shuffled()];
    const rows = seqs.map((seq, packet) => {
      return {
        packet,
        cycle: 0,
        src: 0,
        dst: 1,
        flits: 1,
        flow: 0,
        seq,
        arrival: arrivals[packet],
      };
    });
    const overtaken = rows.filter((a) =>
      rows.some((b) => a.packet < b.packet && a.seq < b.seq && a.arrival > b.arrival),
    );
    const { violations } = checkDeliveries(resolveNetwork(CBR), rows, "rules");
    const named = violations.map(({ packet }) => packet).sort();
    assert.deepEqual(
      named,
      overtaken.map(({ packet }) => packet),
    );
  }
});

it("does not call a packet lost that stores show to be still at its source", () => {
  const log = "store 0 0 0 0 L L; depart 1 0 0 0 E 0; store 1 1 0 0 W W";
  assert.deepEqual(rulesOf(check(CBR, [{}, {}], log, { status: "budget" })), ["NET-10"]);
});

it("fails a run that ends on an unknown value", () => {
  assert.deepEqual(rulesOf(check(CBR, [{}], "deliver 3 1 0 0", { status: "unknown" })), ["NET-3"]);
});

it("stops following a buffer that holds more packets than any can", () => {
  const packets = Array.from({ length: 1025 }, () => ({}));
  const log = packets.map((_, id) => `store ${id} 0 ${id} 0 L L`).join(";");
  const [first] = check(CBR, packets, log, { kinds: ["depart"] }).violations;
  assert.deepEqual([first.rule, first.packet], ["NET-9", 1024]);
});

it("refuses a flow number with two sources where routers compare those numbers", () => {
  assert.throws(() => check(DANCERFLY, [{}, { src: 2 }], []), /packet 1 has another source/);
});

it("refuses a log with no packet, and at exact a packet that is listed late", () => {
  const parameters = resolveNetwork(CBR);
  assert.throws(() => check(CBR, [], []), /no packet/);
  assert.throws(() => checkDeliveries(parameters, [], "rules"), /no packet/);
  const checker = new LogChecker({ parameters, events: [], level: "exact" });
  const packet = { kind: "packet", packet: 0, cycle: 0, src: 0, dst: 1, flits: 1, flow: 0, seq: 0 };
  checker.add(packet);
  checker.add(eventsOf("deliver 3 1 0 0")[0]);
  assert.throws(() => checker.add({ ...packet, packet: 1, cycle: 1 }), /listed after events/);
});
