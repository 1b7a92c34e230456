import type { Bins } from "../../../spec-model/conformance/bins/bins.js";
import { rivalsOf, type Rivals } from "../../../spec-model/conformance/bins/places.js";
import type { Character } from "../../../spec-model/conformance/hunt/character.js";
import type { Random } from "../../../spec-model/traffic/random.js";

/** What one run is to be. */
export interface Choice {
  /** The index of the size. */
  readonly ground: number;
  readonly character: Character;
  /** Sets of rivals to bring about. With any, the run has nothing else. */
  readonly aims?: readonly Rivals[];
}

/** The share of the runs that are aimed, while there is a hole to aim at. */
const ONE_RUN_IN = 6;

/** Holes that one run is aimed at, and the runs after which a hole is given up. */
const AIMS = 16;
const TRIES = 6;

interface Hole {
  /** The first size that had it. */
  readonly ground: number;
  readonly rivals: Rivals | undefined;
  tries: number;
}

/** Aims some runs of one field at the bins that its earlier runs have not hit. */
export class Guide {
  private readonly hit = new Set<string>();
  private readonly holes = new Map<string, Hole>();

  learn({ ground }: Choice, bins: Bins): void {
    for (const [key, bin] of bins.entries()) {
      if (bin.hits > 0) {
        this.hit.add(key);
        this.holes.delete(key);
      } else if (!bin.needs && !this.hit.has(key) && !this.holes.has(key)) {
        this.holes.set(key, { ground, rivals: rivalsOf(bin), tries: 0 });
      }
    }
  }

  /** An aimed run is on a size that has holes. If they are sets of rivals, it brings those about. */
  steer(drawn: Choice, random: Random): Choice {
    const open = [...this.holes.values()].filter(({ tries }) => tries < TRIES);
    if (random.below(ONE_RUN_IN) > 0 || open.length === 0) return drawn;
    const { ground, rivals } = random.pick(open);
    const alike = open.filter((hole) => hole.ground === ground && !hole.rivals === !rivals);
    const aimed = random.shuffled(alike).slice(0, AIMS);
    for (const hole of aimed) hole.tries++;
    return { ...drawn, ground, aims: aimed.flatMap((hole) => hole.rivals ?? []) };
  }
}
