import type { Explanation } from "./report.js";

/** Why no scenario can catch each surviving mutant. */
export const EXPLANATIONS: readonly Explanation[] = [];
