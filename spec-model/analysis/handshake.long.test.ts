import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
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
