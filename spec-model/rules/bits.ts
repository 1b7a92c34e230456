/*
 * Sets of ports and of VCs are bit masks. The loop over one reads:
 *   for (let rest = set; rest !== 0; rest &= rest - 1) use(lowest(rest));
 */

/** The lowest member of a set that is not empty. */
export function lowest(set: number): number {
  return 31 - Math.clz32(set & ~(set - 1));
}

/** The number of members. */
export function sizeOf(set: number): number {
  let size = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) size++;
  return size;
}

/** The members, in rising order. */
export function members(set: number): number[] {
  const list = [];
  for (let rest = set; rest !== 0; rest &= rest - 1) list.push(lowest(rest));
  return list;
}
