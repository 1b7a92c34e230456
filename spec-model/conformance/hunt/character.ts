import type { Random } from "../../traffic/random.js";

/** The choices that give a run its character, by name. Each is a fraction, drawn when first read. */
export class Character {
  private readonly traits = new Map<string, number>();

  constructor(private readonly random: Random) {}

  fraction(name: string): number {
    if (!this.traits.has(name)) this.traits.set(name, this.random.fraction());
    return this.traits.get(name) as number;
  }

  has(name: string, chance: number): boolean {
    return this.fraction(name) < chance;
  }

  /** A whole number from `least` to `most`. Each doubling is about as likely as the next. */
  scale(name: string, least: number, most: number): number {
    return Math.floor(least * ((most + 1) / least) ** this.fraction(name));
  }

  pick<Item>(name: string, items: readonly Item[]): Item {
    return items[Math.floor(this.fraction(name) * items.length)];
  }
}
