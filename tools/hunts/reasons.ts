/**
 * For the bins that a sound router does not hit: why. A hole is written `group: row: name`, and has
 * the first reason that fits it.
 */
export const HOLE_REASONS: readonly { ids: RegExp; holes: RegExp; reason: string }[] = [
  {
    ids: /^(west-first|odd-even)/,
    holes: /output [EWNS]: \w*[UD]|: [UD]→[EWNS]$/,
    reason: "In 3D it takes Z last, though its turn model allows more.",
  },
  {
    ids: /^north-last/,
    holes: /output [UD]: [EWNS]|: [EWNS]→[UD]$/,
    reason: "In 3D it takes Z first, though its turn model allows more.",
  },
  {
    ids: /^minimal/,
    holes: /output [ENU]: \w*[ENU]|: [ENU]→[ENU]$/,
    reason: "It declares any minimal route, but never turns from a negative way to a positive one.",
  },
  {
    ids: /./,
    holes: /router with 2 links: .*[UD]/,
    reason: "Some turns exist only at a corner of the tall mesh, and no packet drawn made them.",
  },
  {
    ids: /^(hardware-forms|north-last|negative-first|minimal)/,
    holes: /^Inputs that hold a head/,
    reason: "In some sets of rivals one has a choice of ways, and it took the other.",
  },
  {
    ids: /^slow-links$/,
    holes: /^A tail followed at once by a head/,
    reason: "Its links never carry two flits in consecutive cycles.",
  },
  {
    ids: /^narrow-seq$/,
    holes: /^Reordering: .*: 6 or more$/,
    reason: "Its numbers are narrow, and passing six packets at once did not happen.",
  },
];
