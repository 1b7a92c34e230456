import { readFileSync } from "node:fs";
import { describe, it } from "node:test";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { simulate } from "./simulate.js";

function read(name) {
  const file = new URL(`../../../data/booksim/${name}`, import.meta.url);
  return parse(readFileSync(file), { columns: true, cast: true });
}

function run(row, seed?) {
  const { mesh, vcs, depth, traffic, rate, warmup, cycles, packet_flits: packetFlits } = row;
  const options = { mesh, vcs, depth, traffic, rate, warmup, cycles, packetFlits, seed };
  return simulate({ ...options, includeSelf: true, trackFlows: false });
}

function expectWithin(test, percent, what, ours, theirs) {
  const difference = 100 * (ours / theirs - 1);
  test.diagnostic(`${what}: ${difference.toFixed(2)}%`);
  expect(Math.abs(difference), `${what}: ${ours} against ${theirs}`).to.be.at.most(percent);
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe("BookSim2's latency curves", () => {
  const rows = read("latency-curves.csv");
  const zeroLoad = ({ traffic, packet_flits }) =>
    rows.find((row) => row.traffic === traffic && row.packet_flits === packet_flits)
      .average_latency;
  const light = rows.filter((row) => row.average_latency < 1.25 * zeroLoad(row));
  // Here BookSim2's own seeds differ by far more than the bound; see data/booksim/README.md.
  const noisy = light.find(({ traffic, rate }) => traffic === "transpose" && rate === 0.14);

  it("has 34 rows, of which 24 are under 1.25 times zero-load latency", () => {
    expect([rows.length, light.length]).to.deep.equal([34, 24]);
  });

  for (const row of rows) {
    it(`${row.traffic}, ${row.packet_flits}-flit packets, rate ${row.rate}`, (test) => {
      const { acceptedRate, averageLatency, saturated } = run(row);
      expectWithin(test, 3, "accepted rate", acceptedRate, row.accepted_rate);
      expect(saturated, "saturated").to.equal(row.saturated === 1);
      if (!light.includes(row)) return;
      if (row !== noisy) expectWithin(test, 2, "latency", averageLatency, row.average_latency);
      else test.diagnostic(`latency of one seed: ${averageLatency} against ${row.average_latency}`);
    });
  }

  it("transpose at rate 0.14, as a mean of 30 seeds", (test) => {
    const theirs = read("transpose-0.14-seeds.csv");
    const ours = theirs.map(({ seed }) => run(noisy, seed).averageLatency);
    expectWithin(test, 2, "latency", mean(ours), mean(theirs.map((row) => row.average_latency)));
  });
});
