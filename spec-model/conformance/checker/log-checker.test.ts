import assert from "node:assert/strict";
import { it } from "node:test";
import { resolveNetwork } from "../../network/config.js";
import { EVENT_KINDS } from "../../network/events.js";
import { simulate } from "../../analysis/simulate.js";
import { LogChecker } from "./log-checker.js";
import { rulesOf } from "./log-checker.test.helper.js";

const parameters = resolveNetwork({ router: "dancerfly", mesh: "3x1", vcs: 1, depth: 4 });
const PACKET = { packet: 7, cycle: 0, src: 0, dst: 2, flits: 2, flow: 0, seq: 0 };

/** Judges the reference's log of some packets, after `edit` has replaced each event. */
function judged(edit, { events = EVENT_KINDS, packets = [PACKET], level = "rules" } = {}) {
  const checker = new LogChecker({ parameters, events, level });
  for (const packet of packets) checker.add({ kind: "packet", ...packet });
  const onEvent = (event) => {
    if (events.includes(event.kind)) [edit(event)].flat().forEach((one) => checker.add(one));
  };
  simulate({ ...parameters, packets, onEvent });
  return checker.finish();
}

const changing = (kind, change) => (event) =>
  event.kind === kind ? { ...event, ...change } : event;

it("does not count a rule as shown by a kind that is declared and never logged", () => {
  const result = judged((event) => (event.kind === "bid" ? [] : event), {
    events: ["deliver", "bid"],
  });
  assert.deepEqual(result.violations, []);
  assert.ok(!result.checked.includes("ALLOC-7"));
  assert.ok(result.notShown.some(({ rule }) => rule === "ALLOC-7"));
});

it("notices a flit that arrives without having left a router", () => {
  const result = judged((event) => (event.kind === "depart" && event.node === 1 ? [] : event));
  assert.deepEqual(rulesOf(result), ["NET-11"]);
  assert.equal(result.violations[0].node, 1);
});

for (const [kind, change, named] of [
  ["inject", { node: 3 }, "router 3"],
  ["store", { port: 9 }, "link at port 9"],
  ["store", { port: 2 }, "link at port N"],
  ["store", { buffer: 1 }, "VC 1"],
  ["depart", { vc: 1 }, "VC 1"],
  ["bid", { output: 7 }, "output 7"],
]) {
  it(`faults a ${kind} that names ${named}, which the network does not have`, () => {
    const [{ rule, message }] = judged(changing(kind, change)).violations;
    assert.equal(rule, "NET-11");
    assert.ok(message.includes(`has no ${named}, which`), message);
  });
}

it("refuses a log that is out of order, has an undeclared kind, or offers an id twice", () => {
  assert.throws(() => judged(changing("deliver", { cycle: 1 })), /sort them by cycle/);
  const asFree = changing("deliver", { kind: "free" });
  assert.throws(() => judged(asFree, { events: ["deliver"] }), /says it has none/);
  assert.throws(() => judged((event) => event, { packets: [PACKET, PACKET] }), /have the id 7/);
});

it("leaves the order of two packets with one number open", () => {
  // A long packet holds the sink, so that the others queue: 0 2 2' 1 becomes 0 1 2' 2.
  const blocker = { ...PACKET, packet: 9, src: 2, flits: 40, flow: 1 };
  const queued = [0, 2, 2, 1].map((seq, packet) => ({ ...PACKET, packet, src: 1, flits: 1, seq }));
  assert.deepEqual(judged((event) => event, { packets: [blocker, ...queued] }).violations, []);
});

it("skips the idle cycles between packets that are far apart, at exact too", () => {
  const packets = [{ ...PACKET, packet: 8, cycle: 2 ** 30, seq: 1 }, PACKET];
  assert.deepEqual(judged((event) => event, { packets, level: "exact" }).violations, []);
});
