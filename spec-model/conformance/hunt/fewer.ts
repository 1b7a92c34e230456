/** The list without a half, then without a quarter, and so on down to one item. Later items go first. */
export function* fewer<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let size = items.length; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let end = items.length; end > 0; end -= size) {
      yield items.toSpliced(Math.max(0, end - size), Math.min(size, end));
    }
  }
}

/** Numbers from `least` towards `value`, each half as far from it as the last. */
export function* towards(least: number, value: number): Generator<number> {
  for (let away = value - least; away >= 1; away >>= 1) yield value - away;
}
