/** END-5: the set of a port's VCs that packets of one class may take. */
export function vcsOfClass(packetClass: number, classes: number, vcs: number): number {
  const shares = Math.min(classes, vcs);
  let set = 0;
  for (let vc = packetClass % shares; vc < vcs; vc += shares) set |= 1 << vc;
  return set;
}
