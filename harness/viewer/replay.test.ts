import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { startSimulation } from "../../spec-model/analysis/simulate.js";
import { E, L, portIndex, W } from "../../spec-model/rules/ports.js";
import { CycleWindow } from "./cycle-window.js";
import { queueKey, Replay } from "./replay.js";
import { simulatedTrace } from "./simulated-trace.js";
import { TraceIndex } from "./trace-index.js";
import { packTrace, unpackTrace } from "./trace.js";

const BUSY = { mesh: "4x4", rate: 0.9, depth: 6, packetsPerNode: 24, traffic: "transpose" };
const SORTING = { ...BUSY, router: "dancerfly", routing: "dyxy", depth: 12, packetsPerNode: 60 };
const FLEXIBLE = { ...BUSY, router: "mffbr", mesh: "2x2x4", packetFlits: 2, transferCycles: 3 };

const only = (trace, events) => ({
  ...trace,
  events,
  records: trace.records.filter(({ kind }) => kind === "packet" || events.includes(kind)),
});
const contents = (state) =>
  new Map(
    [...state.queues].map(([key, queue]) => [key, queue.map((e) => `${e.packet}.${e.flit}`)]),
  );

/** After each cycle, what the network's own buffers hold. The viewer has only the log. */
function buffersByCycle(options) {
  const simulation = startSimulation(options);
  const { network } = simulation;
  const byCycle = new Map();
  while (!simulation.run(1)) {
    const held = new Map();
    for (let index = 0; index < portIndex(network.mesh.nodes, 0); index++) {
      for (let vc = 0; vc < (network.config.vcs ?? 1); vc++) {
        const flits = network.buffers.list(network.outputs?.vcIndex(index, vc) ?? index);
        const names = flits.map(
          (f) => `${network.flits.packetOf(f).packet}.${network.flits.index[f]}`,
        );
        if (names.length > 0) held.set(queueKey(index >> 3, index & 7, vc), names);
      }
    }
    byCycle.set(network.cycle - 1, held);
  }
  return byCycle;
}

describe("the replay of a trace", () => {
  for (const options of [SORTING, FLEXIBLE]) {
    const { trace } = simulatedTrace("", options);
    const expected = buffersByCycle(options);

    it(`has the buffers of ${options.router}, forwards and backwards`, () => {
      const replay = new Replay(new TraceIndex(unpackTrace(packTrace(trace))));
      const cycles = [...expected.keys()];
      for (const cycle of [...cycles, ...cycles.reverse().filter((each) => each % 17 === 0)]) {
        assert.deepEqual(contents(replay.after(cycle)), expected.get(cycle), `cycle ${cycle}`);
      }
    });

    it(`has them for ${options.router} whichever router logs first`, () => {
      const records = trace.records.toSorted((a, b) => (b.node ?? 0) - (a.node ?? 0));
      const replay = new Replay(new TraceIndex({ ...trace, records }));
      for (const [cycle, held] of expected) assert.deepEqual(contents(replay.after(cycle)), held);
      const end = replay.after(Infinity);
      assert.deepEqual(
        Object.values(end).map(({ size }) => size),
        [0, 0, 0, 0, 0, 0],
      );
    });

    it(`has them for ${options.router} in a window of cycles`, () => {
      const window = new CycleWindow(50, 60);
      for (const record of trace.records) window.add(record);
      const index = new TraceIndex({ ...trace, records: window.records(), from: 50 });
      const replay = new Replay(index);
      assert.deepEqual([index.firstCycle, index.lastCycle], [50, 60]);
      for (const cycle of [50, 60])
        assert.deepEqual(contents(replay.after(cycle)), expected.get(cycle));
    });
  }

  const packets = [{ packet: 7, cycle: 0, src: 0, dst: 1, flits: 1, flow: 3, seq: 0 }];

  it("holds a flexible router's slot until its transfer ends (FLEX-2)", () => {
    const { trace } = simulatedTrace("", {
      router: "cbr",
      mesh: "2x1",
      transferCycles: 3,
      packets,
    });
    const replay = new Replay(new TraceIndex(trace));
    const leaving = [0, 1, 2, 3, 4].map((cycle) =>
      replay.after(cycle).leaving.get(queueKey(0, L, 0)),
    );
    assert.deepEqual(leaving, [undefined, 1, 1, 1, undefined]);
  });

  // By VC-1 the flit is stored in cycles 2 and 6, departs in 3 and 7, and is delivered in 10.
  const { trace } = simulatedTrace("", { router: "baseline", mesh: "2x1", packets });

  it("without departures, keeps a flit in its buffer until the next store", () => {
    const replay = new Replay(new TraceIndex(only(trace, ["store", "deliver"])));
    const places = [5, 6, 10].map((cycle) => [...replay.after(cycle).queues.keys()]);
    assert.deepEqual(places, [[queueKey(0, L, 0)], [queueKey(1, W, 0)], []]);
  });

  it("with deliveries alone, has a packet under way from its creation", () => {
    const replay = new Replay(new TraceIndex(only(trace, ["deliver"])));
    assert.deepEqual(
      [0, 9, 10].map((cycle) => replay.after(cycle).underWay.has(7)),
      [true, true, false],
    );
  });

  it("counts a link's flit once, from departures or from stores", () => {
    for (const events of [["depart"], ["store"], ["store", "depart"]]) {
      const loads = new TraceIndex(only(trace, events)).linkLoads(0, 9);
      assert.deepEqual([...loads], [[portIndex(0, E), 0.1]]);
    }
  });

  it("refuses more records than its limit, and names the way out", () => {
    const window = new CycleWindow(0, Infinity, 3);
    assert.throws(
      () => trace.records.forEach((r) => window.add(r)),
      /limit of 3 .* cycle 3.*--from/,
    );
  });
});
