import { InputError } from "../../spec-model/input-error.js";
import {
  describeRatios,
  figuresOf,
  inCopy,
  measure,
  nocspec,
  sideBySide,
  typical,
} from "./measure.js";

const CASES = {
  "baseline xy": "--rate 0.3 --cycles 45000",
  "dancerfly footprint": "--router dancerfly --routing footprint --rate 0.3 --cycles 30000",
  mffbr: "--router mffbr --rate 0.2 --cycles 4000",
};

/** `simulate` with no option that the earlier copy lacks. Both must print the same bytes. */
export function againstEarlier(folder: string, rounds: number): string[][] {
  const rows = Object.entries(CASES).map(([name, options]) => {
    const now = nocspec(`simulate --warmup 0 --json ${options}`);
    const earlier = inCopy(folder, now);
    const costs = sideBySide([() => measure(now), () => measure(earlier)], rounds);
    const [ours, theirs] = costs.map(typical);
    if (ours.stdout !== theirs.stdout) throw new InputError(`the two copies differ on ${name}`);
    const [above, below] = costs.map((runs) => figuresOf(runs));
    return [
      name,
      describeRatios(above, below, 2),
      `${ours.cpu.toFixed(2)} / ${theirs.cpu.toFixed(2)}`,
    ];
  });
  return [["case", "CPU time, now against earlier", "CPU s, now / earlier"], ...rows];
}
