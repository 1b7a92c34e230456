/** Values below this are counted in an array, the rest in a map. */
const DENSE = 1 << 14;

export interface Distribution {
  readonly mean: number;
  readonly p50: number;
  readonly p90: number;
  readonly p99: number;
  readonly max: number;
}

/** Counts of whole numbers. */
export class Histogram {
  count = 0;
  private largest = 0;
  private readonly dense = new Float64Array(DENSE);
  private readonly sparse = new Map<number, number>();

  add(value: number): void {
    this.count++;
    if (value > this.largest) this.largest = value;
    if (value < DENSE) this.dense[value]++;
    else this.sparse.set(value, (this.sparse.get(value) ?? 0) + 1);
  }

  /** Each value seen with its count, in rising order. */
  entries(): [number, number][] {
    const entries: [number, number][] = [];
    for (let value = 0; value < DENSE && value <= this.largest; value++) {
      if (this.dense[value] > 0) entries.push([value, this.dense[value]]);
    }
    return entries.concat([...this.sparse].sort(([a], [b]) => a - b));
  }

  /** Percentiles are by nearest rank. Null if nothing was counted. */
  distribution(): Distribution | null {
    if (this.count === 0) return null;
    const entries = this.entries();
    const percentile = (percent: number): number => {
      let seen = 0;
      const index = entries.findIndex(([, count]) => (seen += count) * 100 >= percent * this.count);
      return entries[index][0];
    };
    return {
      mean: entries.reduce((sum, [value, count]) => sum + value * count, 0) / this.count,
      p50: percentile(50),
      p90: percentile(90),
      p99: percentile(99),
      max: percentile(100),
    };
  }
}
