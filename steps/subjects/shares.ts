import { number, numbers, type Row } from "../support/parse.js";
import { asGiven, subject } from "../support/subject.js";

function deviationOf(row: Row): number {
  const [first, weights] = [number(row.four), numbers(row.weights)];
  const split = (total: number, group: readonly number[]): number[] =>
    group.map((weight) => (total * weight) / group.reduce((sum, each) => sum + each));
  const shares = [...split(first, weights.slice(0, 4)), ...split(100 - first, weights.slice(4))];
  return Math.hypot(...shares.map((share) => share - 100 / 6)) / Math.sqrt(6);
}

export const SHARES = subject<Row>({
  name: "six shares",
  means:
    "The first `four` add up to so many percent, and the other two to the rest, each group split by its `weights`. The deviation is that of the population, in points.",
  inputs: ["four", "weights"],
  put: asGiven,
  answers: { deviation: deviationOf },
  claims: {
    "the deviation is at least {number}": (row, least: number) => deviationOf(row) >= least,
  },
});
