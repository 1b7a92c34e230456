import { Random } from "./random.js";

/** A generator seeded by a name, so that a new vector changes no other. */
export function randomFor(name: string): Random {
  let seed = 0;
  for (const letter of name) seed = Math.imul(seed, 31) + letter.charCodeAt(0);
  return new Random(seed);
}
