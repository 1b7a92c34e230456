import type { Random } from "./random.js";

/** A node under a pattern, or an edge of a task graph. `chance` is its packets a cycle. */
interface Share {
  readonly src: number;
  readonly chance: number;
}

interface Source<Stream> {
  readonly streams: Stream[];
  /** Packets a cycle, over all its streams. */
  load: number;
  /** The cycle of its next packet. */
  next: number;
}

/** TRAFFIC-20: sources that wait an evenly drawn number of cycles between packets. */
export class Pacer<Stream extends Share> {
  private readonly sources: readonly Source<Stream>[];

  constructor(
    streams: readonly Stream[],
    private readonly minGap: number,
    private readonly random: Random,
  ) {
    const sources = new Map<number, Source<Stream>>();
    for (const stream of streams) {
      const source = sources.get(stream.src) ?? { streams: [], load: 0, next: 0 };
      source.streams.push(stream);
      source.load += stream.chance;
      sources.set(stream.src, source);
    }
    this.sources = [...sources.values()];
  }

  /** The streams that send in a cycle. Call it for each cycle in turn. */
  due(cycle: number): Stream[] {
    const due = [];
    for (const source of this.sources) {
      if (source.next > cycle) continue;
      due.push(this.choose(source));
      source.next = cycle + this.gap(source.load);
    }
    return due;
  }

  private choose({ streams, load }: Source<Stream>): Stream {
    if (streams.length === 1) return streams[0];
    let left = this.random.fraction() * load;
    return streams.find(({ chance }) => (left -= chance) < 0) ?? streams[0];
  }

  /** The longest wait is rounded up or down by chance, so that the mean gap is exactly 1 / load. */
  private gap(load: number): number {
    const longest = Math.max(0, 2 * (1 / load - this.minGap));
    return this.minGap + this.random.below(Math.floor(longest + this.random.fraction()) + 1);
  }
}
