import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { resolveNetwork } from "../network/config.js";
import { simulate } from "./simulate.js";

const FIGURES = new URL("../../../data/cpp-noc-simulator/figures.csv", import.meta.url);

describe("the figures of the flexible-buffering author's simulator", () => {
  const rows = parse(readFileSync(FIGURES), { columns: true, cast: true });

  it("are for three rates at each of two depths", () => {
    expect(rows.map(({ depth, k }) => `${depth}:${k}`).join(" ")).to.equal(
      "1:1 1:4 1:20 4:1 4:4 4:20",
    );
  });

  for (const { depth, k, delay, throughput } of rows) {
    it(`are the model's within 2% at depth ${depth}, k = ${k}`, (test) => {
      const traffic = { minGap: 5, rate: 1 / (k + 5.5), packetsPerNode: 1000, trackFlows: false };
      const run = simulate({ router: "cbr", timing: "handshake", depth, ...traffic });
      const pairs = {
        delay: [run.averageLatency, delay],
        throughput: [run.nodeThroughput, throughput],
      };
      for (const [what, [ours, theirs]] of Object.entries(pairs)) {
        const difference = 100 * (ours / theirs - 1);
        test.diagnostic(`${what}: ${difference.toFixed(2)}%`);
        expect(Math.abs(difference), `${what}: ${ours} against ${theirs}`).to.be.at.most(2);
      }
    });
  }
});

describe("the options of that timing", () => {
  it("leave a network as it was when they are the defaults", () => {
    expect(resolveNetwork({ router: "cbr", timing: "fixed" })).to.not.have.property("timing");
  });

  const handshake = { router: "mffbr", mesh: "2x2", timing: "handshake" };
  for (const [options, message] of [
    [{ ...handshake, transferCycles: 4 }, /leave out --transfer-cycles/],
    [{ ...handshake, orderAware: "allocator" }, /leave out --order-aware/],
    [{ ...handshake, router: "baseline" }, /--timing does not apply to baseline/],
    [{ ...handshake, minGap: 5, rate: 0.21 }, /--rate can be at most 0.2,/],
  ]) {
    it(`are refused with ${message}`, () => expect(() => simulate(options)).to.throw(message));
  }
});

it("shares a paced node's packets among its edges by bandwidth: 1,000 as 3 to 1", () => {
  const edges = [
    { src: 0, dst: 1, mbps: 30 },
    { src: 0, dst: 2, mbps: 10 },
  ];
  const created = [];
  simulate({
    ...{ router: "cbr", mesh: "2x2", traffic: { tasks: ["a", "b", "c"], edges } },
    ...{ minGap: 5, rate: 0.15, packetsPerNode: 1000, onCreate: (packet) => created.push(packet) },
  });
  // The edges add up to 0.2, so every gap is 5. The count's standard deviation is 14.
  expect(created.at(-1).cycle).to.equal(4995);
  expect(created.filter(({ dst }) => dst === 1).length).to.be.closeTo(750, 42);
});
