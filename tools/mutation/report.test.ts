import { describe, it } from "node:test";
import { expect } from "chai";
import { mutationReport, toMutant } from "./report.js";

const change = { file: "bits.ts", from: "a || b", to: "a" };
const explanation = { ...change, why: "b implies a." };
const many = (count, status) => Array(count).fill({ ...change, line: 3, status });

describe("the mutation report", () => {
  it("cuts a mutant's code out of its file", () => {
    const location = { start: { line: 2, column: 5 }, end: { line: 3, column: 4 } };
    const result = { fileName: "/x/bits.ts", location, replacement: "a", status: "Killed" };
    const mutant = toMutant(result, "first;\nif (a ||\n  b) go();\n");
    expect(mutant).to.deep.equal({ ...change, line: 2, place: "bits.ts@11-19", status: "Killed" });
  });

  it("passes at 95%, counting hangs as caught and leaving crashes out", () => {
    const caught = [...many(18, "Killed"), ...many(1, "Timeout"), ...many(5, "RuntimeError")];
    const { markdown, failures } = mutationReport(
      [...caught, ...many(1, "Survived")],
      [explanation],
    );
    expect(failures).to.deep.equal([]);
    expect(markdown).to.include("| bits.ts | 18 | 1 | 1 | 5 | 95.0% |");
    expect(markdown).to.include("| bits.ts:3 | `` a \\|\\| b `` | `` a `` | b implies a. |");
  });

  for (const [fault, killed, survivors, explanations, message] of [
    ["a low score", 18, many(1, "Survived"), [explanation], "below 95%"],
    ["no mutant at all", 0, [], [], "below 95%"],
    ["an unexplained survivor", 99, many(1, "NoCoverage"), [], "unexplained survivor"],
    ["a second, like survivor", 99, many(2, "Survived"), [explanation], "1 explained, 2 survive"],
    ["a stale explanation", 99, [], [explanation], "1 explained, 0 survive"],
  ]) {
    it(`fails on ${fault}`, () => {
      const { failures } = mutationReport([...many(killed, "Killed"), ...survivors], explanations);
      expect(failures).to.have.length(1);
      expect(failures[0]).to.include(message);
    });
  }
});
