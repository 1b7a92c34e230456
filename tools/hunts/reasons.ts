/** For the bins that a sound router does not hit: why. A hole is written `group: row: name`. */
export const HOLE_REASONS: readonly { ids: RegExp; holes: RegExp; reason: string }[] = [
  {
    ids: /^baseline$/,
    holes: /router with 2 links: .*[UD]|router with 3 links: [UD]→[UD]/,
    reason: "These vertical turns exist only in the mesh of 2x1x33, which few runs draw.",
  },
  {
    ids: /^slow-links$/,
    holes: /^A tail followed at once by a head/,
    reason: "Its links never carry two flits in consecutive cycles.",
  },
  {
    ids: /^narrow-(seq|flow)$/,
    holes: /^Reordering: older packets that one passes/,
    reason: "Passing that many packets at once is rare, and did not happen in so few runs.",
  },
  {
    ids: /^minimal(-wormhole)?$/,
    holes: /output E: \w*N|output N: \w*E|: (E→N|N→E)$/,
    reason:
      "It declares any minimal route, but routes positive first, and so never makes two of the turns.",
  },
];
