/** Wider than any sequence number, so that none wraps: the comparison of protocol 1. */
export const NO_WRAP = 32;

/**
 * END-7: how far `seq` is after `other`, the short way round a counter of `bits` bits. It is negative
 * if `seq` is the earlier, and 0 if they are equal or exactly half the range apart.
 */
export function seqAfter(seq: number, other: number, bits: number = NO_WRAP): number {
  const spare = NO_WRAP - bits;
  const distance = (seq - other) << spare;
  return distance === 1 << 31 ? 0 : distance >> spare;
}
