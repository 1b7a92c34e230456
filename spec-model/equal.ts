/** For plain data. Keys may come in any order, and one whose value is undefined is as if absent. */
export function isDeepEqual(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b;
  const [ours, theirs] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...ours, ...theirs }).every((key) => isDeepEqual(ours[key], theirs[key]));
}
