import fc from "fast-check";

const SEED = 2019;

/** Checks a claim on generated cases, the same ones in every run. A failure is shrunk. */
export function forAll<Case>(
  cases: number,
  arbitrary: fc.Arbitrary<Case>,
  claim: (value: Case) => void,
): void {
  const property = fc.property(arbitrary, (value) => void claim(value));
  fc.assert(property, { seed: SEED, numRuns: cases, includeErrorInReport: true });
}
