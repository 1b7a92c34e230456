import { NO_WRAP, seqAfter } from "../../rules/serial.js";

/** END-7: sequence numbers can be put in order only if they lie within less than half the range. */
export function areComparable(numbers: readonly number[], bits: number): boolean {
  if (bits >= NO_WRAP) return true;
  let [least, most] = [0, 0];
  for (const seq of numbers) {
    const after = seqAfter(seq, numbers[0], bits);
    if (after === 0 && seq !== numbers[0]) return false;
    [least, most] = [Math.min(least, after), Math.max(most, after)];
  }
  return most - least < 2 ** (bits - 1);
}
