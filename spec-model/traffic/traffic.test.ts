import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { describe, it } from "node:test";
import { fileURLToPath } from "node:url";
import { Mesh } from "../rules/mesh.js";
import { FlowTable } from "./flow-table.js";
import { Random } from "./random.js";
import { RandomTraffic } from "./random-traffic.js";
import { allPackets, listedTraffic } from "./traffic.js";
import { resolveTraffic } from "./traffic-config.js";

const PYTHON = new URL("../../../spec-model/traffic/traffic.test.py", import.meta.url);

function python(cases) {
  const input = JSON.stringify(cases);
  return JSON.parse(execFileSync("python3", [fileURLToPath(PYTHON)], { input, encoding: "utf8" }));
}

function draw(size, options) {
  const mesh = Mesh.parse(size);
  return allPackets(new RandomTraffic(mesh, resolveTraffic(mesh, options)));
}

describe("the stream of a seed", () => {
  const seeds = [0, 1, 2, 12345, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1];

  it("has a second implementation that gives xoshiro128**'s known words for state 1 2 3 4", () => {
    assert.deepEqual(python([{ state: [1, 2, 3, 4], words: 6 }]), [
      [11520, 0, 5927040, 70819200, 2031721883, 1637235492],
    ]);
  });

  it("has the words of the second implementation", () => {
    const ours = seeds.map((seed) => {
      const random = new Random(seed);
      return Array.from({ length: 1000 }, () => random.word());
    });
    assert.deepEqual(ours, python(seeds.map((seed) => ({ seed, words: 1000 }))));
  });

  it("has the packets of the second implementation", () => {
    const load = { rate: 0.3, cycles: 50 };
    const ours = seeds.map((seed) =>
      draw("5x3", { ...load, warmup: 0, seed }).map(({ cycle, src, dst }) => [cycle, src, dst]),
    );
    assert.deepEqual(ours, python(seeds.map((seed) => ({ ...load, nodes: 15, seed }))));
  });

  it("picks and shuffles evenly", () => {
    const random = new Random(1);
    const counts = new Map();
    for (let turn = 0; turn < 12_000; turn++) {
      const drawn = random.shuffled([..."abc"]).join("") + random.pick([..."xy"]);
      counts.set(drawn, (counts.get(drawn) ?? 0) + 1);
    }
    assert.equal(counts.size, 12);
    // Four standard deviations of a binomial count.
    for (const count of counts.values()) assert.ok(Math.abs(count - 1000) < 121, `${count}`);
  });
});

const GRAPH = {
  tasks: ["a", "b", "c"],
  edges: [
    { src: 0, dst: 1, mbps: 5 },
    { src: 0, dst: 2, mbps: 5 },
    { src: 1, dst: 2, mbps: 0 },
  ],
};

describe("traffic", () => {
  it("stops a node at its quota, even between two of its edges in one cycle", () => {
    const packets = draw("2x2", { traffic: GRAPH, rate: 1, packetsPerNode: 3 });
    assert.deepEqual(
      packets.map(({ cycle, src, dst }) => `${cycle}: ${src} to ${dst}`),
      ["0: 0 to 1", "0: 0 to 2", "1: 0 to 1"],
    );
  });

  it("is the same when flows are not tracked, with numbers that still rise in each", () => {
    const options = { rate: 0.5, packetsPerNode: 20 };
    const untracked = draw("2x2", { ...options, trackFlows: false });
    const unnumbered = (packets) => packets.map((packet) => ({ ...packet, seq: 0 }));
    assert.deepEqual(unnumbered(untracked), unnumbered(draw("2x2", options)));
    const last = new Map();
    for (const { flow, seq } of untracked) {
      assert.ok(seq > (last.get(flow) ?? -1));
      last.set(flow, seq);
    }
  });

  it("offers a list by cycle, and those of one cycle as listed", () => {
    const listed = [7, 2, 7, 2, 0].map((cycle, packet) => ({ packet, cycle }));
    const offered = allPackets(listedTraffic(listed)).map(({ packet }) => packet);
    assert.deepEqual(offered, [4, 1, 3, 0, 2]);
  });

  it("has its documented defaults", () => {
    assert.deepEqual(resolveTraffic(Mesh.parse("2x2")), {
      traffic: "uniform",
      rate: 0.1,
      packetFlits: 1,
      flowSize: Infinity,
      includeSelf: false,
      seed: 1,
      warmup: 1000,
      cycles: 10_000,
      packetsPerNode: Infinity,
      trackFlows: true,
    });
  });

  for (const [options, message] of [
    [{ traffic: "shufle" }, /did you mean "shuffle"/],
    [{ rate: 0 }, /--rate must be above 0/],
    [{ rate: 1.01 }, /at most 1 flit/],
    [{ rate: NaN }, /--rate must be/],
    [{ packetFlits: 1025 }, /--packet-flits .* the limit is 1024/],
    [{ flowSize: 0 }, /--flow-size must be/],
    [{ seed: -1 }, /--seed must be/],
    [{ cycles: 0 }, /--cycles must be/],
    [{ warmup: 2 ** 31 - 5 }, /--cycles .* the limit is 4/],
    [{ packetsPerNode: 5, warmup: 0 }, /not both/],
    [{ packetsPerNode: 5, cycles: 9 }, /not both/],
    [{ packetsPerNode: 5000, packetFlits: 1000, rate: 0.001 }, /would pass the limit/],
    [{ placement: [0] }, /a mapping does not apply to uniform/],
    [{ traffic: GRAPH, placement: [0, 1] }, /places 2 tasks; the graph has 3/],
    [{ traffic: GRAPH, placement: [0, 1, 4] }, /the node of task c/],
    [{ traffic: { ...GRAPH, edges: [{ src: 0, dst: 0, mbps: 5 }] } }, /sends to another/],
    [
      { traffic: { ...GRAPH, edges: [{ src: 0, dst: 3, mbps: 5 }] } },
      /a task that the graph lacks/,
    ],
    [
      { traffic: { ...GRAPH, edges: [...GRAPH.edges, { src: 1, dst: 0, mbps: NaN }] } },
      /a bandwidth must be/,
    ],
  ]) {
    it(`is refused with ${message.source}`, () => {
      assert.throws(() => draw("2x2", options), { name: "InputError", message });
    });
  }
});

describe("the flow table", () => {
  it("acts as a Map does, through growth, deletion and ids past 2^31", () => {
    const random = new Random(7);
    const ids = [0, 2 ** 32 - 1, ...Array.from({ length: 1500 }, () => random.word())];
    const table = new FlowTable(2);
    const map = new Map();
    for (let turn = 1; turn <= 30_000; turn++) {
      const flow = random.pick(ids);
      const at = table.find(flow);
      assert.equal(table.words[at], map.get(flow) ?? 0);
      assert.equal(table.words[at + 1], 2 * table.words[at]);
      if (random.below(3) === 0) {
        table.delete(flow);
        map.delete(flow);
      } else {
        table.words.set([turn, 2 * turn], at);
        map.set(flow, turn);
      }
      assert.equal(table.size, map.size);
    }
  });
});
