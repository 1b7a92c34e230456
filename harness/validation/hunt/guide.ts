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

/** Holes that one run is aimed at, and the runs after which a hole is given up. */
const AIMS = 16;
const TRIES = 6;

/** Steers the runs of one field by the coverage of its earlier runs. */
export class Guide {
  private readonly hit = new Set<string>();
  private readonly holes = new Map<string, { ground: number; rivals: Rivals; tries: number }>();
  /** The runs that hit a bin for the first time. */
  private readonly fruitful: Choice[] = [];

  learn(choice: Choice, bins: Bins): void {
    const before = this.hit.size;
    for (const [key, bin] of bins.entries()) {
      if (bin.hits > 0) {
        this.hit.add(key);
        this.holes.delete(key);
      } else if (!bin.needs && !this.hit.has(key) && !this.holes.has(key)) {
        const rivals = rivalsOf(bin);
        if (rivals) this.holes.set(key, { ground: choice.ground, rivals, tries: 0 });
      }
    }
    if (this.hit.size > before && !choice.aims) this.fruitful.push(choice);
  }

  /** Some runs are aimed at holes, and some vary a run that was fruitful. The rest stay as drawn. */
  steer(drawn: Choice, random: Random): Choice {
    const turn = random.below(6);
    const open = [...this.holes.values()].filter(({ tries }) => tries < TRIES);
    if (turn === 0 && open.length > 0) {
      const { ground } = random.pick(open);
      const aimed = random.shuffled(open.filter((hole) => hole.ground === ground)).slice(0, AIMS);
      for (const hole of aimed) hole.tries++;
      return { ...drawn, ground, aims: aimed.map(({ rivals }) => rivals) };
    }
    if (turn > 1 || this.fruitful.length === 0) return drawn;
    // The latest found the rarest bins.
    const parent = random.pick(this.fruitful.slice(-16));
    return { ...parent, character: parent.character.varied(random) };
  }
}
