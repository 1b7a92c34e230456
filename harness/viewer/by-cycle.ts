/** How many of some items, which are sorted by cycle, come before `cycle`. */
export function countBefore(items: readonly { readonly cycle: number }[], cycle: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle].cycle < cycle) low = middle + 1;
    else high = middle;
  }
  return low;
}
