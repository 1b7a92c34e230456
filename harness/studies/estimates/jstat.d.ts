/** The part of jStat that nocspec calls; the package has no types. */
declare module "jstat" {
  const jStat: {
    mean(values: readonly number[]): number;
    stdev(values: readonly number[], sample: boolean): number;
    studentt: { inv(probability: number, degreesOfFreedom: number): number };
  };
  export default jStat;
}
