import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { Mesh } from "../rules/mesh.js";
import { highestRate, resolveTraffic } from "./traffic-config.js";

const mesh = new Mesh(2, 2);

describe("hot spots, bursts and lengths", () => {
  for (const [options, message] of [
    [{ hotspots: "4" }, /each of --hotspots must be a whole number from 0 to 3/],
    [{ hotspots: "1=0.7,2=0.4" }, /add up to 1.1, past 1/],
    [{ hotspots: "1:0.2" }, /--hotspots is written as 5,10 or 5=0.2/],
    [{ packetLengths: "6-2" }, /must rise/],
    [{ packetLengths: "0-2" }, /from 1 to 1024, not 0/],
    [{ packetLengths: "2=0" }, /needs a weight above 0/],
    [{ packetLengths: "2-6", packetFlits: 2 }, /not both/],
    [{ burstOn: 10 }, /give two of/],
    [{ burstOn: 0.5, burstOff: 2 }, /--burst-on must be at least 1 cycle/],
    [{ burstOn: 10, burstOff: 30, rate: 0.26 }, /cannot make 0.26 packets/],
    [{ burstOn: 10, burstChance: 0.5, rate: 0.5 }, /cannot make 0.5 packets/],
    [{ burstOn: 10, burstOff: 30, minGap: 2 }, /not both/],
  ]) {
    it(`refuse ${JSON.stringify(options)}`, () => {
      assert.throws(() => resolveTraffic(mesh, options), message);
    });
  }

  for (const [options, rate] of [
    [{ burstOn: 10, burstOff: 30 }, 0.25],
    [{ burstOn: 10, burstOff: 30, packetLengths: "1-3" }, 0.5],
    [{ burstOn: 4, burstChance: 0.5 }, 0.4],
    [{ burstOff: 4, burstChance: 0.5 }, 0.5],
  ]) {
    it(`can offer up to ${rate} with ${JSON.stringify(options)}`, () => {
      assert.equal(highestRate(options), rate);
      assert.equal(resolveTraffic(mesh, { ...options, rate }).rate, rate);
    });
  }
});
