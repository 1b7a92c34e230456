/** VC-18: how many steps the routers take in each cycle. */
export class StepClock {
  private owed = 0;
  private nextCycle = 0;

  constructor(private readonly speedup: number) {}

  /** Cycles that were skipped are summed one by one too, since each sum is rounded. */
  stepsIn(cycle: number): number {
    if (Number.isInteger(this.speedup)) return this.speedup;
    let steps = 0;
    for (; this.nextCycle <= cycle; this.nextCycle++) {
      this.owed += this.speedup;
      steps = Math.floor(this.owed);
      this.owed -= steps;
    }
    return steps;
  }
}
