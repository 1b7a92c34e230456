/** One thing that a design could be seen to do. */
export interface Bin {
  readonly group: string;
  readonly row: string;
  readonly name: string;
  readonly hits: number;
  /** The kinds of event that would show it, if no log had them. It is then not counted. */
  readonly needs?: readonly string[];
}

/** What a design's logs have shown of its behaviour. */
export interface Coverage {
  readonly hit: number;
  /** The bins that its declarations allow and its events can show. */
  readonly total: number;
  readonly bins: readonly Bin[];
}

export type Place = readonly [group: string, row: string, name: string];

/** Counts what was seen. A bin that has not been opened is one that the design rules out. */
export class Bins {
  private readonly bins = new Map<string, { -readonly [Key in keyof Bin]: Bin[Key] }>();

  open([group, row, name]: Place, needs?: readonly string[]): void {
    const key = `${group}\n${row}\n${name}`;
    const bin = this.bins.get(key);
    if (!bin) this.bins.set(key, { group, row, name, hits: 0, needs });
    else if (!needs) bin.needs = undefined;
  }

  hit([group, row, name]: Place, times = 1): void {
    const bin = this.bins.get(`${group}\n${row}\n${name}`);
    if (bin && !bin.needs) bin.hits += times;
  }

  /** Adds another's counts. */
  merge(other: Bins): void {
    for (const [key, bin] of other.bins) {
      const own = this.bins.get(key);
      const needs = own && !own.needs ? undefined : bin.needs;
      this.bins.set(key, { ...bin, hits: bin.hits + (own?.hits ?? 0), needs });
    }
  }

  entries(): Iterable<[key: string, Bin]> {
    return this.bins.entries();
  }

  totals(): Omit<Coverage, "bins"> {
    const counted = [...this.bins.values()].filter(({ needs }) => !needs);
    return { hit: counted.filter(({ hits }) => hits > 0).length, total: counted.length };
  }

  /** In an order that does not depend on which run came first. */
  coverage(): Coverage {
    const rank = ({ group, row, name }: Bin): string =>
      `${group}\n${row}\n${String(name.length).padStart(2)}${name}`;
    const bins = [...this.bins.values()]
      .map((bin) => ({ ...bin }))
      .sort((a, b) => (rank(a) < rank(b) ? -1 : 1));
    return { ...this.totals(), bins };
  }
}
