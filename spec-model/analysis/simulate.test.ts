import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { LIMITS } from "../limits.js";
import { Histogram } from "./histogram.js";
import { NetworkOod } from "./network-ood.js";
import { simulate, startSimulation } from "./simulate.js";
import { deadlockOf, describeDeadlock } from "./stuck.js";

const PAIR = { router: "cbr", mesh: "2x1" };
const PACKET = { packet: 0, cycle: 0, src: 0, dst: 1, flits: 1, flow: 0, seq: 0 };

describe("a simulation", () => {
  it("gives the same result in slices as in one go", () => {
    const options = { router: "dancerfly", mesh: "3x3", routing: "dyxy", warmup: 20, cycles: 100 };
    const sliced = startSimulation(options);
    let slices = 1;
    while (!sliced.run(7)) slices++;
    assert.ok(slices > 120 / 7);
    assert.deepEqual(sliced.result(), simulate(options));
  });

  it("skips idle cycles, up to the last that a packet may have", () => {
    const packets = [PACKET, { ...PACKET, packet: 1, cycle: 2 ** 31 - 1, seq: 1 }];
    const simulation = startSimulation({ ...PAIR, transferCycles: 5, packets });
    assert.equal(simulation.run(50), true);
    const { cycles, latency } = simulation.result();
    assert.deepEqual([cycles, latency.max], [2 ** 31 + 3, 3]);
  });

  it("ranks listed sequence numbers, so that a gap is no disorder", () => {
    const ood = (...seqs) =>
      simulate({ ...PAIR, packets: seqs.map((seq, packet) => ({ ...PACKET, packet, seq })) }).ood;
    assert.deepEqual([ood(10, 50, 51), ood(51, 50, 10)], [0, 2]);
  });

  it("has no OOD when flows are not tracked", () => {
    for (const traffic of [{ packets: [PACKET] }, { packetsPerNode: 1 }]) {
      const { ood, order } = simulate({ ...PAIR, ...traffic, trackFlows: false });
      assert.deepEqual([ood, order], [null, null]);
    }
  });

  it("refuses an option of random traffic beside listed packets", () => {
    assert.throws(() => simulate({ ...PAIR, packets: [PACKET], flowSize: 3 }), {
      name: "InputError",
      message: /--flow-size does not apply when --packets/,
    });
  });

  describe("whose backlog passes the limit", () => {
    const overloaded = { ...PAIR, transferCycles: 2, rate: 1, cycles: 1000 };

    function withLimitOf20(test, options) {
      const { backlog } = LIMITS;
      test.after(() => Object.assign(LIMITS, { backlog }));
      Object.assign(LIMITS, { backlog: 20 });
      return simulate(options);
    }

    // Each source creates a packet a cycle and injects one in two: 11 wait at each after 22 cycles.
    it("stops creating and measuring there, and drains", (test) => {
      const result = withLimitOf20(test, { ...overloaded, warmup: 0 });
      const { created, delivered, offeredRate, cutShort, saturated } = result;
      assert.deepEqual([created, delivered, offeredRate], [44, 44, 1]);
      assert.deepEqual([cutShort, saturated], [true, true]);
    });

    it("has measured nothing if that was in the warm-up", (test) => {
      const result = withLimitOf20(test, { ...overloaded, warmup: 500 });
      const { measured, acceptedRate, averageLatency, entryPosition, saturated } = result;
      assert.deepEqual([measured, acceptedRate, averageLatency, saturated], [0, 0, null, true]);
      assert.deepEqual(entryPosition, [0, 0, 0, 0]);
    });

    it("goes on if the packets are listed", (test) => {
      const packets = Array.from({ length: 50 }, (_, packet) => ({ ...PACKET, packet }));
      const { delivered, cutShort } = withLimitOf20(test, { ...PAIR, packets });
      assert.deepEqual([delivered, cutShort], [50, false]);
    });
  });
});

describe("a histogram", () => {
  it("orders small and very large values together", () => {
    const histogram = new Histogram();
    assert.equal(histogram.distribution(), null);
    for (const value of [2 ** 32, 16_384, 16_383, 0, 16_384, 100_000]) histogram.add(value);
    assert.deepEqual(histogram.distribution(), {
      mean: (2 ** 32 + 149_151) / 6,
      p50: 16_384,
      p90: 2 ** 32,
      p99: 2 ** 32,
      max: 2 ** 32,
    });
  });
});

describe("the OOD of a network", () => {
  it("lets a packet of the warm-up fill the buffer, but takes no reading for it", () => {
    const ood = new NetworkOod();
    for (const seq of [3, 2]) ood.arrive(0, seq, false);
    ood.arrive(1, 1, false);
    for (const seq of [0, 0, 1]) ood.arrive(0, seq);
    assert.deepEqual(ood.summary(), {
      ood: 2,
      meanPeak: 2,
      flows: 1,
      occupancyHistogram: [1, 0, 1],
    });
  });

  it("forgets a finished flow, and keeps its peak", () => {
    const ood = new NetworkOod(2);
    for (const seq of [1, 0, 0, 1]) ood.arrive(5, seq);
    assert.deepEqual(ood.summary(), {
      ood: 1,
      meanPeak: 0.5,
      flows: 2,
      occupancyHistogram: [3, 1],
    });
  });
});

describe("the account of a deadlock", () => {
  /** Packet n is in buffer E of router n, and waits for those of the routers listed. */
  function account(...waitsFor) {
    const buffer = (node) => ({ node, port: 0 });
    const waits = waitsFor.map((nodes, packet) => {
      return { buffer: buffer(packet), packet, waitsFor: nodes.map(buffer) };
    });
    return describeDeadlock(deadlockOf({ cycle: 1, waits: () => waits }));
  }

  it("gives the ring alone, past dead ends and those who only wait for it", () => {
    assert.deepEqual(account([1, 9, 2], [], [1, 3], [2]), [
      "packet 2 in router 2 buffer E waits for router 3 buffer E",
      "packet 3 in router 3 buffer E waits for router 2 buffer E",
    ]);
  });

  it("gives every wait if there is no ring", () => {
    assert.deepEqual(account([1, 2], []), [
      "packet 0 in router 0 buffer E waits for router 1 buffer E or router 2 buffer E",
      "packet 1 in router 1 buffer E waits for a buffer that may take it, and there is none",
    ]);
  });
});
