import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { describe, it } from "node:test";
import { Mesh } from "../../../spec-model/rules/mesh.js";
import { bruteForce, priced } from "../../../spec-model/traffic/mapping/brute-force.test.helper.js";
import { scratchFolder } from "../../cli/run.test.helper.js";
import { memorySource } from "../../io/input/source.js";
import { readPlacement } from "../../formats/graphs/mapping-file.js";
import { toMiniZinc } from "./minizinc.js";

const GRAPH = {
  tasks: ["カメラ", 'a "b", \\(c)', "=1+1", "tab\there", "5", "%"],
  edges: [
    [0, 1, 70],
    [0, 2, 62.5],
    [0, 3, 49],
    [0, 4, 35.25],
    [1, 2, 16],
    [2, 1, 27],
    [4, 5, 94],
    [5, 3, 8],
  ].map(([src, dst, mbps]) => ({ src, dst, mbps })),
};

function solve(mesh: string, hopOrder: string): string {
  const cwd = scratchFolder({ "problem.mzn": toMiniZinc(GRAPH, { mesh, hopOrder }) });
  const args = ["--solver", "gecode", "problem.mzn"];
  return execFileSync("minizinc", args, { cwd, encoding: "utf8", stdio: "pipe" });
}

describe("the MiniZinc model", () => {
  for (const [mesh, hopOrder] of [
    ["3x3", "none"],
    ["2x2x2", "zyx"],
    ["1x4x2", "none"],
    ["1x4x2", "zyx"],
  ]) {
    it(`has brute force's optimum on ${mesh} with hop order ${hopOrder}`, async () => {
      const output = solve(mesh, hopOrder);
      const placement = await readPlacement(memorySource("out", output), GRAPH, Mesh.parse(mesh));
      const { cost, zyx } = priced(GRAPH, mesh, placement);
      assert.equal(cost, bruteForce(GRAPH, mesh, hopOrder));
      assert.equal(Number(/^# cost (\S+)/.exec(output)?.[1]), cost);
      assert.ok(zyx || hopOrder === "none");
    });
  }

  it("is unsatisfiable where brute force finds no placement", () => {
    assert.equal(bruteForce(GRAPH, "3x1x2", "zyx"), Infinity);
    assert.match(solve("3x1x2", "zyx"), /UNSATISFIABLE/);
  });
});
