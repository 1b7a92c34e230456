import assert from "node:assert/strict";
import { describe, it } from "node:test";
import fc from "fast-check";
import { simulate } from "../analysis/simulate.js";
import { resolveNetwork } from "./config.js";
import { TunedVcNetwork } from "./tuned-network.js";
import { UNTUNED } from "./tuning.js";

const oneOf = fc.constantFrom;

const busyRun = fc.record({
  router: oneOf("baseline", "dancerfly"),
  mesh: oneOf("3x3", "4x2", "2x2x2"),
  routing: oneOf("xy", "dyxy", "footprint"),
  vcs: oneOf(2, 3, 5),
  depth: oneOf(1, 2, 6),
  rate: oneOf(0.3, 1),
  packetLengths: oneOf("1", "1-4"),
  flowSize: oneOf(10),
  packetsPerNode: oneOf(20),
  seed: fc.nat(),
});

const tuning = fc.record({
  inputSpeedup: oneOf(1, 2, 16),
  routingDelay: oneOf(0, 1, 4),
  creditDelay: oneOf(0, 7),
  waitForTailCredit: fc.boolean(),
  internalSpeedup: oneOf(1, 1.3, 3),
  outputBuffer: oneOf(0, 1),
  routeOnce: fc.boolean(),
});

function eventsOf(options) {
  const events = [];
  simulate({ ...options, onEvent: (event) => events.push(JSON.stringify(event)) });
  return events.sort();
}

describe("the tuned VC network", () => {
  it("has, with no option set, every event of the plain one (VC-13)", () => {
    const network = (config, observer) => new TunedVcNetwork(config, observer);
    const same = (run) => assert.deepEqual(eventsOf({ ...run, network }), eventsOf(run));
    fc.assert(fc.property(busyRun, same), { seed: 1, numRuns: 25 });
  });

  it("delivers every packet, and never seems deadlocked, under any options", () => {
    const drains = (run, options) => {
      const { created, delivered, deadlock } = simulate({ ...run, ...options });
      assert.deepEqual([delivered, deadlock], [created, null]);
    };
    fc.assert(fc.property(busyRun, tuning, drains), { seed: 1, numRuns: 100 });
  });

  // At 1.25 every fourth cycle has two steps. A flit needs three, from the cycle of its store.
  it("keeps the phase of its steps over idle cycles that are skipped (VC-18)", () => {
    const latency = (cycle) => {
      const packets = [{ packet: 0, cycle, src: 0, dst: 0, flits: 1, flow: 0, seq: 0 }];
      return simulate({ mesh: "1x1", internalSpeedup: 1.25, packets }).averageLatency;
    };
    assert.deepEqual([1000, 1001, 1002, 1003].map(latency), [5, 5, 6, 6]);
  });
});

describe("the options of a VC network", () => {
  it("leave no key where they are the default", () => {
    assert.deepEqual(resolveNetwork(UNTUNED), resolveNetwork());
    assert.deepEqual(
      resolveNetwork({ ...UNTUNED, router: "cbr" }),
      resolveNetwork({ router: "cbr" }),
    );
  });

  for (const [options, message] of [
    [{ router: "cbr", creditDelay: 2 }, /--credit-delay 2 does not apply to cbr/],
    [{ inputSpeedup: 0 }, /--input-speedup must be a whole number from 1 to 16/],
    [{ routingDelay: 0.5 }, /--routing-delay must be a whole number/],
    [{ internalSpeedup: NaN }, /--internal-speedup must be from 1 to 16/],
  ]) {
    it(`refuse ${JSON.stringify(options)}`, () =>
      assert.throws(() => resolveNetwork(options), message));
  }
});
