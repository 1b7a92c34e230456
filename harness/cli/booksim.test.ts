import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { PACKAGE_ROOT } from "../io/package-root.js";
import { nocspec } from "./run.test.helper.js";

const TRACES = [
  ["3x3", 1, 2],
  ["4x4", 2, 20],
  ["4x4x4", 4, 3],
  ["8x8", 2, 20],
];

for (const [mesh, vcs, depth] of TRACES) {
  const file = `data/booksim/mesh${mesh}-vcs${vcs}-depth${depth}.csv`;
  const network = `--router baseline --routing xy --mesh ${mesh} --vcs ${vcs} --depth ${depth}`;
  const trace = readFileSync(join(PACKAGE_ROOT, file), "utf8");

  /** At `rules` and at `exact`: the exit status, then the rules broken. */
  async function verdicts(stdin) {
    const results = [];
    for (const level of ["rules", "exact"]) {
      const { status, stdout } = await nocspec(`check - ${network} --level ${level} --json`, {
        stdin,
      });
      results.push([status, ...JSON.parse(stdout).violations.map(({ rule }) => rule)].join(" "));
    }
    return results;
  }

  /** The trace with the last packet's row replaced. No later packet of its flow can be affected. */
  function withLastRow(change) {
    const lines = trace.trimEnd().split("\n");
    const cells = lines.pop().split(",").map(Number);
    const row = (arrival) => [...cells.slice(0, 5), arrival].join(",");
    return [...lines, ...change({ cycle: cells[1], arrival: cells[5] }).map(row)].join("\n");
  }

  describe(file, () => {
    it("is what simulate gives for its packets", async () => {
      const stdin = trace.replace(/,\w+$/gm, "");
      const { stdout } = await nocspec(`simulate ${network} --packets - --deliveries -`, { stdin });
      assert.equal(stdout, trace);
    });

    it("passes check at both levels", async () => {
      assert.deepEqual(await verdicts(trace), ["0", "0"]);
    });

    it("fails only exact with one arrival a cycle later", async () => {
      assert.deepEqual(await verdicts(withLastRow(({ arrival }) => [arrival + 1])), [
        "0",
        "1 NET-12",
      ]);
    });

    for (const [fault, rule, change] of [
      ["missing its arrival", "NET-1", () => [""]],
      ["doubled", "NET-2", ({ arrival }) => [arrival, arrival]],
      ["arriving before it was created", "NET-5", ({ cycle }) => [cycle - 1]],
    ]) {
      it(`fails both with a packet ${fault}`, async () => {
        for (const verdict of await verdicts(withLastRow(change))) {
          assert.match(verdict, new RegExp(`^1 .*\\b${rule}\\b`));
        }
      });
    }
  });
}

/** The tests of the model cover the curves. This one shows that the flags mean the same. */
it("simulate matches a row of BookSim2's latency curve with its own traffic", async () => {
  const curves = readFileSync(join(PACKAGE_ROOT, "data/booksim/latency-curves.csv"), "utf8");
  const row = curves.split("\n").find((line) => line.startsWith("8x8,2,20,uniform,1,0.10,"));
  const [, , , , , rate, warmup, cycles, accepted, latency] = row.split(",");
  const args = `simulate --include-self --rate ${rate} --warmup ${warmup} --cycles ${cycles} --json`;
  const result = JSON.parse((await nocspec(args)).stdout);
  assert.ok(Math.abs(result.acceptedRate / accepted - 1) < 0.03);
  assert.ok(Math.abs(result.averageLatency / latency - 1) < 0.02);
});
