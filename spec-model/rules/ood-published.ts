import { rankArrivals } from "./ood.js";

/** OOD-4: the formula of DancerFly §3.2, the largest value over all inversions. */
export function oodByFormula(arrivals: readonly number[]): number {
  let ood = 0;
  arrivals.forEach((small, late) => {
    arrivals.slice(0, late).forEach((large, early) => {
      if (large < small) return;
      const less = arrivals.slice(early, late).filter((seq) => seq < small).length;
      ood = Math.max(ood, late - early - less);
    });
  });
  return ood;
}

/**
 * OOD-5: DancerFly's Algorithm 1 as printed, to show its erratum. It counts the packet at `begin`
 * as buffered even when that packet has been released.
 */
export function oodByAlgorithm1(arrivals: readonly number[]): number {
  const ranks = rankArrivals(arrivals);
  let ood = 0;
  let begin = 0;
  for (let expected = 0; expected < ranks.length; expected++) {
    const position = ranks.indexOf(expected);
    if (position === begin) {
      begin++;
    } else {
      const later = ranks.slice(begin + 1, position).filter((rank) => rank > expected);
      ood = Math.max(ood, 1 + later.length);
    }
  }
  return ood;
}
