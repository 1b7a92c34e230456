/** For a fault that some seed does not find: why. */
export const MISS_REASONS: Readonly<Record<string, string>> = {};

/** For the bins that a sound router does not hit: why. A hole is written `group: row: name`. */
export const HOLE_REASONS: readonly { ids: RegExp; holes: RegExp; reason: string }[] = [];
